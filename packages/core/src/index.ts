export { array, ArraySchema } from './schema/array';
export { boolean, boolean as bool, BooleanSchema } from './schema/boolean';
export { computed, type ComputeContext } from './schema/computed';
export { date, DateSchema } from './schema/date';
export { Lazy, Lazy as LazySchema, lazy } from './schema/lazy';
export { mixed, type MixedOptions, MixedSchema, type MixedTypeGuard } from './schema/mixed';
export { number, NumberSchema } from './schema/number';
export { type AnyObjectSchema, object, ObjectSchema } from './schema/object';
export { objectOf, type SchemaOf } from './schema/object-of';
export { record, RecordSchema } from './schema/record';
export { ref } from './schema/ref';
export { type AnySchema, Schema, Schema as BaseSchema } from './schema/schema';
export type { SequenceStep } from './schema/sequence';
export { string, StringSchema } from './schema/string';
export { tuple, TupleSchema } from './schema/tuple';
export { union, UnionSchema } from './schema/union';

export { addMethod, isSchema } from './schema/extend';
export { getIn, reach } from './schema/reach';
export { type FormDataOptions, fromFormData } from './form-data/from-form-data';
export type { FormReply, ReplyText } from './form-data/reply';
export {
  type FormDataResult,
  type ReplyOptions,
  validateFormData,
  type ValidateFormDataOptions,
} from './form-data/validate-form-data';
export { type Configuration, configure, Reference, type SchemaRefDescription } from './engine';

export type { Issue, SafeResult } from './errors/issue';
export { defaultLocale, type LocaleObject, setLocale } from './errors/locale';
export type { AnyMessageParams, Message, MessageParams } from './errors/message';
export { printValue } from './errors/print-value';
export type { UntranslatedIssue, Wording } from './errors/wording';
export { createError, ValidationError } from './errors/validation-error';

export type * from './schema/description-types';
export type { InferInput, TypeOf } from './schema/input-types';
export type {
  DefaultFromShape,
  MakePartial,
  ObjectShape,
  TypeFromShape,
} from './schema/object-types';
export type {
  AnyObject,
  CastOptions,
  CreateErrorOptions,
  CustomSchemaMetadata,
  DefaultThunk,
  Defined,
  FieldMeta,
  Flags,
  InferType,
  InferType as Asserts,
  ISchema,
  Maybe,
  NotNull,
  Optionals,
  SchemaMetadata,
  SchemaSpec,
  SetFlag,
  TestConfig,
  TestContext,
  TestFunction,
  TestOptions,
  ToggleDefault,
  UniqueCheck,
  UniqueOptions,
  UnsetFlag,
  ValidateOptions,
} from './schema/types';

export { parsePath, printPath, type Segment } from './path/segments';
export type { ListPath, Path, PathTo, PathValue } from './path/path-types';
export { formatLocaleNumber, parseLocaleNumber } from './formats/locale-number';

export * from './deprecated';

/** Every export in one object. yup is CommonJS, so programs on Node write `import yup from 'yup'`. */
export * as default from './index';
