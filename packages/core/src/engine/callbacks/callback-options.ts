import { contextOf, type Frame, noteRead, pathOf } from '../run/frame';
import { lazyOutput } from './lazy-output';

/** An object that holds the value under test, with its schema. */
export interface Ancestor {
  schema: unknown;
  value: unknown;
}

const PLACE_KEYS = ['value', 'originalValue', 'parent', 'context', 'path', 'key', 'index', 'from'];

/**
 * Where a value stands: the `options` of a `when`, `lazy`, transform or default callback. Each
 * member is worked out when it is read, so that a callback pays only for what it uses.
 */
export class Scope {
  declare readonly _frame: Frame;

  constructor(frame: Frame) {
    this._frame = frame;
  }

  /** The keys that a spread copies. */
  _keys(): string[] {
    return [...new Set([...Object.keys(this._frame.run.options), ...PLACE_KEYS])];
  }

  get value(): unknown {
    return this._frame.raw;
  }

  get originalValue(): unknown {
    return this._frame.raw;
  }

  get parent(): unknown {
    const { parent, run } = this._frame;
    noteRead(run, parent?.depth);
    return parent ? this._parentOf(parent) : run.options.parent;
  }

  /** As in yup, a row that is being cast sees its list as given. Each would else wait for the next. */
  protected _parentOf(parent: Frame): unknown {
    return parent.plan.members!.isList ? parent.input : lazyOutput(parent);
  }

  get context(): unknown {
    return contextOf(this._frame.run);
  }

  get path(): string {
    return pathOf(this._frame);
  }

  get key(): string | undefined {
    const { parent, key } = this._frame;
    return parent && typeof key === 'string' ? key : undefined;
  }

  /** The index of the nearest row. */
  get index(): number | undefined {
    let frame: Frame | undefined = this._frame;
    while (frame && typeof frame.key !== 'number') frame = frame.parent;
    return frame?.key as number | undefined;
  }

  /** The objects around the value, nearest first: raw as in yup, but cast in form mode. */
  get from(): Ancestor[] | undefined {
    const { run, extras } = this._frame;
    noteRead(run);
    const from: Ancestor[] = [];
    for (let at: Frame | undefined = extras?.step?.owner ?? this._frame; at; at = at.parent) {
      const { members, schema } = at.plan;
      // As in yup, an absent field stands for what was built in its place.
      const isCast = run.formMode || (at.raw === undefined && at.parent);
      if (members && !members.isList)
        from.push({ schema, value: isCast ? lazyOutput(at) : at.raw });
    }
    from.push(...((run.options.from ?? []) as Ancestor[]));
    return from.length ? from : undefined;
  }
}

type Members = Record<string | symbol, unknown>;

const memberOf = (scope: Scope, key: string | symbol): unknown =>
  ((key in scope ? scope : scope._frame.run.options) as unknown as Members)[key];

const AS_OBJECT: ProxyHandler<Scope> = {
  get: memberOf,
  ownKeys: (scope) => scope._keys(),
  getOwnPropertyDescriptor: (scope, key) =>
    scope._keys().includes(key as string)
      ? { get: () => memberOf(scope, key), enumerable: true, configurable: true }
      : undefined,
};

/** A scope for a user's callback: it has the caller's options too, and survives a spread. */
export function exposed<S extends Scope>(scope: S): S {
  return new Proxy<S>(scope, AS_OBJECT);
}

/** The `options` of a `when`, `lazy`, transform or default callback. */
export function callbackOptions(frame: Frame): Scope {
  return exposed(new Scope(frame));
}
