import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect } from "preact/hooks";

interface Props {
  label: string;
  tabs: readonly { key: string; title: ComponentChildren }[];
  current: string;
  onChoose(key: string): void;
  children: ComponentChildren;
}

/** One stop for the Tab key; the arrows, Home and End move between the tabs. */
export function Tabs({ label, tabs, current, onChoose, children }: Props): VNode {
  const id = useId();
  // On a narrow screen the tabs scroll sideways.
  useLayoutEffect(() => {
    const tab = document.getElementById(`${id}-${current}`);
    tab?.parentElement?.scrollTo({ left: tab.offsetLeft - tab.parentElement.clientWidth / 3 });
  }, [id, current]);
  const step = (event: KeyboardEvent): void => {
    const at = tabs.findIndex(({ key }) => key === current);
    const place = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const tab = place === undefined ? undefined : tabs.at(place % tabs.length);
    if (!tab) return;
    event.preventDefault();
    onChoose(tab.key);
    document.getElementById(`${id}-${tab.key}`)?.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={step}>
        {tabs.map(({ key, title }) => (
          <button
            key={key}
            id={`${id}-${key}`}
            type="button"
            role="tab"
            data-tab={key}
            aria-selected={key === current}
            aria-controls={id}
            tabIndex={key === current ? 0 : -1}
            onClick={() => onChoose(key)}
          >
            {title}
          </button>
        ))}
      </div>
      <div key={current} id={id} class="tab-panel" role="tabpanel" aria-labelledby={`${id}-${current}`}>
        {children}
      </div>
    </>
  );
}
