'use client';

import type { FormReply } from '@fieldwise/core';
import { ErrorSummary, Field, Form, useFieldArray, useSchemaForm } from '@fieldwise/react';
import { useActionState } from 'react';
import { Checkbox } from '../../components/checkbox';
import { Select } from '../../components/select';
import { type Profile, profile } from '../../lib/schema';
import { save, saveDraft } from './actions';

export function ProfileForm({ user, draft }: { user: Profile; draft?: FormReply }) {
  const [reply, action] = useActionState(save, undefined);
  const form = useSchemaForm(profile, { initialValues: user, reply: reply ?? draft, locale: 'en' });
  const links = useFieldArray(form, 'links');

  return (
    <Form form={form} action={action}>
      <ErrorSummary />
      <Field form={form} name="version" type="hidden" />
      <Field form={form} name="name" />
      <Field form={form} name="age" />
      <Field form={form} name="plan">
        {(field) => <Select field={field} />}
      </Field>
      <Field form={form} name="newsletter" as={Checkbox} />
      {links.rows.map(({ key, name, index }) => (
        <div key={key}>
          <Field form={form} name={`${name}.id`} type="hidden" />
          <Field form={form} name={`${name}.url`} label={`Link ${index + 1}`} />
          <button type="button" onClick={() => links.remove(index)}>
            Remove link {index + 1}
          </button>
        </div>
      ))}
      <button type="button" onClick={() => links.append()}>
        Add a link
      </button>
      <Field form={form} name="photo" type="file" />
      <Field form={form} name="password" type="password" />

      <button>Save</button>
      <button name="intent" value="close">
        Save and close
      </button>
      <button formAction={saveDraft} formNoValidate>
        Save draft
      </button>
      <button type="reset">Undo changes</button>
      <p role="status">
        {form.isSubmitting ? 'Saving…' : form.isDirty ? 'Unsaved changes' : 'Up to date'}
      </p>
    </Form>
  );
}
