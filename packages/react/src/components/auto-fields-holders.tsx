import type { Segment } from '@fieldwise/core';
import { type ReactElement, type ReactNode, type Ref, useId, useRef, useState } from 'react';
import { enter } from '../controls/page';
import type { BoundStore } from '../hooks/form-handle';
import { useCommitEffect } from '../hooks/use-slice';
import { fillDefaults } from '../store/defaults';
import { createDraft, readDraft } from '../store/draft';
import { childOf, type Node, segmentsOf } from '../store/node';
import { rearrange, type Row } from '../store/rows';
import type { Shape } from './auto-fields-shape';

/** The words of `<AutoFields>`'s own controls. Each gets the label of what it acts on. */
export type AutoFieldsLabels = Record<
  'add' | 'open' | 'remove' | 'moveUp' | 'moveDown' | 'newKey',
  (label: string) => string
>;

export interface HolderProps {
  store: BoundStore;
  node: Node;
  shape: Shape;
  labels: AutoFieldsLabels;
  renderChild(key: Segment): ReactNode;
  labelOf(key: Segment): string;
}

interface ActionProps {
  action: string;
  label: string;
  /** Not `disabled`, which would drop the focus when a row reaches the end. */
  inert?: boolean;
  button?: Ref<HTMLButtonElement>;
  run(): void;
}

function Action({ action, label, inert, button, run }: ActionProps): ReactElement {
  'use no memo';
  return (
    <button
      type="button"
      ref={button}
      data-action={action}
      aria-disabled={inert || undefined}
      onClick={inert ? undefined : run}
    >
      {label}
    </button>
  );
}

/** A holder's label, hint and own error around its contents. The root has no label. */
function Frame({ node, shape, children }: HolderProps & { children: ReactNode }): ReactElement {
  'use no memo';
  const id = useId();
  const { label, hint, error, layout } = shape;
  const verdict = (
    <div aria-live="polite">
      {error && (
        <div id={`${id}-error`} data-error="">
          {error}
        </div>
      )}
    </div>
  );
  if (!node.parent) {
    return (
      <>
        {children}
        {verdict}
      </>
    );
  }
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  return (
    <fieldset
      data-group={node.info!.path}
      data-layout={layout}
      data-invalid={error ? '' : undefined}
      aria-describedby={describedBy || undefined}
    >
      <legend>{label}</legend>
      {hint && (
        <div id={`${id}-hint`} data-hint="">
          {hint}
        </div>
      )}
      {children}
      {verdict}
    </fieldset>
  );
}

/** Returns a function that moves the focus once the render that an action causes is on the page. */
function useFocusAfterRender(): (focus: () => void) => void {
  'use no memo';
  const [wanted, setWanted] = useState<{ focus(): void }>();
  useCommitEffect(() => wanted?.focus(), [wanted]);
  return (focus) => setWanted({ focus });
}

/** Gives a new group or entry its defaults, or else an empty value of its kind. */
function start(store: BoundStore, node: Node): void {
  const draft = createDraft(store.state.values);
  const segments = segmentsOf(node);
  fillDefaults(store.schema, store.options, draft, segments);
  enter(store, node, [readDraft(draft, segments)]);
}

/** The named fields of an object or a tuple. */
export function Group(props: HolderProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild } = props;
  const { absent, onDemand, label = '' } = shape;
  const [startedClosed] = useState(absent && onDemand);
  // Once open it stays so, or emptying its last field would close it under the caret.
  const [isOpen, setOpen] = useState(!startedClosed);
  if (!absent && !isOpen) setOpen(true);
  const button = useRef<HTMLButtonElement>(null);
  const focusAfter = useFocusAfterRender();
  const open = (): void => {
    start(store, node);
    setOpen(true);
    focusAfter(() => store.host.focus(node));
  };
  const close = (): void => {
    enter(store, node, [undefined]);
    setOpen(false);
    focusAfter(() => button.current?.focus());
  };
  if (!isOpen)
    return <Action action="open" label={labels.open(label)} button={button} run={open} />;
  const isRow = typeof node.key === 'number';
  return (
    <Frame {...props}>
      {shape.keys!.map(renderChild)}
      {(startedClosed || (onDemand && !isRow && !node.info!.required)) && (
        <Action action="remove" label={labels.remove(label)} run={close} />
      )}
    </Frame>
  );
}

/** A list's rows, with the buttons that add, move and remove them. */
export function Rows(props: HolderProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild, labelOf } = props;
  const keys = shape.keys!;
  const addButton = useRef<HTMLButtonElement>(null);
  const focusAfter = useFocusAfterRender();
  const change = (edit: (rows: Row[]) => unknown): void =>
    store.update(() => rearrange(store, node, edit), 'edit');
  const move = (from: number, to: number): void =>
    change((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
  const add = (): void => {
    change((rows) => rows.push({ value: undefined }));
    focusAfter(() => store.host.focus(childOf(node, keys.length)));
  };
  const remove = (index: number): void => {
    change((rows) => rows.splice(index, 1));
    addButton.current?.focus();
  };
  return (
    <Frame {...props}>
      {keys.map((key, index) => {
        // The schema may give every row the same label, and each button needs a name of its own.
        const own = labelOf(index);
        const label = own.endsWith(` ${index + 1}`) ? own : `${own} ${index + 1}`;
        return (
          <div key={key} data-row="">
            {renderChild(index)}
            <div data-actions="">
              <Action
                action="move-up"
                label={labels.moveUp(label)}
                inert={!index}
                run={() => move(index, index - 1)}
              />
              <Action
                action="move-down"
                label={labels.moveDown(label)}
                inert={index === keys.length - 1}
                run={() => move(index, index + 1)}
              />
              <Action action="remove" label={labels.remove(label)} run={() => remove(index)} />
            </div>
          </div>
        );
      })}
      <Action action="add" label={labels.add(shape.label!)} button={addButton} run={add} />
    </Frame>
  );
}

/** A record's entries, with a box for the key of a new one. */
export function Entries(props: HolderProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild, labelOf } = props;
  const [text, setText] = useState('');
  const box = useRef<HTMLInputElement>(null);
  const focusAfter = useFocusAfterRender();
  const key = text.trim();
  const add = (): void => {
    const entry = childOf(node, key);
    if (!shape.keys!.includes(key)) start(store, entry);
    setText('');
    focusAfter(() => store.host.focus(entry));
  };
  const remove = (old: Segment): void => {
    enter(store, childOf(node, old), [undefined]);
    box.current?.focus();
  };
  return (
    <Frame {...props}>
      {shape.keys!.map((each) => (
        <div key={each} data-row="">
          {renderChild(each)}
          <div data-actions="">
            <Action action="remove" label={labels.remove(labelOf(each))} run={() => remove(each)} />
          </div>
        </div>
      ))}
      <div data-new-entry="">
        <label>
          {labels.newKey(shape.label!)}
          <input
            ref={box}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
              event.preventDefault();
              if (key) add();
            }}
          />
        </label>
        <Action action="add" label={labels.add(shape.label!)} inert={!key} run={add} />
      </div>
    </Frame>
  );
}
