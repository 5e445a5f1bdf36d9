// A schema that describes one field to a form, and whose rules refuse nothing.
import { DELEGATED, newRule, RuleTest, type Spec, type Test } from '../engine';
import { BooleanSchema } from '../schema/boolean';
import { MixedSchema } from '../schema/mixed';
import { NumberSchema } from '../schema/number';
import { ObjectSchema } from '../schema/object';
import type { AnySchema } from '../schema/schema';
import { StringSchema } from '../schema/string';
import type { MakeDefault } from './describe-source';
import type { Shape } from './shape';

/** What the source is given for a field that was left empty. */
export interface Presence {
  /** Its key may be left out. */
  optional: boolean;
  nullable: boolean;
  /** What stands for nothing where it can be neither absent nor `null`. */
  empty: unknown;
  /** It is a container that counts as absent while it holds nothing. */
  vanishes: boolean;
  /** The keys that it does not name are never sent, so they count as nothing. */
  stripsUnknown: boolean | undefined;
}

/** The settings of a schema that stands for a part of a source. */
export interface SourceSpec extends Spec {
  presence?: Presence;
  /** It has conditions or transforms, so only the engine can say what it holds. */
  needsFrame?: boolean;
}

const BUILDERS: Record<string, (new () => AnySchema) | undefined> = {
  string: StringSchema,
  number: NumberSchema,
  boolean: BooleanSchema,
  object: ObjectSchema,
};

/** Lists and dates go without their builders, which few forms would use and all would download. */
const TYPE_CHECKS: Record<string, ((value: unknown) => boolean) | undefined> = {
  array: Array.isArray,
  date: (value) => value instanceof Date && !isNaN(+value),
};

/** Our name for a format. */
function ruleOf(format: string): string {
  return format === 'uri' ? 'url' : format.replace('-', '');
}

/** A test that a form reads, for a control's type, limits or options, and that always passes. */
function describingTest(name: string, limit?: unknown): Test {
  const rule = newRule(name, DELEGATED.rule.message, () => true, { param: name });
  return new RuleTest(rule, undefined, limit);
}

function describingTests(shape: Shape): Test[] {
  const tests = shape.format ? [describingTest(ruleOf(shape.format))] : [];
  for (const [keyword, limit] of Object.entries(shape)) {
    // zod gives every integer the safe range as its limits.
    const isLimit = /^(min|max)/.test(keyword) && Math.abs(limit as number) < 2 ** 53 - 1;
    if (isLimit) tests.push(describingTest(keyword.slice(0, 3), limit));
  }
  return tests;
}

function refusesEmptyText({ minLength, format, pattern }: Shape): boolean {
  try {
    return !!minLength || !!format || !new RegExp(pattern ?? '', 'u').test('');
  } catch {
    // The pattern needs flags of its own, and most patterns ask for something.
    return true;
  }
}

/** Whether a field that has to be there is in error while it is empty. */
function refusesEmpty(shape: Shape): boolean {
  if (shape.nullable || shape.takesEmptyText) return false;
  if (shape.type === 'array') return !!shape.minItems;
  if (shape.type === 'boolean') return !!shape.enum;
  return emptyOf(shape) !== '' || refusesEmptyText(shape);
}

function emptyOf(shape: Shape): unknown {
  const { type, enum: options, takesEmptyText, coerces } = shape;
  // `''` would be read as 0, unless a rule refuses it first.
  const isText = type === 'string' && !options && (!coerces || refusesEmptyText(shape));
  if (takesEmptyText || isText) return '';
  return type === 'boolean' && options?.length !== 2 ? false : undefined;
}

/** The `type` of a control that neither its field's kind nor a rule implies. */
function controlOf({ type, format, items }: Shape): string | undefined {
  if (type === 'file' || (items && items.type === 'file')) return 'file';
  return format?.startsWith('date-time') ? 'datetime-local' : undefined;
}

export function bareSchema(type: string): AnySchema {
  const Builder = BUILDERS[type];
  const check = TYPE_CHECKS[type];
  if (Builder) return new Builder();
  return new MixedSchema((check && { type, check }) as never);
}

export function fieldSchema(shape: Shape, optional: boolean, defaults: MakeDefault[]): AnySchema {
  const { type, nullable, description, stripsUnknown, default: given } = shape;
  const schema = bareSchema(type);
  const def = schema._def;
  const spec: SourceSpec = def.spec;
  const control = controlOf(shape);
  const field = control ? { type: control, ...shape.field } : shape.field;
  // zod writes a `default` for `catch` too, whose key is required.
  const hasDefault = optional && given != null;
  const isGroup = type === 'object' || !!shape.prefixItems;
  const vanishes = (optional || nullable) && !hasDefault && (isGroup || !!shape.minItems);

  def.typeTest = DELEGATED;
  def.nullTest = DELEGATED;
  def.absentTest = DELEGATED;
  if (type !== 'file' && type !== 'object') def.tests = describingTests(shape);
  if (shape.enum) def.choices = [{ test: describingTest('oneOf', shape.enum), position: 0 }];

  spec.coerce = false;
  spec.label = shape.title;
  spec.nullable = nullable;
  spec.optional = optional || !refusesEmpty(shape);
  spec.presence = { optional, nullable, empty: emptyOf(shape), vanishes, stripsUnknown };
  if (description || field) spec.meta = { description, field };
  if (hasDefault) {
    spec.default = defaults[shape.defaultIndex as number] ?? given;
  } else if (isGroup && vanishes) {
    spec.default = optional ? undefined : null;
    spec.staysAbsent = true;
  } else if (type === 'boolean' && optional) {
    // A checkbox with no default would start as `false`, which the user has not said.
    spec.default = () => undefined;
    spec.staysAbsent = true;
  }
  return schema;
}
