import {
  cast,
  type Frame,
  frameBeside,
  planOf,
  resolveAndCoerce,
  RuleTest,
  TYPE,
} from '../../engine';
import { mixed } from '../../schema/mixed';
import type { AnySchema } from '../../schema/schema';
import { cached } from '../cached';
import { documentMessage } from '../document-messages';
import { chosenOffer } from '../form/alternatives';
import { rulesForNoValue } from '../form/form-rules';
import { straySchema } from '../form/strays';
import type { Formats } from '../formats/format-rules';
import { ANY_TYPE, type Kind, kindOf, type Node, TYPES } from '../node';
import { allOf, keywordsOf } from './keywords-of';
import { kindSchema } from './kind-schema';
import { impliedKind, intendedKinds, kindsIn, NOUNS } from './kinds';
import { Messages } from './messages';
import { failingTest } from './own-tests';
import {
  locationKey,
  type InstanceLocation,
  possibleTypes,
  collectSubschemas,
  type ImportContext,
} from './location';
import { addSettings } from './settings';
import { satisfies } from './score-branch';
import { withVariants } from './variants';

/** The kind of a location that has no value yet. */
function firstKind({ roots }: InstanceLocation, kinds: readonly Kind[]): Kind {
  if (!kinds.includes('mixed')) return kinds[0] ?? 'mixed';
  const { nodes } = collectSubschemas(roots, 'object', (branching) => branching.branches);
  const implied = nodes.map(impliedKind).find((kind) => kind && kinds.includes(kind));
  return implied ?? intendedKinds(roots)[0] ?? 'mixed';
}

/** A schema for values of no particular kind, with only the settings of its location. */
function mixedSchema(
  location: InstanceLocation,
  types: number,
  check: (value: unknown) => boolean,
): AnySchema {
  const schema = mixed(check as (value: unknown) => value is object);
  addSettings(
    schema._def,
    collectSubschemas(location.roots, 'mixed').nodes,
    location,
    !!(types & TYPES.null),
  );
  return schema;
}

/** For the schema `false`, for `type: 'null'`, and for types that exclude each other. */
function nullOrNothingSchema(location: InstanceLocation, types: number): AnySchema {
  const schema = mixedSchema(location, types, () => true);
  const message = location.messages.find('type', 'not');
  const test = failingTest('typeError', types ? 'onlyNull' : 'notAllowed', message);
  if (types) Object.assign(test.rule, { jsonSchema: () => ({ type: 'null' }) });
  schema._def.tests = [test];
  if (!location.validateOnly) schema._def.spec.formRules = rulesForNoValue(location);
  return schema;
}

/** A location that takes several kinds has a schema for each, and the value says which applies. */
function severalKindsSchema(
  location: InstanceLocation,
  types: number,
  kinds: readonly Kind[],
): AnySchema {
  const { context, roots, messages } = location;
  const nullable = !!(types & TYPES.null);
  const base = mixedSchema(location, types, (value) => kinds.includes(kindOf(value)));
  const params = { type: 'mixed', types: kinds.map((kind) => NOUNS[kind]).join(' or ') };
  const typeRule = { ...TYPE, message: documentMessage('types'), details: () => params };
  base._def.typeTest = new RuleTest(typeRule, messages.find('type'));
  const first = firstKind(location, kinds);
  const variants = new Map<string, AnySchema>();
  const variant = (kind: Kind, orNull = nullable): AnySchema =>
    cached(variants, `${kind} ${orNull}`, () => kindSchema(location, kind, orNull));

  function castKind(frame: Frame, value: unknown): Kind | undefined {
    const own = kindOf(value);
    const scalars = kinds.filter((kind) => !['object', 'array', 'mixed'].includes(kind));
    const fits = (kind: Kind): boolean => {
      const side = resolveAndCoerce(frameBeside(frame, value, planOf(variant(kind))));
      return side.hasType && roots.every((root) => satisfies(context, root, cast(side), frame));
    };
    // Text may stand for any scalar, as it does in a posted form. Another value is what it is.
    const mayCast = kinds.includes(own) ? own === 'string' : scalars.length && own !== 'array';
    return mayCast && !kinds.includes('mixed') ? scalars.find(fits) : undefined;
  }

  function pick(frame: Frame): AnySchema {
    const { raw, run, strictness } = frame;
    const isCast = !strictness || run.formMode;
    const chosen = chosenOffer(location, frame)?.type;
    const value = raw === undefined && isCast && !chosen ? base._def.spec.default : raw;
    if (run.formMode && (value == null || value === '')) {
      // A location that allows `null` only by saying nothing is absent when a form leaves it empty.
      const takesNull = nullable && (types !== ANY_TYPE || value === null);
      return variant(chosen ?? first, takesNull);
    }
    if (chosen === kindOf(value)) return variant(chosen);
    if (value == null) return variant(first);
    const kind = (isCast ? castKind(frame, value) : undefined) ?? kindOf(value);
    return kinds.includes(kind) ? variant(kind) : base;
  }

  // A document that lists properties and forgets `type` still gives an object schema to build on.
  const isObject = location.presence === 'root' && first === 'object' && !location.validateOnly;
  return withVariants(isObject ? variant(first) : base, {
    pick,
    all: () => [
      variant(first),
      ...kinds.filter((kind) => kind !== 'mixed').map((kind) => variant(kind)),
    ],
    jsonSchema: () => (isObject ? {} : allOf(roots.map((root) => keywordsOf(context, root)))),
  });
}

function locationSchema(location: InstanceLocation): AnySchema {
  if (location.role === 'stray') return straySchema();
  const types = possibleTypes(location.roots);
  const kinds = kindsIn(types);
  if (kinds.length > 1) return severalKindsSchema(location, types, kinds);
  return kinds[0]
    ? kindSchema(location, kinds[0], !!(types & TYPES.null))
    : nullOrNothingSchema(location, types);
}

/** The schema of a whole document. The schemas inside it are made when they are first needed. */
export function assemble(root: Node, formats: Formats, messages: Messages): AnySchema {
  const schemas = new Map<string, AnySchema>();
  const validators = new Map<Node, AnySchema>();
  const silent = Messages.from([]);
  const context: ImportContext = {
    formats,
    schemaAt(location) {
      return cached(schemas, locationKey(location), () => locationSchema(location));
    },
    validatorOf: (node) =>
      cached(validators, node, () =>
        locationSchema({
          context,
          roots: [node],
          presence: 'root',
          messages: silent,
          validateOnly: true,
        }),
      ),
  };
  return context.schemaAt({
    context,
    roots: [root],
    presence: 'root',
    messages,
    validateOnly: false,
  });
}
