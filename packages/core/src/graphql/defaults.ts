import {
  astFromValue,
  type GraphQLInputField,
  isLeafType,
  getNamedType,
  isSpecifiedScalarType,
  isScalarType,
  print,
  valueFromAST,
  valueFromASTUntyped,
  type ValueNode,
} from 'graphql';
import type { Refuse } from './import-error';

/** graphql 17 keeps a default as it was given, where 16 keeps the resolvers' value. */
type Field = GraphQLInputField & { default?: { literal?: ValueNode; value?: unknown } };

/** A field's default as a client would send it, so an enum's is its name. */
export function defaultOf(field: Field, refuse: Refuse): unknown {
  const { type, astNode, defaultValue } = field;
  const literal = astNode?.defaultValue ?? field.default?.literal;
  const named = getNamedType(type);
  const isCustom = isScalarType(named) && !isSpecifiedScalarType(named);
  if (literal) {
    if (isLeafType(named) && !isCustom && valueFromAST(literal, type) === undefined) {
      refuse(`The default ${print(literal)} is not of the type ${String(type)}.`);
    }
    return valueFromASTUntyped(literal);
  }
  if (field.default) return field.default.value;
  if (defaultValue == null || isCustom) return defaultValue;
  const written = astFromValue(defaultValue, type);
  return written ? valueFromASTUntyped(written) : undefined;
}
