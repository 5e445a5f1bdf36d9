/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Params } from './issue';
import { printValue } from './print-value';
import { memoize } from './memoize';
import { notType, notTypeText } from './not-type';

/** What every message can name. */
export interface MessageParams {
  /** The label, else the path, else `this`. */
  path: string;
  /** The printed path, whatever the label is. */
  originalPath: string;
  /** The cast value. */
  value: any;
  /** The value before it was cast. */
  originalValue: any;
  /** The schema's label, if it has one. */
  label: string;
  /** The schema's kind, such as `string`. */
  type: string;
  /** The schema's flags and settings. */
  spec: { nullable: boolean; optional: boolean; label?: string | undefined } & Record<string, any>;
}

/** A message's parameters when the test's own are not known. */
export type AnyMessageParams = MessageParams & Params;

/** Text with `${name}` placeholders, a function of the parameters, or an object kept as it is. */
export type Message<Extra extends Params = any> =
  string | ((params: Extra & MessageParams) => unknown) | Record<PropertyKey, unknown>;

/** Text at even indexes, placeholders' names at odd ones. */
const partsOf = /* @__PURE__ */ memoize((template) => template.split(/\$\{\s*(\w+)\s*\}/));

/** Whether a message names nothing but its field and this one parameter. */
export function namesOnly(message: unknown, param: string | undefined): boolean {
  if (typeof message !== 'string') return false;
  return partsOf(message).every((part, index) => !(index % 2) || part === 'path' || part === param);
}

/** Fills in a message in one pass, so that a value that looks like a placeholder stays text. */
export function formatMessage(
  message: unknown,
  params: Params,
  print: (value: unknown) => string = printValue,
): any {
  const path = params.label || params.path || 'this';
  // Copying the parameters would take longer than the rest of this common failure.
  if (message === notType) return notTypeText(path, params);
  if (typeof message === 'function') {
    return message(Object.assign({ originalPath: params.path }, params, { path }));
  }
  if (typeof message !== 'string') return message;
  const parts = partsOf(message);
  let text = parts[0]!;
  for (let index = 1; index < parts.length; index += 2) {
    const name = parts[index]!;
    const value = name === 'path' ? path : params[name === 'originalPath' ? 'path' : name];
    text += (typeof value === 'string' ? value : print(value)) + parts[index + 1]!;
  }
  return text;
}
