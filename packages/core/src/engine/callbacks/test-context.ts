import type { ValidationError } from '../../errors/validation-error';
import type { Test } from '../model/definition';
import type { Frame } from '../run/frame';
import { type ErrorOptions, errorOf, makeIssue, originalOf } from '../run/issues';
import { resolveValue } from '../conditions/reference';
import { Scope } from './callback-options';
import { lazyOutput } from './lazy-output';

/** A test's second argument and its `this`. Its functions work when they are taken off it. */
export class EngineTestContext extends Scope {
  declare private readonly _test: Test;
  declare private readonly _value: unknown;
  /** Made when `signal` is first read, or when the form aborts the test. */
  declare private _controller: AbortController | undefined;

  constructor(frame: Frame, test: Test, value: unknown) {
    super(frame);
    this._test = test;
    this._value = value;
  }

  override _keys(): string[] {
    return [
      'path',
      'parent',
      'type',
      'from',
      'createError',
      'resolve',
      'options',
      'originalValue',
      'schema',
      'context',
      'signal',
    ];
  }

  protected override _parentOf(parent: Frame): unknown {
    return lazyOutput(parent);
  }

  get type(): string | undefined {
    return this._test.name;
  }

  override get value(): unknown {
    return this._value;
  }

  override get originalValue(): unknown {
    return originalOf(this._frame, this._value);
  }

  get schema(): unknown {
    return this._frame.plan.schema;
  }

  get controller(): AbortController {
    return (this._controller ??= new AbortController());
  }

  get signal(): AbortSignal {
    return this._frame.run.options.signal ?? this.controller.signal;
  }

  /** The caller's options, with the value's place, so that they can be passed on to a schema. */
  get options(): object {
    const { run, parent: holder } = this._frame;
    const { value, originalValue, parent, path, key, index, from } = this;
    const place = holder && { value, originalValue, parent, path, key, index };
    const recorded = run.tracker && { context: this.context };
    return {
      ...run.options,
      ...recorded,
      ...(run.sync && { sync: true }),
      ...(from && { from }),
      ...place,
    };
  }

  get resolve(): (value: unknown) => unknown {
    return (value) => resolveValue(value, this._frame);
  }

  get createError(): (options?: ErrorOptions) => ValidationError {
    return (options) =>
      errorOf(makeIssue(this._frame, this._test, this._value, options), this._value);
  }
}
