import { copySchema } from '../../engine';
import { overlaySchemas } from '../../schema/merge';
import { ref } from '../../schema/ref';
import type { AnySchema } from '../../schema/schema';
import type { Refinement } from '../node';
import type { KeywordReader } from '../read/keyword-reader';
import { isKeywords, type Keywords } from '../read/resources';
import type { BuilderCall } from './methods';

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

function siblingName(reader: KeywordReader, name: string, keyword: string): string {
  return name.trim() ? name : reader.expected("a sibling's name", name, keyword);
}

/** `refValueFor`: once the sibling has a value, this must repeat it. */
function repeatCalls(reader: KeywordReader): BuilderCall[] {
  return ['refValueFor', 'refValue'].flatMap((keyword): BuilderCall[] => {
    const given = reader.text(keyword);
    if (given === undefined) return [];
    const name = siblingName(reader, given, keyword);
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
function branchKeywords(reader: KeywordReader, given: unknown, ...keys: string[]): Keywords {
  const parts = [given].flat().map((part) => {
    if (typeof part === 'string') return { [part]: true };
    return isKeywords(part)
      ? part
      : reader.expected('keywords, or the name of one', part, 'when', ...keys);
  });
  return Object.assign({}, ...parts) as Keywords;
}

function branchCall(
  reader: KeywordReader,
  host: Keywords,
  branch: Keywords,
  ...keys: string[]
): BuilderCall {
  const { required: isRequired, notRequired, ...others } = branch;
  const own = Array.isArray(isRequired) ? branch : others;
  const node = reader.nodeAt({ type: host.type, ...own }, 'when', ...keys);
  reader.node.refinementNodes ??= [];
  reader.node.refinementNodes.push(node);
  return (schema, refinement) => {
    const added = copySchema(refinement.schemaOf(node));
    // Presence changes only where the branch says so, and its values take the location of the others.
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

function whenCalls(reader: KeywordReader, host: Keywords): BuilderCall[] {
  return reader.entries('when').map(([given, condition]): BuilderCall => {
    const name = siblingName(reader, given, 'when');
    if (
      !isKeywords(condition) ||
      !('is' in condition) ||
      !(condition.then ?? condition.otherwise)
    ) {
      return reader.refuse('must have "is", and "then" or "otherwise".', 'when', name);
    }
    const [then, otherwise] = ['then', 'otherwise'].map((side) => {
      if (condition[side] == null) return undefined;
      return branchCall(
        reader,
        host,
        branchKeywords(reader, condition[side], name, side),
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
export function siblingCalls(reader: KeywordReader, host: Keywords): BuilderCall[] {
  return [...repeatCalls(reader), ...whenCalls(reader, host)];
}
