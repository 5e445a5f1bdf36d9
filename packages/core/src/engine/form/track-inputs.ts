import { CallbackOptions } from '../callbacks/callback-options';
import { contentsOf, type LazyContents, lazyProxy } from '../callbacks/lazy-proxy';

/** The way to one value from a callback's context, so that it can be got again in a later run. */
export interface Input {
  /** What it was taken from. Without one, that is the context. */
  readonly holder: Input | undefined;
  /** A key of that, or a question to it. */
  readonly step: string | ((holder: never) => unknown);
}

/** Told of each value that a callback took from its arguments. */
type OnInput = (input: Input, value: unknown) => void;

/** Wraps an argument. Without `input` it is the context. */
type Track = (value: unknown, input?: Input) => unknown;

type Holder = Record<string, unknown>;
type Resolve = (ref: unknown) => unknown;

/** The members of a callback's context that are not inputs of its answer. */
const NOT_INPUTS = ['signal', 'createError', 'schema', 'sync', 'mode', 'messages'];
/** The members that the engine builds afresh around live values. */
const WRAPPERS = ['options', 'from'];

const CONTEXT: Input = { holder: undefined, step: (context) => context };
const A_LIST: readonly unknown[] = [];
const AN_OBJECT = {};

/** What is compared for a value: a lazy container's contents are reported as reads of their own. */
function outline(value: unknown, contents: LazyContents | undefined): unknown {
  if (!contents) return value;
  return contents.list ? A_LIST : AN_OBJECT;
}

function follow({ holder, step }: Input, context: unknown): unknown {
  const from = holder ? follow(holder, context) : context;
  if (typeof step === 'string') return (from as Holder | undefined)?.[step];
  return step((from ?? {}) as never);
}

/** What is compared for an input, as a context has it now. */
export function readInput(input: Input, context: unknown): unknown {
  const value = follow(input, context);
  return outline(value, contentsOf(value));
}

/** An object or a list of the user's data. Which keys it has is an input too. */
class TrackedData implements LazyContents {
  readonly list: boolean;

  constructor(
    private readonly data: LazyContents,
    private readonly holder: Input,
    private readonly track: Track,
    private readonly onInput: OnInput,
  ) {
    this.list = data.list;
  }

  get(key: string): unknown {
    return this.track(this.data.get(key), { holder: this.holder, step: key });
  }

  has(key: string): boolean {
    return this.answer((data) => Object.hasOwn(data, key), this.data.has(key));
  }

  keys(): string[] {
    return this.answer(Object.keys, this.data.keys());
  }

  private answer<T>(question: (data: object) => T, answer: T): T {
    this.onInput({ holder: this.holder, step: question }, answer);
    return answer;
  }
}

/**
 * Wraps a callback's arguments to report what it takes from them. This is the level of cast values,
 * so an edit that casts to the same value is no change.
 */
export function trackInputs(onInput: OnInput): Track {
  const proxies = new Map<LazyContents, object>();

  /** Wraps the context, or something that the engine has built inside it. */
  function trackWrapper(wrapper: object, holder: Input): object {
    const list = Array.isArray(wrapper);
    function get(key: string): unknown {
      const value = (wrapper as Holder)[key];
      if (NOT_INPUTS.includes(key)) return value;
      const input = { holder, step: key };
      if (key === 'resolve') {
        return (ref: unknown) =>
          track((value as Resolve)(ref), { holder: input, step: (now: Resolve) => now(ref) });
      }
      const isWrapper = (list || WRAPPERS.includes(key)) && typeof value === 'object';
      return isWrapper && value ? trackWrapper(value, input) : track(value, input);
    }
    return lazyProxy({ list, get, has: (key) => key in wrapper, keys: () => Object.keys(wrapper) });
  }

  function track(value: unknown, input = CONTEXT): unknown {
    const contents = contentsOf(value);
    if (!contents && value instanceof CallbackOptions) return trackWrapper(value, input);
    onInput(input, outline(value, contents));
    if (!contents) return value;
    let proxy = proxies.get(contents);
    if (!proxy) {
      proxy = lazyProxy(new TrackedData(contents, input, track, onInput));
      proxies.set(contents, proxy);
    }
    return proxy;
  }

  return track;
}
