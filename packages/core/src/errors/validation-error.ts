/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Params } from './issue';
import { formatMessage } from './message';

type Errors = string | ValidationError | readonly (string | ValidationError)[];

/** What the throwing methods throw, and what a test may return. */
export class ValidationError extends Error {
  /** The value that was tested. */
  declare value: any;
  /** Where it failed; `''` at the root. An error that collects others has none. */
  declare path?: string;
  /** The name of the test that failed. */
  declare type?: string;
  /** What the message could name, such as the test's limit. */
  declare params?: Params;
  /** Every message. */
  declare errors: string[];
  /** With `abortEarly: false`, one error for each failure. */
  declare inner: ValidationError[];

  /** Fills in a message's placeholders, or calls it. */
  static formatError(message: unknown, params: Params): any {
    return formatMessage(message, params);
  }

  /** Whether this is a ValidationError, from any copy of the library. */
  static isError(error: any): error is ValidationError {
    return error?.name === 'ValidationError';
  }

  constructor(errors: Errors, value?: any, field?: string, type?: string, disableStack?: boolean) {
    const contents = stacklessError(errors, value, field, type);
    if (disableStack) return contents;
    // The stack's first line is written now. A message that is an object has no text for it.
    super(typeof contents.message === 'string' ? contents.message : '');
    // As in yup, `JSON.stringify` shows the message.
    Object.assign(Object.defineProperty(this, 'message', { enumerable: true }), contents);
  }

  static {
    this.prototype.name = 'ValidationError';
  }

  get [Symbol.toStringTag](): string {
    return 'Error';
  }
}

/** A ValidationError that skips `Error`'s constructor: a stack costs more than a whole run. */
export function stacklessError(
  errors: Errors,
  value: unknown,
  path?: string,
  type?: string,
): ValidationError {
  const messages: string[] = [];
  const inner: ValidationError[] = [];
  for (const item of Array.isArray(errors) ? errors : errors == null ? [] : [errors]) {
    if (ValidationError.isError(item)) {
      for (const message of item.errors) messages.push(message);
      for (const nested of item.inner.length ? item.inner : [item]) inner.push(nested);
    } else messages.push(item as string);
  }
  const error: ValidationError = Object.create(ValidationError.prototype);
  error.value = value;
  error.path = path;
  error.type = type;
  error.params = undefined;
  error.errors = messages;
  error.inner = inner;
  error.name = 'ValidationError';
  error.message = messages.length > 1 ? `${messages.length} errors occurred` : messages[0]!;
  return error;
}

/**
 * Makes a ValidationError from messages or other errors, to throw or to return from a test.
 *
 * @example createError(['Too short', 'Too plain'], password, 'password', 'strength');
 */
export function createError(
  errors: Errors,
  value?: unknown,
  field?: string,
  type?: string,
): ValidationError {
  return new ValidationError(errors, value, field, type);
}
