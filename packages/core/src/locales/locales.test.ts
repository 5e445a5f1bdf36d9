import {
  array,
  boolean,
  date,
  defaultLocale,
  type LocaleObject,
  number,
  object,
  ref,
  setLocale,
  string,
} from '@fieldwise/core';
import * as packs from '@fieldwise/core/locales';
import { afterEach, describe, expect, test } from 'vitest';
import { DOCUMENT_MESSAGES } from '../json-schema/document-messages';

const { ar, de, ja, pl, ru } = packs;

afterEach(() => setLocale(defaultLocale));

function messageOf(schema: any, value: unknown, messages?: LocaleObject, locale?: string) {
  const options = { mode: 'form', messages, locale } as const;
  const result = object({ x: schema }).safeValidateSync({ x: value }, options);
  return result.issues?.[0]?.message;
}

const ENGLISH: any = { ...defaultLocale, document: DOCUMENT_MESSAGES };
/** `types` is English nouns, and `value` is written as yes or no. */
const REWORDED = ['types', 'value'];

test('there is a pack for each language', () => {
  expect(Object.keys(packs).sort().join(' ')).toBe('ar de es fr hi it ja ko nl pl pt ru tr zh');
});

describe.each(Object.entries(packs))('%s', (_language, pack: any) => {
  test.each(Object.keys(ENGLISH))('has every key and placeholder of the group %s', (group) => {
    expect(Object.keys(pack[group]).sort()).toEqual(Object.keys(ENGLISH[group]).sort());
    for (const [key, english] of Object.entries(ENGLISH[group])) {
      const template = typeof english === 'string' ? english : '${path}';
      const names = [...template.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => name!);
      const params = Object.fromEntries(names.map((name) => [name, `<${name}>`]));
      const message = pack[group][key];
      const text =
        typeof message === 'function' ? message(params) : message.replace('${path}', '<path>');
      for (const name of names.filter((name) => !REWORDED.includes(name))) {
        expect(text, `${group}.${key}`).toContain(`<${name}>`);
      }
      expect(text, `${group}.${key}`).not.toMatch(/undefined|\$\{|#/);
    }
  });
});

test.each([
  [de, 1, 'X muss mindestens 1 Eintrag haben'],
  [de, 2, 'X muss mindestens 2 Einträge haben'],
  [ru, 21, 'X: выберите минимум 21 элемент'],
  [ru, 3, 'X: выберите минимум 3 элемента'],
  [ru, 11, 'X: выберите минимум 11 элементов'],
  [pl, 22, 'X: podaj co najmniej 22 elementy'],
  [pl, 21, 'X: podaj co najmniej 21 elementów'],
  [ar, 2, 'X: يجب ألا يقل عن عنصرين'],
  [undefined, 1, 'X field must have at least 1 item'],
])('a count takes its plural (%#)', (pack, min, expected) => {
  expect(messageOf(array().min(min), [], pack)).toBe(expected);
});

test('a limit is written as the locale writes it, with every digit', () => {
  const schema = number().max(1234.56789);
  expect(messageOf(schema, 2000, de)).toBe('X darf höchstens 1.234,56789 sein');
  expect(messageOf(schema, 2000, de, 'de-CH')).toMatch(/^X darf höchstens 1.234\.56789 sein$/);
  for (const limit of [new Date(2024, 4, 3), '2024-05-03']) {
    expect(messageOf(date().min(limit), '2020-01-01', de)).toBe(
      'X darf nicht vor dem 03.05.2024 liegen',
    );
  }
  expect(messageOf(date().min(new Date(2024, 4, 3, 9, 5)), '2020-01-01', ja)).toBe(
    'Xは2024/05/03 9:05以降にしてください',
  );
});

test('a limit that is a ref is written as its value', () => {
  const schema = object({ least: number(), x: number().min(ref('least')) });
  const { issues } = schema.safeValidateSync({ least: '1500', x: 1 }, { messages: de });
  expect(issues![0]!.message).toBe('x muss mindestens 1.500 sein');
});

test('a value of the wrong type is told what is wanted', () => {
  expect(messageOf(number(), 'many', de)).toBe('X muss eine Zahl sein');
  expect(messageOf(object(), 3, de)).toBe('X ist ungültig');
  expect(messageOf(boolean().isTrue(), false, de)).toBe('X muss „Ja“ sein');
});

test('a label that looks like a placeholder stays text', () => {
  expect(messageOf(string().min(2).label('${min} $& #'), 'a', de)).toBe(
    '${min} $& # muss mindestens 2 Zeichen lang sein',
  );
});

test('setLocale takes a pack, and defaultLocale takes it back', () => {
  setLocale(de);
  expect(messageOf(string().required(), '')).toBe('X ist ein Pflichtfeld');
  setLocale(defaultLocale);
  expect(messageOf(string().required(), '')).toBe('X is a required field');
});

test('English is mended in a form, and stays as yup has it elsewhere', () => {
  const schema = date().max('2024-05-03');
  expect(messageOf(schema, '2030-01-01')).toBe('X field must be earlier than 2024-05-03');
  expect(() => schema.validateSync('2030-01-01')).toThrow('must be at earlier than');
  expect(() => array().min(1).validateSync([])).toThrow('at least 1 items');
});

test('a locale may have an underscore, and one that is unknown yields to the pack', () => {
  expect(messageOf(number().max(1000), 2000, de, 'de_DE')).toBe('X darf höchstens 1.000 sein');
  expect(messageOf(date().min('2024-05-03'), '2020-01-01', de, 'xx')).toContain('03.05.2024');
});

test('a checkbox that must be ticked is not told "true"', () => {
  expect(messageOf(boolean().oneOf([true]), false, de)).toBe('X muss einer dieser Werte sein: Ja');
  expect(messageOf(boolean().notOneOf([false]), false, de)).toMatch(/: Nein$/);
});
