import { copySchema } from '../../engine';
import { overlaySchemas } from '../../schema/merge';
import { ref } from '../../schema/ref';
import type { AnySchema } from '../../schema/schema';
import type { Refinement } from '../node';
import type { Reading } from '../read/reading';
import { isKeywords, type Keywords } from '../read/resources';
import type { Step } from './methods';

/** Makes a schema required as yup does, so that text may not be `''`. One that takes `null` still does. */
export function required(schema: AnySchema, { message }: Refinement, nullable: boolean): AnySchema {
  const isDone = schema._def.tests.some(({ name }) => name === 'required');
  const made: AnySchema = isDone ? schema : schema.required(message('required'));
  return nullable ? made.nullable() : made;
}

/** Whether keywords say that their value may be `null`. */
export function saysNullable(keywords: Keywords): boolean {
  const { nullable, isNullable, null: orNull, type } = keywords;
  return [nullable, isNullable, orNull].includes(true) || [type].flat().includes('null');
}

function siblingName(reading: Reading, name: string, keyword: string): string {
  return name.trim() ? name : reading.expected("a sibling's name", name, keyword);
}

/** `refValueFor`: once the sibling has a value, this must repeat it. */
function repeatSteps(reading: Reading): Step[] {
  return ['refValueFor', 'refValue'].flatMap((keyword): Step[] => {
    const given = reading.text(keyword);
    if (given === undefined) return [];
    const name = siblingName(reading, given, keyword);
    return [
      (schema, refinement) =>
        schema.when(name, {
          is: (value: unknown) => value != null && value !== '',
          then: (own) =>
            required(own, refinement, false).oneOf([ref(name)], refinement.message(keyword)),
        }),
    ];
  });
}

/** A branch of `when` is keywords, or the names of those that are `true`, as in `then: 'required'`. */
function branchKeywords(reading: Reading, given: unknown, ...keys: string[]): Keywords {
  const parts = [given].flat().map((part) => {
    if (typeof part === 'string') return { [part]: true };
    return isKeywords(part)
      ? part
      : reading.expected('keywords, or the name of one', part, 'when', ...keys);
  });
  return Object.assign({}, ...parts) as Keywords;
}

function branchStep(reading: Reading, host: Keywords, branch: Keywords, ...keys: string[]): Step {
  const { required: isRequired, notRequired, ...others } = branch;
  const own = Array.isArray(isRequired) ? branch : others;
  const node = reading.nodeAt({ type: host.type, ...own }, 'when', ...keys);
  (reading.node.extras ??= []).push(node);
  return (schema, refinement) => {
    const added = copySchema(refinement.schemaOf(node));
    // Presence changes only where the branch says so, and its values take the place of the others.
    Object.assign(added._def, { absentTest: undefined, nullTest: undefined });
    const base = copySchema(schema);
    if (added._def.choices.some(({ test }) => test.name === 'oneOf')) {
      base._def.choices = base._def.choices.filter(({ test }) => test.name !== 'oneOf');
    }
    const joined = overlaySchemas(base, added) as AnySchema;
    if (notRequired === true || isRequired === false) return joined.notRequired();
    return isRequired === true
      ? required(joined, refinement, saysNullable({ ...host, ...branch }))
      : joined;
  };
}

function whenSteps(reading: Reading, host: Keywords): Step[] {
  return reading.entries('when').map(([given, condition]): Step => {
    const name = siblingName(reading, given, 'when');
    if (
      !isKeywords(condition) ||
      !('is' in condition) ||
      !(condition.then ?? condition.otherwise)
    ) {
      return reading.refuse('must have "is", and "then" or "otherwise".', 'when', name);
    }
    const [then, otherwise] = ['then', 'otherwise'].map((side) => {
      if (condition[side] == null) return undefined;
      return branchStep(
        reading,
        host,
        branchKeywords(reading, condition[side], name, side),
        name,
        side,
      );
    });
    const { is } = condition;
    return (schema, refinement) =>
      schema.when(name, {
        is,
        then: (own) => then?.(own, refinement) ?? own,
        otherwise: (own) => otherwise?.(own, refinement) ?? own,
      });
  });
}

/** The keywords that depend on a sibling. `host` is all of the property's keywords, as written. */
export function siblingSteps(reading: Reading, host: Keywords): Step[] {
  return [...repeatSteps(reading), ...whenSteps(reading, host)];
}
