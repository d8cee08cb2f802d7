import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { keyOf } from "../../shared/assessment/reader.ts";
import type { Figure } from "../../shared/assessment/result.ts";
import { Trace } from "../../templates/components/trace.tsx";
import { useView } from "../../templates/components/view.ts";
import { WORDS } from "../../templates/components/words.ts";
import { matcher } from "../form/columns.ts";
import { Fold } from "../ui/fold.tsx";
import { SearchBox, usePages } from "../ui/pager.tsx";
import { COMMON } from "../ui/words.ts";

/** Where a figure came from. */
export function Derivation({ figure }: { figure: Figure }): VNode {
  const { say } = useView();
  return (
    <div class="derivation">
      <p class="muted">
        {say(WORDS.clause)} {figure.clause}
      </p>
      <Trace figure={figure} />
    </div>
  );
}

interface Searched<Item> {
  shown: Item[];
  tools: VNode;
}

/** A page of figures or checks, with a search by label, subject and clause. */
export function useSearch<Item extends { id: string; subject?: string; clause: string }>(
  items: readonly Item[],
  label: (id: string) => string,
  title: string,
): Searched<Item> {
  const view = useView();
  const [query, setQuery] = useState("");
  const found = useMemo(() => {
    const matches = matcher(query);
    return query === ""
      ? items
      : items.filter(({ id, subject = "", clause }) =>
          matches(`${label(id)} ${id} ${subject} ${view.nameOf(subject)} ${clause}`),
        );
  }, [items, view, query]);
  const { shown, pager, turnTo } = usePages(found);
  const search = (text: string): void => {
    setQuery(text);
    turnTo(0);
  };
  const tools = (
    <>
      {(pager || query !== "") && (
        <div class="list-tools">
          <SearchBox within={title} query={query} onQuery={search} />
          {pager}
        </div>
      )}
      {found.length === 0 && <p class="muted">{view.say(COMMON.nothingFound)}</p>}
    </>
  );
  return { shown, tools };
}

export function FigureFold({ figure }: { figure: Figure }): VNode {
  const view = useView();
  const title = (
    <>
      <span>
        {view.figureLabel(figure.id)}
        {figure.subject !== undefined && <span class="muted"> · {view.nameOf(figure.subject)}</span>}
      </span>
      <span class="num">{view.quantity(figure.value, figure.unit)}</span>
    </>
  );
  return <Fold title={title}>{() => <Derivation figure={figure} />}</Fold>;
}

/** Every figure, the whole building's first. Each opens to its clause, formula and inputs. */
export function Figures({ title }: { title: string }): VNode {
  const { assessment, figureLabel } = useView();
  const sorted = useMemo(
    () => assessment.figures.toSorted((a, b) => Number(a.subject !== undefined) - Number(b.subject !== undefined)),
    [assessment],
  );
  const { shown, tools } = useSearch(sorted, figureLabel, title);
  return (
    <div class="figure-list">
      {tools}
      {shown.map((figure) => (
        <FigureFold key={keyOf(figure)} figure={figure} />
      ))}
    </div>
  );
}
