// Laws 4 to 6 where the submit is a post, and its answer a reply.
import { array, boolean, number, object, string } from '@fieldwise/core';
import { type AnyForm, Field, useFieldArray } from '@fieldwise/react';
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { hasActions, renderActionForm } from './render-action-form';
import { pass, withFakeClock, withoutWarnings } from './render-form';

withoutWarnings();
withFakeClock();

const schema = object({
  price: number(),
  open: boolean(),
  rows: array(object({ id: string(), text: string() })),
});

interface Row {
  id?: string;
  text: string;
}

/** The form as the user believes it to be. Every text that is typed is a new one. */
interface Belief {
  price: number;
  open: boolean;
  texts: string[];
}

const beliefOf = ({ price, open, rows }: any): Belief => ({
  price: Number(price),
  open: !!open,
  texts: rows.map((row: Row) => row.text),
});

const input = (name: string) => document.querySelector<HTMLInputElement>(`[name="${name}"]`)!;
const enter = (name: string, value: string) => fireEvent.change(input(name), { target: { value } });
const rowValues = (key: string) =>
  [...document.querySelectorAll<HTMLInputElement>(`[name$=".${key}"]`)].map(({ value }) => value);

const shown = (): Belief => ({
  price: Number(input('price').value),
  open: input('open').checked,
  texts: rowValues('text'),
});

function Rows({ form }: { form: AnyForm }) {
  const { rows, append, remove, move } = useFieldArray(form, 'rows');
  return (
    <>
      {rows.map(({ key, name }) => (
        <div key={key}>
          <Field name={`${name}.id`} type="hidden" />
          <Field name={`${name}.text`} />
        </div>
      ))}
      <i onClick={() => append()}>add</i>
      <i onClick={() => remove(0)}>remove</i>
      <i onClick={() => move(0, rows.length - 1)}>move</i>
    </>
  );
}

const step = fc.constantFrom(
  ...['price', 'open', 'text', 'add', 'remove', 'move'],
  ...['submit', 'submit', 'submit', 'accept', 'accept', 'revalidate', 'refuse'],
);

async function play(steps: string[]) {
  // As a server spells it.
  let record: any = { price: '12.50', open: 1, rows: ['a', 'b'].map((id) => ({ id, text: id })) };
  const page = renderActionForm(schema, { initialValues: record }, (form) => (
    <>
      <Field name="price" />
      <Field name="open" />
      <Rows form={form} />
    </>
  ));
  const belief = beliefOf(record);
  const history: Belief[] = [];
  /** The moments at which the accepted posts left. */
  const accepted: number[] = [];
  const madeUp: number[] = [];
  const ownerOfId = new Map([
    ['a', 'a'],
    ['b', 'b'],
  ]);
  /** The first text of the row that each text was typed in. */
  const rowOfText = new Map(ownerOfId);
  const unanswered: { moment: number }[] = [];
  let answered = 0;
  let unresolved = 0;

  function store(value: any) {
    const rows = value.rows.map(({ id, text }: Row) => {
      const given = id ?? `id${ownerOfId.size}`;
      if (id) expect(ownerOfId.get(id)).toBe(rowOfText.get(text));
      else expect([...ownerOfId.values()]).not.toContain(rowOfText.get(text));
      ownerOfId.set(given, rowOfText.get(text)!);
      return { id: given, text };
    });
    record = { ...value, rows };
  }

  async function answer(how: string) {
    const waiting = unanswered.shift();
    await page.posts[waiting ? answered++ : -1]?.answer((post) => {
      expect(beliefOf(post.value)).toEqual(history[waiting!.moment]);
      if (how === 'refuse') return post.reply({ errors: { '': 'Down' } });
      store(post.value);
      accepted.push(waiting!.moment);
      if (how === 'revalidate') page.revalidate(record);
      return post.reply({ saved: record });
    });
  }

  async function take(name: string) {
    const moment = history.length;
    const { texts } = belief;
    if (name === 'price') enter('price', String((belief.price = moment + 0.25)));
    if (name === 'open') {
      belief.open = !belief.open;
      fireEvent.click(input('open'));
    }
    if (/add|remove|move/.test(name)) fireEvent.click(screen.getByText(name));
    if (name === 'remove') texts.shift();
    if (name === 'move' && texts.length) texts.push(texts.shift()!);
    if (name === 'add' || (name === 'text' && texts.length)) {
      const [index, text] = [name === 'add' ? texts.length : moment % texts.length, `t${moment}`];
      rowOfText.set(text, rowOfText.get(texts[index]!) ?? text);
      enter(`rows[${index}].text`, (texts[index] = text));
    }
    history.push(structuredClone(belief));
    if (name === 'submit') {
      const carries = (at: number) =>
        at >= moment || isDeepStrictEqual(history[at], history[moment]);
      unresolved++;
      await act(async () => {
        void page.form.submit().then((ok) => {
          unresolved--;
          if (ok && !accepted.some(carries)) madeUp.push(moment);
        });
      });
    }
    if (/accept|revalidate|refuse/.test(name)) await answer(name);
    await pass(1);
    if (page.posts.length > answered + unanswered.length) unanswered.push({ moment });
    expect(shown()).toEqual(belief);
    expect(page.state().isSubmitting).toBe(unanswered.length > 0);
  }

  try {
    expect(page.state().isDirty).toBe(false);
    for (const name of [...steps, 'submit', 'accept', 'accept']) await take(name);
    expect(beliefOf(record)).toEqual(belief);
    expect(rowValues('id')).toEqual(record.rows.map((row: Row) => row.id));
    expect([page.state().isDirty, unresolved, madeUp]).toEqual([false, 0, []]);
  } finally {
    // React holds back every later transition for an action that never ends.
    for (let at = answered; at < page.posts.length; at++)
      await page.posts[at]!.answer((post) => post.reply());
    cleanup();
  }
}

test.runIf(hasActions)(
  'in any history of edits and replies, what is shown is posted, stays, and ends up stored',
  async () => {
    const histories = fc.array(step, { maxLength: 16, size: 'max' });
    await fc.assert(fc.asyncProperty(histories, play), {
      seed: 20261223,
      numRuns: 25,
      examples: [[[]]],
    });
  },
  60_000,
);
