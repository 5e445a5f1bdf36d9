'use client';

export type { PathTo } from '@fieldwise/core';
export type { FieldLimits } from '@fieldwise/core/binding';
export { AutoFields, type AutoFieldsProps } from './components/auto-fields/auto-fields';
export { ErrorSummary, type ErrorSummaryProps } from './components/error-summary';
export { Field } from './components/field/field';
export type { FieldProps } from './components/field/field-props';
export { Form, type FormProps } from './components/form/form';
export {
  FieldwiseProvider,
  type FieldwiseProviderProps,
} from './components/provider/fieldwise-provider';
export type {
  FieldClassNames,
  FieldControlProps,
  FieldControls,
  FieldLayoutProps,
} from './components/provider/markup';
export type { InputProps } from './controls/input-props';
export type { ControlOptions, FieldApi, FieldChoice, FieldOption } from './hooks/field-api';
export type { AnyForm, FieldGroup, FormApi } from './hooks/form-handle';
export { type AutosaveOptions, useAutosave } from './hooks/use-autosave';
export { useField } from './hooks/use-field';
export { type FieldArrayApi, type FieldRow, useFieldArray } from './hooks/use-field-array';
export { useFieldGroup } from './hooks/use-field-group';
export { useFormContext, useFormState } from './hooks/use-form-state';
export { useSchemaForm } from './hooks/use-schema-form';
export type { FieldIssue } from './store/state/field-state';
export type { AutosaveStatus } from './store/submit/autosave';
export type {
  AnyServerErrors,
  Changes,
  Entered,
  FormActions,
  FormChange,
  FormErrors,
  FormOptions,
  FormState,
  FormValues,
  ServerErrors,
  SubmitExtras,
  SubmitOptions,
} from './store/types';
