import { type Frame, isList } from '../run/frame';
import { pathOf } from '../run/paths';
import { contextOf, noteRead } from '../run/read-scope';
import { lazyOutput } from './lazy-output';

/** An object that holds the value under test, with its schema. */
export interface Ancestor {
  schema: unknown;
  value: unknown;
}

const OWN_KEYS = ['value', 'originalValue', 'parent', 'context', 'path', 'key', 'index', 'from'];

/**
 * Where a value stands: the `options` of a `when`, `lazy`, transform or default callback. Each
 * member is worked out when it is read, so that a callback pays only for what it uses.
 */
export class CallbackOptions<Place extends { frame: Frame } = { frame: Frame }> {
  declare protected readonly _place: Place;

  constructor(place: Place) {
    this._place = place;
  }

  /** On the fast path it is made only now. */
  get _frame(): Frame {
    return this._place.frame;
  }

  /** The keys that a spread copies. */
  _keys(): string[] {
    return [...new Set([...Object.keys(this._frame.run.options), ...OWN_KEYS])];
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
    return parent ? this._parentValue(parent) : run.options.parent;
  }

  /** As in yup, a row that is being cast sees its list as given. Each would else wait for the next. */
  protected _parentValue(parent: Frame): unknown {
    return isList(parent) ? parent.input : lazyOutput(parent);
  }

  protected _outputOf(frame: Frame): unknown {
    return lazyOutput(frame);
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
    for (let at: Frame | undefined = this._frame; at; at = at.parent) {
      if (typeof at.key === 'number') return at.key;
    }
    return undefined;
  }

  /** The objects around the value, nearest first: raw as in yup, but cast in form mode. */
  get from(): Ancestor[] | undefined {
    const { run, extras } = this._frame;
    noteRead(run);
    const from: Ancestor[] = [];
    for (let at: Frame | undefined = extras?.step?.owner ?? this._frame; at; at = at.parent) {
      const { members, schema } = at.plan;
      if (!members || members.isList) continue;
      // As in yup, an absent field stands for what was built in its place.
      const isCast = run.formMode || (at.raw === undefined && at.parent);
      from.push({ schema, value: isCast ? this._outputOf(at) : at.raw });
    }
    from.push(...((run.options.from ?? []) as Ancestor[]));
    return from.length ? from : undefined;
  }
}

function readOption(options: CallbackOptions, key: string | symbol): unknown {
  const source: object = key in options ? options : options._frame.run.options;
  return (source as Record<string | symbol, unknown>)[key];
}

const PLAIN_OBJECT: ProxyHandler<CallbackOptions> = {
  get: readOption,
  ownKeys: (options) => options._keys(),
  getOwnPropertyDescriptor(options, key) {
    if (!options._keys().includes(key as string)) return undefined;
    return { get: () => readOption(options, key), enumerable: true, configurable: true };
  },
};

/** What a user's callback is handed: it has the caller's options too, and survives a spread. */
export function asPlainObject<T extends CallbackOptions>(options: T): T {
  return new Proxy<T>(options, PLAIN_OBJECT);
}

/** The `options` of a `when`, `lazy`, transform or default callback. */
export function callbackOptions(frame: Frame): CallbackOptions {
  return asPlainObject(new CallbackOptions({ frame }));
}
