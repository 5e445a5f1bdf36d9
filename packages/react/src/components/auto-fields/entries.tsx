import { autoFieldsWord, type Segment } from '@fieldwise/core/binding';
import { type ReactElement, useId, useRef, useState } from 'react';
import { startingValue } from '../../store/record/defaults';
import { commitEdit } from '../../store/record/edits';
import { childOf } from '../../store/tree/node';
import { ActionButton, type ContainerProps, Fieldset, useFocusAfterRender } from './parts';
import { typeAt } from './shape';

/** The entries that an object does not name, with an input for the key of a new one. */
export function EntryList(props: ContainerProps): ReactElement {
  'use no memo';
  const { store, node, shape, labels, renderChild, labelOf } = props;
  const [text, setText] = useState('');
  const [refusedKey, setRefusedKey] = useState<string>();
  const errorId = useId();
  const keyInput = useRef<HTMLInputElement>(null);
  const focusAfter = useFocusAfterRender();
  const key = text.trim();
  const isRefused = refusedKey === key;
  const add = (): void => {
    const type = typeAt(store, node, key);
    if (!type) return setRefusedKey(key);
    const entry = childOf(node, key);
    if (![...shape.keys, ...shape.others].includes(key)) {
      // Where anything is allowed, `null` would be a value that nobody entered.
      const value = startingValue(store, entry) ?? (type === 'mixed' ? '' : null);
      commitEdit(store, entry, { value });
    }
    setText('');
    focusAfter(() => store.host.focus(entry));
  };
  const remove = (old: Segment): void => {
    commitEdit(store, childOf(node, old), { value: undefined });
    keyInput.current?.focus();
  };
  return (
    <>
      {shape.others.map((each) => (
        <div key={each} data-row="">
          {renderChild(each)}
          {!shape.isLocked && (
            <div data-actions="">
              <ActionButton
                action="remove"
                label={labels.remove(labelOf(each))}
                onClick={() => remove(each)}
              />
            </div>
          )}
        </div>
      ))}
      {!shape.isLocked && (
        <div data-new-entry="">
          <label>
            {labels.newKey(shape.label)}
            <input
              ref={keyInput}
              value={text}
              aria-invalid={isRefused || undefined}
              aria-describedby={isRefused ? errorId : undefined}
              onChange={(event) => setText(event.target.value)}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
                event.preventDefault();
                if (key) add();
              }}
            />
          </label>
          {isRefused && (
            <div id={errorId} role="alert" data-error="">
              {autoFieldsWord('refusedKey', store.language.messages, key)}
            </div>
          )}
          <ActionButton action="add" label={labels.add(shape.label)} inert={!key} onClick={add} />
        </div>
      )}
    </>
  );
}

/** A record: an object of nothing but entries. */
export function Entries(props: ContainerProps): ReactElement {
  'use no memo';
  return (
    <Fieldset {...props}>
      <EntryList {...props} />
    </Fieldset>
  );
}
