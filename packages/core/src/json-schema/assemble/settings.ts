import {
  DEFINED,
  type Definition,
  NOT_NULL,
  RECURSIVE_DEFAULT,
  REQUIRED,
  REQUIRED_NOT_NULL,
  RuleTest,
  TYPE,
} from '../../engine';
import { readKey } from '../../path/access';
import { isObject } from '../../schema/object-keys';
import { type Node, TYPES } from '../node';
import { childNodes, type InstanceLocation, possibleTypes, collectSubschemas } from './location';

/**
 * The first default that the location would accept. The specification lets a default be invalid, and
 * filling that in would fail a value that is valid.
 */
function defaultOf(nodes: readonly Node[], { context, roots }: InstanceLocation): unknown {
  const hasDefault = (key: string): boolean =>
    collectSubschemas(childNodes(nodes, key), 'mixed').nodes.some(
      (node) => node.default !== undefined,
    );
  const isUsable = (value: unknown): boolean => {
    if (!isObject(value) || !(possibleTypes(roots) & TYPES.object)) {
      return roots.every((root) => context.validatorOf(root).isValidSync(value, { strict: true }));
    }
    // An object is completed by its fields' defaults, which in a recursive one would never end.
    const isFilled = (key: string): boolean => readKey(value, key) !== undefined || hasDefault(key);
    return nodes.every((node) => !node.isRecursive && [...node.required].every(isFilled));
  };
  return nodes.find((node) => node.default !== undefined && isUsable(node.default))?.default;
}

function addAnnotations(def: Definition, nodes: readonly Node[], location: InstanceLocation): void {
  const { spec } = def;
  const label = nodes.find((node) => node.title)?.title;
  if (label) spec.label = label;
  const annotations = nodes.map((node) => node.annotations).reverse();
  const { description, ...others } = Object.assign({}, ...annotations) as Record<string, unknown>;
  if (description !== undefined) spec.meta = { description };
  if (Object.keys(others).length) spec.meta = { ...spec.meta, jsonSchema: others };

  const fallback = location.presence === 'offered' ? undefined : defaultOf(nodes, location);
  if (fallback !== undefined) spec.default = fallback;
  // An absent object is not built from its fields, and an optional list is not `[]`.
  else if (def.members && location.presence !== 'root') {
    const recurs = location.presence === 'required' && nodes.some((node) => node.isRecursive);
    spec.default = recurs && !def.members.isList ? RECURSIVE_DEFAULT : undefined;
  }
  // An unticked box must not count as an answer to an alternative that nobody chose.
  else if (location.presence === 'offered') spec.default = () => undefined;
}

/** Gives a definition that is being made its presence, its label, its default and its annotations. */
export function addSettings(
  def: Definition,
  nodes: readonly Node[],
  location: InstanceLocation,
  nullable: boolean,
): void {
  const { presence, messages, validateOnly } = location;
  const optional = presence === 'optional' || presence === 'offered';
  def.spec = { ...def.spec, optional, nullable: nullable && presence !== 'offered' };
  // A verdict needs no words, and the usual ones would read the whole value to print it.
  const wrongType = validateOnly ? '${path} has the wrong type' : messages.find('type');
  const missing = messages.find('required', 'dependentRequired', 'dependencies');
  if (wrongType) def.typeTest = new RuleTest(TYPE, wrongType);
  if (!optional) {
    // Only a property can be required and still take `null`. An item that is left empty is `null`.
    def.absentTest = new RuleTest(
      nullable && presence !== 'required' ? DEFINED : REQUIRED,
      missing,
    );
    if (!nullable) def.nullTest = new RuleTest(REQUIRED_NOT_NULL, missing);
  } else if (wrongType && !nullable) def.nullTest = new RuleTest(NOT_NULL, wrongType);
  if (!validateOnly) addAnnotations(def, nodes, location);
}
