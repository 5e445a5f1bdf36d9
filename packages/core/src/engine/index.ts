// The only way into the engine.

export { cacheOf } from './model/cache';
export {
  type BranchSelector,
  type Choice,
  choiceValues,
  type Condition,
  copySchema,
  type CustomTest,
  type Definition,
  type FormRules,
  hasChildSchemas,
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
  DELEGATED,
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
export { castValue, hasType } from './run/cast-value';
export { computeRaw } from './run/coerce';
export { childAt, childKeys, otherKeys, stripsUnknown } from './run/children';
export type { Delegate, DelegatedCall } from './run/delegate';
export { collect, ignoreRejection, type Outcome } from './run/outcomes';
export { BUILT_FROM_FIELDS, ownDefault, RECURSIVE_DEFAULT } from './run/default-input';
export {
  DepthError,
  extrasOf,
  Frame,
  frameBeside,
  holdsChildren,
  MAX_DEPTH,
  STRICT,
} from './run/frame';
export { labelOf, makeIssue, unavailableError } from './run/issues';
export { pathOf, segmentsOf } from './run/paths';
export { closeReadScope, contextOf, noteRead, openReadScope } from './run/read-scope';
export {
  IS_VALID,
  orThrow,
  type ResultFormat,
  runSchema,
  SAFE,
  STANDARD,
  type StandardResult,
  THROW,
} from './run/results';
export type { Options, Run } from './run/run';
export { type Configuration, configure, startCast, startRun } from './run/start';
export { allowedValues, isRequired, plansWithSteps } from './run/steps';
export { transform } from './run/transform';

export { resolveAndCoerce, resolveFrame, withConditions } from './conditions/cycles';
export {
  Reference,
  type ReferenceOptions,
  resolveValue,
  type SchemaRefDescription,
} from './conditions/reference';
export { withoutConditions } from './conditions/resolve';
export { tryBranch, tryOwnRules } from './conditions/trial';

export { callbackOptions } from './callbacks/callback-options';
export { runCustomTest } from './callbacks/call-test';
export { lazyOutput } from './callbacks/lazy-output';
export { contentsOf, isLazyProxy, lazyProxy } from './callbacks/lazy-proxy';
export { EngineTestContext } from './callbacks/test-context';

export {
  childChecksOf,
  type FastChecks,
  fastChecksOf,
  type FastSelector,
} from './fast-path/fast-checks';
export { fastMode, runFastPath } from './fast-path/fast-path';
export { CHECKS, type FastResult, NOTHING, TOO_DEEP, UNKNOWN } from './fast-path/fast-result';

export { datetimeOf } from './form/field-description';
export { respell, type Respelling } from './form/spelling';
export { chosenAlternative } from './form/chosen-alternative';
export { emptyValue, isBlank, isCheckbox } from './form/form-mode';
export type {
  Alternative,
  Alternatives,
  Answer,
  AsyncTest,
  Check,
  CheckInputs,
  ComputedValue,
  ComputedValues,
  FieldDescription,
  FieldLimits,
  FieldOptions,
  FieldReport,
  ReadKind,
  ReadTracker,
  ValidateFieldOptions,
} from './form/types';
export { describeField, validateField } from './form/validate-field';
export { readWide } from './form/wide-read';

export { defaultOf } from './describe/defaults';
export { describeBeside, describeFrame } from './describe/describe';
