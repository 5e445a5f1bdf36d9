// Compiled with `declaration: true`, both as a module and as CommonJS.
import yup, { array, lazy, object, string, tuple, type AnySchema, type ObjectShape } from 'yup';
import type {} from 'yup-password';

export const extended = string().fromCommonJs().fromModule().password();
export const throughDefault: yup.StringSchema = yup.string().fromCommonJs().fromModule();

// @ts-expect-error The declarations are real types, not `any`.
string().fromNowhere();

// What is inferred for these is made of helper types, which the declaration file has to name.
export const strictly = <S extends ObjectShape>(shape: S) => object(shape).exact();
export const partly = <S extends ObjectShape>(shape: S) => object(shape).deepPartial();
export const withId = <S extends ObjectShape>(shape: S) => object({ id: string() }).shape(shape);
export const listOf = <S extends AnySchema>(item: S) => array(item).required();
export const pairOf = <S extends AnySchema>(item: S) => tuple([item, item]);
export const later = <S extends AnySchema>(schema: S) => lazy(() => schema);
