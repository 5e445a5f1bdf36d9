import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from 'react';

interface TabsProps {
  label: string;
  tabs: readonly string[];
  selected: string;
  onSelect(tab: string): void;
  /** Shown beside the tabs. */
  tools?: ReactNode;
  /** The selected tab's panel. */
  children: ReactNode;
}

/** A card's header of tabs, which the arrow keys move through, and its panel. */
export function Tabs(props: TabsProps): ReactElement {
  const { label, tabs, selected, onSelect, tools, children } = props;
  const id = useId();
  const at = tabs.indexOf(selected);
  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const index = (wanted + tabs.length) % tabs.length;
    onSelect(tabs[index]!);
    document.getElementById(`${id}-${index}`)!.focus();
  };
  return (
    <>
      <header className="tabs">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map((tab, index) => (
            <button
              key={tab}
              type="button"
              role="tab"
              id={`${id}-${index}`}
              aria-selected={index === at}
              aria-controls={id}
              tabIndex={index === at ? 0 : -1}
              onClick={() => onSelect(tab)}
            >
              {tab}
            </button>
          ))}
        </div>
        {tools}
      </header>
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${at}`}>
        {children}
      </div>
    </>
  );
}
