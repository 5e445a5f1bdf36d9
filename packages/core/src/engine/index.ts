// The only way into the engine.

export {
  type BranchSelector,
  type Choice,
  type Condition,
  copySchema,
  type CustomTest,
  type Definition,
  isRef,
  type Items,
  type Member,
  type Members,
  newDefinition,
  type Rule,
  type SchemaLike,
  type Spec,
  type Test,
  type TestFunction,
  type Transform,
} from './model/definition';
export { forgetPlan, layoutOf, type Plan, planOf } from './model/plan';
export {
  CUSTOM,
  DEFINED,
  isAtLeast,
  isBoolean,
  isNumber,
  isString,
  newRule,
  NOT_NULL,
  REQUIRED,
  REQUIRED_NOT_NULL,
  RuleTest,
  TYPE,
} from './model/rules';

export { cast } from './run/cast';
export { checkOwn, checkTree } from './run/check';
export { childKeys, otherKeys, stripsUnknown } from './run/child-keys';
export { resolveAndCoerce } from './run/coerce';
export {
  CAST,
  childAt,
  DepthError,
  extrasOf,
  Frame,
  frameBeside,
  MAX_DEPTH,
  noteRead,
  type Options,
  type Run,
  STRICT,
} from './run/frame';
export { labelOf } from './run/issues';
export type { Outcome } from './run/outcomes';
export {
  castValue,
  hasType,
  IS_VALID,
  orThrow,
  type ResultFormat,
  runSchema,
  SAFE,
  STANDARD,
  type StandardResult,
  THROW,
} from './run/results';
export { allowedValues } from './run/steps';
export { BUILT_FROM_FIELDS, ownDefault, RECURSIVE_DEFAULT, transform } from './run/transform';
export { type Configuration, configure, startCast, startRun, validateAt } from './run/validate';

export {
  Reference,
  type ReferenceOptions,
  resolveValue,
  type SchemaRefDescription,
} from './conditions/reference';
export { withoutConditions } from './conditions/resolve';
export { Trial } from './conditions/trial';

export { callbackOptions } from './callbacks/callback-options';
export { lazyOutput } from './callbacks/lazy-output';
export { isLazyProxy, lazyProxy } from './callbacks/lazy-proxy';
export { EngineTestContext } from './callbacks/test-context';

export { runFastPath, scanMode } from './fast-path/fast-path';
export { CHECKS, type Finding, NOTHING, TOO_DEEP, UNKNOWN } from './fast-path/fast-result';

export { isCheckbox } from './form/form-mode';
export type {
  Answer,
  AsyncTest,
  Check,
  CheckInputs,
  FieldDescription,
  FieldOptions,
  FieldReport,
  ReadKind,
  ValidateFieldOptions,
} from './form/types';
export { describeField, validateField } from './form/validate-field';

export { defaultOf, resolveFrame } from './describe/defaults';
export { describeBeside, describeFrame } from './describe/describe';
