import type { AnySchema } from '@fieldwise/core';
import { AutoFields, type AnyForm, Form, useSchemaForm } from '@fieldwise/react';
import { type ReactElement, useLayoutEffect } from 'react';
import { Inspect } from '../inspector/inspect.tsx';
import type { Source } from './source.ts';

interface SourceFormProps {
  source: Source;
  initialValues: unknown;
  onMount(form: AnyForm): void;
  onPickType(type: string): void;
  onSubmit(output: unknown): void;
}

/** The form of the editor's text. */
export function SourceForm(props: SourceFormProps): ReactElement {
  const { source, initialValues, onMount, onPickType, onSubmit } = props;
  const { schema, types = [], type } = source;
  const form: AnyForm = useSchemaForm<AnySchema>(schema, { initialValues, onSubmit });
  useLayoutEffect(() => onMount(form), [form, onMount]);
  return (
    <>
      {types.length > 1 && (
        <div className="types" data-field="">
          <label htmlFor="type">Type to show</label>
          <select id="type" value={type} onChange={(event) => onPickType(event.target.value)}>
            {types.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </div>
      )}
      <Form form={form}>
        <AutoFields />
        <button>Submit</button>
        <Inspect />
      </Form>
    </>
  );
}
