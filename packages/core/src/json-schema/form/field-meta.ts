import { readKey } from '../../path/access';
import { intendedKinds } from '../assemble/kinds';
import { childNodes, type InstanceLocation } from '../assemble/location';
import { formatTest } from '../formats/format-rules';
import type { Node } from '../node';
import { sharesOneControl } from './alternatives';
import { listedValuesOf } from './listed-values';
import { valueTitles } from './titles';

/** The formats that have an input `type` of their own, which no test of the schema implies. */
const CONTROL_TYPES = new Map([
  ['password', 'password'],
  ['color', 'color'],
  ['binary', 'file'],
  ['data-url', 'file'],
]);

/** The format of some nodes, if text is checked against it. */
export function checkedFormat(
  nodes: readonly Node[],
  { context }: InstanceLocation,
): string | undefined {
  const format = nodes.find((node) => node.format)?.format;
  return format && formatTest(format, context.formats, undefined) ? format : undefined;
}

function controlType(nodes: readonly Node[], location: InstanceLocation): string | undefined {
  if (nodes.some((node) => node.allowedValues)) return undefined;
  if (checkedFormat(nodes, location) === 'date-time') return 'datetime-local';
  return CONTROL_TYPES.get(nodes.find((node) => node.format)?.format ?? '');
}

/** The values that one control offers for a kind of schema: all kinds', if they share it. */
export function offeredValues(
  roots: readonly Node[],
  type: string,
): readonly unknown[] | undefined {
  const intended = intendedKinds(roots);
  const kinds = sharesOneControl(roots, intended)
    ? intended
    : intended.filter((kind) => kind === type);
  const lists = kinds.map((kind) => listedValuesOf(roots, kind));
  if (!lists.length || !lists.every((list) => !!list)) return undefined;
  const written = roots.flatMap((root) => root.allowedValues ?? []);
  const place = (value: unknown): number => written.indexOf(value);
  return lists.length > 1 ? lists.flat().sort((a, b) => place(a) - place(b)) : lists[0];
}

function titledOptions(roots: readonly Node[], type: string): object[] | undefined {
  const titles = valueTitles(roots);
  const values = titles.size ? offeredValues(roots, type) : undefined;
  if (!values?.some((value) => titles.has(value))) return undefined;
  return values.map((value) =>
    titles.has(value) ? { value, label: titles.get(value) } : { value },
  );
}

function exampleOf(nodes: readonly Node[]): string | undefined {
  const example = nodes
    .map(({ annotations }) => readKey(annotations?.examples, 0) ?? annotations?.example)
    .find((each) => typeof each === 'string' || typeof each === 'number');
  return example === undefined ? undefined : String(example);
}

/** What a document says about a location's control, as `meta({ field })` would. */
export function fieldMetaOf(
  type: string,
  nodes: readonly Node[],
  location: InstanceLocation,
): object | undefined {
  const { roots } = location;
  const items = type === 'array' ? childNodes(nodes, Number.MAX_SAFE_INTEGER) : undefined;
  const options = items ? titledOptions(items, '') : titledOptions(roots, type);
  const control = type === 'string' ? controlType(nodes, location) : undefined;
  const isTyped = type === 'string' || type === 'number' || type === 'mixed';
  // A default is shown where the placeholder would be, and in a select an example reads as a choice.
  const takesExample = isTyped && !nodes.some((node) => node.default != null || node.allowedValues);
  const placeholder = takesExample ? exampleOf(nodes) : undefined;
  if (!options && !control && placeholder === undefined) return undefined;
  return {
    ...(options && { options }),
    ...(control && { type: control }),
    ...(placeholder !== undefined && { placeholder }),
  };
}
