import type { InputHTMLAttributes, VNode } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import { t } from "../../shared/text/text.ts";
import { useLocale } from "../language.ts";
import { COMMON } from "../ui/words.ts";
import { useForm } from "./context.ts";
import type { Shape } from "./shape.ts";
import { referenceLabel, suggestions } from "./suggestions.ts";

const MOST_SHOWN = 50;
const NARROW = t("{count} more: type to narrow the list.", "Ще {count}: уточніть запит.", "Ещё {count}: уточните запрос.");

interface Props {
  shape: Shape;
  text: string;
  onValue(value: string | undefined): void;
  attributes: InputHTMLAttributes<HTMLInputElement>;
}

/** A combobox. What is typed is both the search and the value, so a search that is left unfinished shows as an error. */
export function ReferenceInput({ shape, text, onValue, attributes }: Props): VNode {
  const locale = useLocale();
  const { project } = useForm();
  const id = useId();
  /** Undefined while the list is shut. */
  const [query, setQuery] = useState<string>();
  const [active, setActive] = useState(-1);
  const found = query === undefined ? [] : suggestions(locale, project, shape, query);
  const shown = found.slice(0, MOST_SHOWN);
  const label = query && query === text ? query : referenceLabel(locale, shape, text);
  useLayoutEffect(() => document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: "nearest" }), [id, active]);

  const search = (next: string | undefined): void => {
    setQuery(next);
    setActive(-1);
  };
  const pick = (choice: string): void => {
    onValue(choice);
    search(undefined);
  };
  const press = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const choice = shown[active] ?? (shown.length === 1 ? shown[0] : undefined);
    if (step) {
      setQuery(query ?? "");
      setActive(Math.max(0, Math.min(active + step, shown.length - 1)));
    } else if (event.key === "Enter" && choice) pick(choice.id);
    else if (event.key === "Escape") search(undefined);
    else return;
    event.preventDefault();
  };
  return (
    <div class={`combobox refers-${shape.refers}`}>
      <input
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        {...attributes}
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown[active] && `${id}-${active}`}
        title={label}
        value={label}
        onInput={({ currentTarget: { value } }) => {
          search(value);
          onValue(value || undefined);
        }}
        onClick={({ currentTarget }) => {
          if (query !== undefined) return;
          currentTarget.select();
          search("");
        }}
        onBlur={() => search(undefined)}
        onKeyDown={press}
      />
      {query !== undefined && (
        <div class="popup" onMouseDown={(event) => event.preventDefault()}>
          <ul id={id} role="listbox" aria-label={locale.say(shape.label)} hidden={shown.length === 0} tabIndex={-1}>
            {shown.map((option, index) => (
              <li
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                onClick={() => pick(option.id)}
              >
                {option.label}
                <small>{option.detail}</small>
              </li>
            ))}
          </ul>
          {found.length === 0 && <p role="status">{locale.say(COMMON.nothingFound)}</p>}
          {found.length > shown.length && <p>{locale.say(NARROW, { count: found.length - shown.length })}</p>}
        </div>
      )}
    </div>
  );
}
