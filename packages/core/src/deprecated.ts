// The main entry's aliases of what `@fieldwise/core/binding` exports.
import * as binding from './binding';

/** @deprecated Import it from `@fieldwise/core/binding`. */
export const describeField: typeof binding.describeField = binding.describeField;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const validateField: typeof binding.validateField = binding.validateField;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const readKey: typeof binding.readKey = binding.readKey;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const writeKey: typeof binding.writeKey = binding.writeKey;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const copyValue: typeof binding.copyValue = binding.copyValue;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const isFilled: typeof binding.isFilled = binding.isFilled;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const isPlain: typeof binding.isPlain = binding.isPlain;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export const isSameContent: typeof binding.isSameContent = binding.isSameContent;

/** @deprecated Import it from `@fieldwise/core/binding`. */
export type Answer = binding.Answer;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type AsyncTest = binding.AsyncTest;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type Check = binding.Check;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type CheckInputs = binding.CheckInputs;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type FieldDescription = binding.FieldDescription;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type FieldOptions = binding.FieldOptions;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type FieldReport = binding.FieldReport;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type ReadKind = binding.ReadKind;
/** @deprecated Import it from `@fieldwise/core/binding`. */
export type ValidateFieldOptions = binding.ValidateFieldOptions;
