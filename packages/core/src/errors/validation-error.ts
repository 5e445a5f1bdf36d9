/* eslint-disable @typescript-eslint/no-explicit-any -- yup's public types have it */
import type { Params } from './issue';
import { formatMessage } from './message';

type Errors = string | ValidationError | readonly (string | ValidationError)[];

function listOf(errors: Errors): readonly unknown[] {
  return Array.isArray(errors) ? errors : errors == null ? [] : [errors];
}

function messagesOf(errors: Errors): string[] {
  const messages: string[] = [];
  for (const item of listOf(errors)) {
    if (!ValidationError.isError(item)) messages.push(item as string);
    else for (const message of item.errors) messages.push(message);
  }
  return messages;
}

function summaryOf(messages: string[]): string {
  return messages.length > 1 ? `${messages.length} errors occurred` : messages[0]!;
}

function fill(
  error: ValidationError,
  errors: Errors,
  value: unknown,
  path?: string,
  type?: string,
): ValidationError {
  const inner: ValidationError[] = [];
  for (const item of listOf(errors)) {
    if (!ValidationError.isError(item)) continue;
    if (!item.inner.length) inner.push(item);
    for (const nested of item.inner) inner.push(nested);
  }
  error.value = value;
  error.path = path;
  error.type = type;
  error.params = undefined;
  error.errors = messagesOf(errors);
  error.inner = inner;
  error.name = 'ValidationError';
  error.message = summaryOf(error.errors);
  return error;
}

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
    if (disableStack) return stacklessError(errors, value, field, type);
    // The stack's first line is written now. A message that is an object has no text for it.
    const summary = summaryOf(messagesOf(errors));
    super(typeof summary === 'string' ? summary : '');
    // As in yup, `JSON.stringify` shows the message.
    Object.defineProperty(fill(this, errors, value, field, type), 'message', { enumerable: true });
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
  return fill(Object.create(ValidationError.prototype), errors, value, path, type);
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
