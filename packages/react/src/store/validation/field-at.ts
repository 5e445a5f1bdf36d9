import { describeField, parsePath } from '@fieldwise/core/binding';
import type { Store } from '../store';
import { canonicalChild, type FieldNode, findNode, isDescribed } from '../tree/node';
import { runNode, runStale } from './run-rules';

/** The described node for a name. Throws if no branch of the schema could hold it. */
export function fieldAt(store: Store, name: string): FieldNode {
  runStale(store);
  if (typeof name !== 'string') throw new TypeError(`A field's name must be a path, not ${name}.`);
  const known = findNode(store.root, parsePath(name));
  if (known && isDescribed(known)) return known;

  const schema = store.renderingSchema ?? store.schema;
  const description = describeField(schema, name, store.draft.value, store.options);
  const node = description.segments.reduce(canonicalChild, store.root);
  const field = Object.assign(node, { description });
  runNode(store, field, { cause: 'quiet' });
  return field;
}
