import type { Segment } from '@fieldwise/core/binding';
import { type ReactElement, useRef, useState } from 'react';
import { startingValue } from '../../store/record/defaults';
import { commitEdit } from '../../store/record/edits';
import { childOf } from '../../store/tree/node';
import { ActionButton, type ContainerProps, Fieldset, useFocusAfterRender } from './parts';

/** A record's entries, with a box for the key of a new one. */
export function Entries(props: ContainerProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild, labelOf } = props;
  const [text, setText] = useState('');
  const keyInput = useRef<HTMLInputElement>(null);
  const focusAfter = useFocusAfterRender();
  const key = text.trim();
  const add = (): void => {
    const entry = childOf(node, key);
    if (!shape.keys.includes(key)) commitEdit(store, entry, { value: startingValue(store, entry) });
    setText('');
    focusAfter(() => store.host.focus(entry));
  };
  const remove = (old: Segment): void => {
    commitEdit(store, childOf(node, old), { value: undefined });
    keyInput.current?.focus();
  };
  return (
    <Fieldset {...props}>
      {shape.keys.map((each) => (
        <div key={each} data-row="">
          {renderChild(each)}
          <div data-actions="">
            <ActionButton
              action="remove"
              label={labels.remove(labelOf(each))}
              onClick={() => remove(each)}
            />
          </div>
        </div>
      ))}
      <div data-new-entry="">
        <label>
          {labels.newKey(shape.label)}
          <input
            ref={keyInput}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
              event.preventDefault();
              if (key) add();
            }}
          />
        </label>
        <ActionButton action="add" label={labels.add(shape.label)} inert={!key} onClick={add} />
      </div>
    </Fieldset>
  );
}
