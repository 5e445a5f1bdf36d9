import {
  ErrorSummary,
  Field,
  Form,
  type FormApi,
  useAutosave,
  useFieldArray,
  useFormState,
  useSchemaForm,
} from '@fieldwise/react';
import {
  QueryClientProvider,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { Inspect } from '../inspector/inspect.tsx';
import {
  orderQuery,
  patchOrder,
  playSomeoneElse,
  queryClient,
} from './order-api.ts';
import {
  type Order,
  order,
  type StoredOrder,
} from './order-schema.ts';
import { useLeaveGuard } from './use-leave-guard.ts';

type Props = { onSubmit(order: Order): void };
type Part = { form: FormApi<Order> };

function OrderForm({
  record,
  onSubmit,
}: Props & { record: StoredOrder }): ReactElement {
  const { mutateAsync: save } = useMutation({
    mutationFn: patchOrder,
  });
  const form = useSchemaForm(order, {
    // Each new record is merged around what is being edited.
    initialValues: record,
    async onSubmit(output, { changes, intent }) {
      const { errors } = await save({ changes });
      if (!errors && intent === 'save') onSubmit(output);
      return { errors };
    },
    onSaveDraft: (_values, { changes }) =>
      save({ changes, draft: true }),
    onChange({ path }, { setValue }) {
      if (path === 'country') setValue('city', '');
    },
  });
  const [autosaves, setAutosaves] = useState(false);
  useLeaveGuard(form.isDirty || form.isSubmitting);

  return (
    <Form form={form} className="order">
      <ErrorSummary />
      <Field name="title" />
      <div className="pair">
        <Field name="country" />
        <Field name="city" />
      </div>
      <Lines form={form} />
      <Field name="notes" as="textarea" rows={2} />
      <div className="saving">
        <label className="switch">
          <input
            type="checkbox"
            role="switch"
            checked={autosaves}
            onChange={(event) => setAutosaves(event.target.checked)}
          />
          Autosave
        </label>
        <p role="status">
          {autosaves ? (
            <Autosave form={form} />
          ) : (
            <Status form={form} />
          )}
        </p>
      </div>
      <p role="alert">
        {!!form.submitError &&
          'The order was not saved. Your changes are still here.'}
      </p>
      <div className="buttons">
        <button value="save">Save</button>
        <button formNoValidate>Save draft</button>
      </div>
      <PatchPreview form={form} />
      <SomeoneElse />
      <Inspect />
    </Form>
  );
}

function Lines({ form }: Part): ReactElement {
  const { rows, append, remove, error } = useFieldArray(
    form,
    'lines',
  );
  const ids = useFormState(form, ({ values }) =>
    values.lines?.map(({ id }) => id),
  );

  function drop(index: number): void {
    remove(index);
    // The pressed button goes with its row.
    form.focus('lines');
  }

  return (
    <>
      {rows.map(({ key, name, index }) => (
        <fieldset key={key} className="line">
          <legend>
            {ids?.[index] ? `Line #${ids[index]}` : 'New line'}
          </legend>
          <Field name={`${name}.item`} />
          <Field name={`${name}.quantity`} />
          <button type="button" onClick={() => drop(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <p role="alert">{error}</p>
      <button type="button" onClick={() => append()}>
        Add a line
      </button>
    </>
  );
}

function Status({ form }: Part): string {
  return useFormState(form, ({ isSubmitting, isDirty }) => {
    if (isSubmitting) return 'Saving…';
    return isDirty ? 'Unsaved changes' : 'Saved';
  });
}

const AUTOSAVE_WORDS = {
  idle: 'Saves once it is edited and valid',
  waiting: 'Saving soon…',
  saving: 'Saving…',
  saved: 'Saved',
  failed: 'Not saved',
};

// Autosave is on for as long as this is rendered.
function Autosave({ form }: Part): string {
  return AUTOSAVE_WORDS[useAutosave(form, { debounce: 800 })];
}

// Only for show: `onSubmit` is handed the patch as `changes`.
function PatchPreview({ form }: Part): ReactElement {
  const patch = useFormState(form, ({ values, dirty }) => {
    const output = order.cast(values, {
      mode: 'form',
      assert: false,
    });
    const keys = Object.keys(dirty).map(
      (path) => path.replace(/\[.*/, '') as keyof Order,
    );
    const entries = keys.map((key) => [key, output[key] ?? null]);
    return JSON.stringify(Object.fromEntries(entries), null, 2);
  });
  return (
    <figure>
      <figcaption>The patch that would be sent</figcaption>
      <pre>{patch}</pre>
    </figure>
  );
}

function SomeoneElse(): ReactElement {
  const { mutate, isError } = useMutation({
    mutationFn: playSomeoneElse,
  });
  return (
    <>
      <button type="button" onClick={() => mutate()}>
        Let someone else edit it
      </button>
      <p role="alert">{isError && 'Their edit failed too.'}</p>
    </>
  );
}

function LoadedOrder(props: Props): ReactElement {
  const { data, isError, refetch } = useQuery(orderQuery);
  // A refetch that fails leaves `data`, and so the form, in place.
  if (data) return <OrderForm record={data} {...props} />;
  if (!isError) return <p className="loading">Loading the order…</p>;
  return (
    <p className="loading" role="alert">
      The order could not be loaded.{' '}
      <button type="button" onClick={() => refetch()}>
        Try again
      </button>
    </p>
  );
}

export function EditOrder(props: Props): ReactElement {
  return (
    <QueryClientProvider client={queryClient}>
      <LoadedOrder {...props} />
    </QueryClientProvider>
  );
}
