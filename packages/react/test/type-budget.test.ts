// @vitest-environment node
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** The form below takes about 99,000 with TypeScript 6.0, its schema included. */
const BUDGET = 120_000;

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const range = (length: number) => Array.from({ length }, (_, index) => index);
const kinds = [
  'string().required().min(2)',
  'number().min(0)',
  'boolean()',
  'date().nullable()',
  'string().email()',
];

/** 300 fields in 15 groups and 15 lists, each with a `<Field>` whose name is checked. */
function bigForm() {
  const group = (at: number) =>
    `object({ ${range(10).map((index) => `f${at}x${index}: ${kinds[index % 5]}`)} })`;
  const groups = range(30).map((at) => `g${at}: ${at % 2 ? `array(${group(at)})` : group(at)}`);
  const paths = range(30).flatMap((at) =>
    range(10).map((index) => `g${at}${at % 2 ? '[0]' : ''}.f${at}x${index}`),
  );
  return `
    import { array, boolean, date, number, object, string } from '@fieldwise/core';
    import { Field, Form, useField, useFieldArray, useSchemaForm } from '@fieldwise/react';
    export const schema = object({ ${groups} });
    export function Big() {
      const form = useSchemaForm(schema, { onSubmit: (output) => output.g0.f0x0.length });
      form.setValue('g0.f0x1', useField(form, 'g1[0].f1x1').value);
      useFieldArray(form, 'g1').append({ f1x0: 'a' });
      return <Form form={form}>${paths.map((path) => `<Field form={form} name="${path}" />`).join('')}</Form>;
    }`;
}

const MISSPELLED = `
  import { useSchemaForm } from '@fieldwise/react';
  import { schema } from './big-form';
  useSchemaForm(schema).setValue('g0.typo', undefined);`;

const FOREIGN = `
  import { useSchemaForm } from '@fieldwise/react';
  import * as yup from 'yup';
  import * as z from 'zod';
  useSchemaForm(z.object({ name: z.string() }));
  useSchemaForm(yup.object({ name: yup.string() }));`;

function createProgram() {
  const { config } = ts.readConfigFile(here('../tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, here('..'));
  const sources = {
    [here('big-form.tsx')]: bigForm(),
    [here('misspelled.ts')]: MISSPELLED,
    [here('foreign.ts')]: FOREIGN,
  };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (path) => sources[path] ?? readFile(path);
  host.fileExists = (path) => path in sources || fileExists(path);
  return ts.createProgram(Object.keys(sources), options, host);
}

const program = createProgram();

function errorsIn(name: string) {
  const problems = program.getSemanticDiagnostics(program.getSourceFile(here(name))!);
  return problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

test(
  'a form of 300 fields stays within its budget of type instantiations',
  { timeout: 120_000 },
  () => {
    expect(errorsIn('big-form.tsx')).toEqual([]);
    expect(program.getInstantiationCount()).toBeLessThan(BUDGET);
  },
);

test('a misspelled path gets a short error that lists names', { timeout: 120_000 }, () => {
  const errors = errorsIn('misspelled.ts');
  expect(errors).toEqual([
    expect.stringMatching(/^Argument of type '"g0.typo"' .* type '"g0" \| /),
  ]);
  expect(errors[0]!.length).toBeLessThan(500);
});

test("another library's schema gets a short error that says what to write", () => {
  const errors = errorsIn('foreign.ts');
  expect(errors).toHaveLength(2);
  for (const error of errors) {
    expect(error.slice(0, 250)).toContain('fromStandardSchema(); for yup, import from @fieldwise');
    expect(error.length).toBeLessThan(700);
  }
});
