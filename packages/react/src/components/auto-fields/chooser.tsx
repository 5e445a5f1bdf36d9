import {
  type Alternative,
  type Alternatives,
  type AutoFieldsWord,
  autoFieldsWord,
  readKey,
} from '@fieldwise/core/binding';
import { type ReactElement, useId } from 'react';
import type { BoundStore } from '../../hooks/form-handle';
import { useCommitEffect } from '../../hooks/use-snapshot';
import type { Language } from '../../store/language';
import type { FieldNode } from '../../store/tree/node';
import { choose, offerChoice } from './choosers';

interface ChooserProps {
  store: BoundStore;
  node: FieldNode;
  alternatives: Alternatives;
  disabled: boolean;
}

const KIND_WORDS: Record<string, AutoFieldsWord> = {
  string: 'kindText',
  number: 'kindNumber',
  boolean: 'kindBoolean',
  date: 'kindDate',
  array: 'kindList',
  tuple: 'kindList',
  object: 'kindGroup',
};

/** Each alternative's title, or else its kind. Those that would read alike are numbered. */
function namesOf(options: readonly Alternative[], { messages }: Language): string[] {
  const wordFor = (type: string): string =>
    autoFieldsWord(
      (readKey(KIND_WORDS, type) as AutoFieldsWord | undefined) ?? 'kindOther',
      messages,
    );
  const names = options.map(({ label, type }) => label ?? wordFor(type));
  return names.map((name, position) => {
    const isRepeated = names.indexOf(name) !== names.lastIndexOf(name);
    const count = names.slice(0, position + 1).filter((other) => other === name).length;
    return isRepeated ? `${name} ${count}` : name;
  });
}

/** A select of the shapes that a value may have. It has no name, so it is never posted. */
export function Chooser({ store, node, alternatives, disabled }: ChooserProps): ReactElement {
  'use no memo';
  const id = useId();
  useCommitEffect(() => void offerChoice(store, node), [store, node]);
  const { label, options, taken } = alternatives;
  const caption = autoFieldsWord(
    node.parent ? 'choose' : 'chooseRoot',
    store.language.messages,
    label,
  );
  return (
    <div data-chooser={node.description.path}>
      <label htmlFor={id}>{caption}</label>
      <select
        id={id}
        value={taken}
        disabled={disabled}
        onChange={({ target }) => choose(store, node, Number(target.value))}
      >
        {namesOf(options, store.language).map((name, position) => (
          <option key={position} value={position}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
