import type { Alternative, Alternatives } from '@fieldwise/core/binding';
import { type ReactElement, useId } from 'react';
import type { BoundStore } from '../../hooks/form-handle';
import { useCommitEffect } from '../../hooks/use-snapshot';
import type { FieldNode } from '../../store/tree/node';
import { choose, offerChoice } from './choosers';
import type { AutoFieldsLabels } from './parts';

interface ChooserProps {
  store: BoundStore;
  node: FieldNode;
  alternatives: Alternatives;
  labels: AutoFieldsLabels;
}

/** Each alternative's title, or else its kind. Those that would read alike are numbered. */
function namesOf(options: readonly Alternative[], labels: AutoFieldsLabels): string[] {
  const names = options.map(({ label, type }) => label ?? labels.kind(type));
  return names.map((name, position) => {
    const isRepeated = names.indexOf(name) !== names.lastIndexOf(name);
    const count = names.slice(0, position + 1).filter((other) => other === name).length;
    return isRepeated ? `${name} ${count}` : name;
  });
}

/** A select of the shapes that a value may have. It has no name, so it is never posted. */
export function Chooser({ store, node, alternatives, labels }: ChooserProps): ReactElement {
  'use no memo';
  const id = useId();
  useCommitEffect(() => void offerChoice(store, node), [store, node]);
  const { label, options, taken } = alternatives;
  return (
    <div data-chooser={node.description.path}>
      <label htmlFor={id}>{labels.choose(!node.parent && label === 'This' ? '' : label)}</label>
      <select
        id={id}
        value={taken}
        onChange={({ target }) => choose(store, node, Number(target.value))}
      >
        {namesOf(options, labels).map((name, position) => (
          <option key={position} value={position}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
