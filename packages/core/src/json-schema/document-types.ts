type TypeName = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

type Each<Keyword extends string, Value> = { [K in Keyword]: Value };

/** The keywords that hold no subschema, of every draft and of OpenAPI, with what they do hold. */
type PlainKeywords = Each<'$schema' | '$id' | 'id' | '$ref' | '$anchor' | '$comment', string> &
  Each<'$dynamicRef' | '$dynamicAnchor' | '$recursiveRef' | 'title' | 'description', string> &
  Each<'pattern' | 'format' | 'contentEncoding' | 'contentMediaType', string> &
  Each<'minimum' | 'maximum' | 'multipleOf', number> &
  Each<`${'min' | 'max'}${'Length' | 'Items' | 'Contains' | 'Properties'}`, number> &
  Each<'exclusiveMinimum' | 'exclusiveMaximum', number | boolean> &
  Each<'uniqueItems' | 'nullable' | 'deprecated' | 'readOnly' | 'writeOnly', boolean> &
  Each<'const' | 'default' | 'example' | 'discriminator' | 'xml' | 'externalDocs', unknown> &
  Each<'enum' | 'examples', readonly unknown[]> & {
    type: TypeName | readonly TypeName[];
    required: readonly string[];
    dependentRequired: { readonly [key: string]: readonly string[] };
    $recursiveAnchor: boolean;
    $vocabulary: object;
  };

type HoldsOne =
  | 'not'
  | 'if'
  | 'then'
  | 'else'
  | 'contains'
  | 'propertyNames'
  | 'contentSchema'
  | `${'additional' | 'unevaluated'}${'Items' | 'Properties'}`;
type HoldsList = 'allOf' | 'anyOf' | 'oneOf' | 'prefixItems';
type HoldsNamed = '$defs' | 'definitions' | 'properties' | 'patternProperties' | 'dependentSchemas';

/** Whether an object was written out in place or `as const`. One that is read from a file is not. */
type IsLiteral<T> = string extends keyof T
  ? false
  : (<U>() => U extends { [K in keyof T]: 0 } ? 1 : 2) extends <U>() => U extends {
        readonly [K in keyof T]: 0;
      }
        ? 1
        : 2
    ? true
    : false;

type CheckedEach<T> = { [K in keyof T]: CheckedSchema<T[K]> };

type CheckedKeyword<K, Value> = K extends keyof PlainKeywords
  ? PlainKeywords[K] | undefined
  : K extends HoldsOne
    ? CheckedSchema<Value>
    : K extends HoldsList
      ? Value extends readonly unknown[]
        ? CheckedEach<Value>
        : readonly object[]
      : K extends HoldsNamed
        ? Value extends object
          ? CheckedEach<Value>
          : object
        : K extends 'items'
          ? Value extends readonly unknown[]
            ? CheckedEach<Value>
            : CheckedSchema<Value>
          : K extends 'dependencies'
            ? {
                [Key in keyof Value]: Value[Key] extends readonly string[]
                  ? unknown
                  : CheckedSchema<Value[Key]>;
              }
            : K extends 'components'
              ? { [Key in keyof Value]: Key extends 'schemas' ? CheckedEach<Value[Key]> : unknown }
              : K extends `x-${string}`
                ? unknown
                : { error: `"${K & string}" is not a keyword. One of your own starts with "x-".` };

type CheckedSchema<S> = unknown extends S
  ? unknown
  : S extends object
    ? IsLiteral<S> extends true
      ? { [K in keyof S]: CheckedKeyword<K, S[K]> }
      : unknown
    : object | boolean;

/**
 * A document as it has to be. A literal one may hold only real keywords, with values of the right
 * type. Any other is checked when it is imported.
 */
export type Checked<D> = [D] extends [object]
  ? [D] extends [CheckedSchema<D>]
    ? D
    : CheckedSchema<D>
  : D;
