import type { ValidationError } from '../../errors/validation-error';
import { resolveValue } from '../conditions/reference';
import { cast } from '../run/cast';
import type { Frame } from '../run/frame';
import { type ErrorOptions, errorOf, makeIssue, originalOf } from '../run/issues';
import type { TestUse } from '../run/run';
import { CallbackOptions } from './callback-options';
import { lazyOutput } from './lazy-output';

const OWN_KEYS = [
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

/** What the errors of a form's tests were made from, so that a kept answer can be worded anew. */
export const createdErrors = /* @__PURE__ */ new WeakMap<
  ValidationError,
  { options: ErrorOptions; message: unknown }
>();

/** A test's second argument and its `this`. Its functions work when they are taken off it. */
export class EngineTestContext extends CallbackOptions<TestUse> {
  /** Made when `signal` is first read, or when the test is aborted. */
  declare private _controller: AbortController | undefined;

  override _keys(): string[] {
    return OWN_KEYS;
  }

  protected override _parentValue(parent: Frame): unknown {
    return this._outputOf(parent);
  }

  /**
   * `from` holds raw values, among which a test may look for its own row, and a stand-in is not
   * that row. The root is in no list, and in form mode `from` holds the same stand-ins.
   */
  protected override _outputOf(frame: Frame): unknown {
    const { formMode, trial } = frame.run;
    const needsIdentity = frame.parent && !formMode && !trial;
    return needsIdentity ? cast(frame) : lazyOutput(frame);
  }

  _abort(): void {
    this._controller ??= new AbortController();
    this._controller.abort();
  }

  get type(): string | undefined {
    return this._place.test.name;
  }

  override get value(): unknown {
    return this._place.value;
  }

  override get originalValue(): unknown {
    return originalOf(this._frame, this._place.value);
  }

  get schema(): unknown {
    return this._frame.plan.schema;
  }

  get signal(): AbortSignal {
    const { signal } = this._frame.run.options;
    if (signal) return signal;
    this._controller ??= new AbortController();
    return this._controller.signal;
  }

  /** The caller's options, with where the value stands, so that they can be passed on to a schema. */
  get options(): object {
    const { run } = this._frame;
    const { value, originalValue, parent, path, key, index, from } = this;
    return {
      ...run.options,
      ...(run.tracker && { context: this.context }),
      ...(run.sync && { sync: true }),
      ...(from && { from }),
      // As in yup, a child's value has been cast by its parent, and is not to be cast again.
      ...(this._frame.parent && { strict: true, value, originalValue, parent, path, key, index }),
    };
  }

  get resolve(): (value: unknown) => unknown {
    return (value) => resolveValue(value, this._frame);
  }

  get createError(): (options?: ErrorOptions) => ValidationError {
    return (options = {}) => {
      const { frame, test, value } = this._place;
      const error = errorOf(makeIssue(frame, test, value, options), value);
      if (frame.run.tracker) createdErrors.set(error, { options, message: error.message });
      return error;
    };
  }
}
