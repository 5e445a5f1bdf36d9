// Compiled by the app's own tsc and run by Node, both as a module and as CommonJS.
import { object, string, type InferType, type ObjectShape } from '@fieldwise/core';
import { useSchemaForm } from '@fieldwise/react';
import { createElement, type ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

const schema = object({ nickname: string().required().min(3) });

// @ts-expect-error The declarations are real types, not `any`.
export const wrong: InferType<typeof schema> = { nickname: 1 };

// The declaration file has to name the helper types that are inferred for these.
export const strictly = <S extends ObjectShape>(shape: S) => object(shape).exact();
export const useShape = <S extends ObjectShape>(shape: S) => ({ ...useSchemaForm(object(shape)) });

function App(): ReactElement {
  const form = useSchemaForm(schema, { initialValues: { nickname: 'ab' } });
  return createElement('p', null, form.errors.nickname);
}

console.log(renderToStaticMarkup(createElement(App)));
