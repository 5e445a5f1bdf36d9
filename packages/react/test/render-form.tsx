import { type AnyForm, Form, type FormOptions, useSchemaForm } from '@fieldwise/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { type ReactNode, StrictMode } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

type Children = ReactNode | ((form: AnyForm) => ReactNode);

/** Renders a form under StrictMode, with a Submit button and an `onSubmit` that records its calls. */
export function renderForm(schema: any, options: FormOptions<any> = {}, children?: Children) {
  const onSubmit = vi.fn(options.onSubmit ?? (() => {}));
  let latest!: AnyForm;
  const expose = (form: AnyForm) => void (latest = form);
  function App(props: FormOptions<any>) {
    const form = useSchemaForm(schema, { ...options, ...props, onSubmit }) as AnyForm;
    expose(form);
    return (
      <Form form={form} aria-label="form">
        {typeof children === 'function' ? children(form) : children}
        <button>Submit</button>
      </Form>
    );
  }
  const view = render(<App />, { wrapper: StrictMode });
  return {
    form: latest,
    state: () => latest.getState(),
    onSubmit,
    /** What `onSubmit` got last. */
    sent: () => onSubmit.mock.lastCall?.[0],
    setOptions: (next: FormOptions<any>) => view.rerender(<App {...next} />),
    unmount: view.unmount,
  };
}

export const control = (label: string | RegExp) => screen.getByLabelText<HTMLInputElement>(label);

export function type(label: string, value: string) {
  fireEvent.change(control(label), { target: { value } });
}

export const leave = (label: string) => fireEvent.blur(control(label));

export const submit = () => act(async () => void fireEvent.submit(screen.getByRole('form')));

/** What a screen reader says after a control's name. Every id that it names must exist. */
export function description(target: string | Element) {
  const element = typeof target === 'string' ? control(target) : target;
  const ids = element.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.map((id) => document.getElementById(id)!.textContent).join(' ');
}

/** Lets time pass on the fake clock. */
export const pass = (ms: number) => act(async () => void (await vi.advanceTimersByTimeAsync(ms)));

export function withFakeClock() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

/** Fails a test in which React, or anything else, logs an error. */
export function withoutWarnings() {
  const logged: unknown[] = [];
  beforeEach(
    () => void vi.spyOn(console, 'error').mockImplementation((...all) => logged.push(all)),
  );
  afterEach(() => {
    vi.restoreAllMocks();
    expect(logged.splice(0)).toEqual([]);
  });
}

/** A check whose requests the test answers by hand. */
export function manualCheck() {
  const requests: {
    value: unknown;
    signal: AbortSignal;
    answer(free: boolean): Promise<void>;
    fail(): Promise<void>;
  }[] = [];
  const check = (value: unknown, { signal }: { signal: AbortSignal }) =>
    new Promise<boolean>((resolve, reject) => {
      requests.push({
        value,
        signal,
        answer: (free) => act(async () => resolve(free)),
        fail: () => act(async () => reject(new Error('offline'))),
      });
    });
  return { check, requests, asked: () => requests.map(({ value }) => value) };
}

/** What a browser would post for the form on the page. */
export function postedEntries() {
  return [...document.querySelectorAll<HTMLInputElement>('form [name]')].flatMap((element) => {
    if (/checkbox|radio/.test(element.type) && !element.checked) return [];
    const options = [...element.querySelectorAll('option')].filter(({ selected }) => selected);
    const holders = element.tagName === 'SELECT' ? options : [element];
    return holders.map(({ value }) => [element.name, value] as const);
  });
}
