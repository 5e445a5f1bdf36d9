import {
  childAt,
  Frame,
  frameBeside,
  planOf,
  resolveAndCoerce,
  type SchemaLike,
  startCast,
} from '../../engine';
import { appendSegment, type Segment } from '../../path/segments';
import { JsonSchemaExportError } from './export-error';

/** How deep schemas may nest, branches and steps included. */
const MAX_NESTING = 400;

/** What one export was asked for. */
export interface Settings {
  value: unknown;
  context: unknown;
  /** What the root's own conditions read. */
  parent?: unknown;
  /** Leave out a rule that has no equivalent, rather than throw. */
  omit: boolean;
  /** Resolve even the conditions that `if` could express. */
  resolveAll?: boolean;
  /** Call a `lazy` that reads its value even when there is none. */
  tryLazies?: boolean;
  /** Describe what a cast takes or gives, rather than what a strict run passes. */
  side?: 'input' | 'output';
}

/** What all the places of one export share. */
class Shared {
  /** Goes up whenever a result depends on its place, and so cannot be used at another. */
  placeReads = 0;
  private readonly kept = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly root: SchemaLike,
    readonly settings: Settings,
  ) {}

  /** A callback gives a new schema at each call. Calling it once lets a recursion be recognised. */
  once<T>(first: unknown, second: unknown, make: () => T): T {
    let kept = this.kept.get(first);
    if (!kept) this.kept.set(first, (kept = new Map()));
    if (!kept.has(second)) kept.set(second, make());
    return kept.get(second) as T;
  }
}

/** An object or a list, with its conditions resolved, around a place. */
export interface Holder {
  place: Place;
  schema: SchemaLike;
}

/** Where a schema stands in the one that is being exported. */
export class Place {
  /** How many objects and lists are around it. */
  readonly depth: number;

  private constructor(
    readonly shared: Shared,
    readonly holder: Holder | undefined,
    /** Absent for any item of a list, or any value of a record. */
    readonly key: Segment | undefined,
    private readonly nesting: number,
    /** For a step of a sequence: the schema whose step it is. */
    readonly stepOf?: SchemaLike,
  ) {
    this.depth = holder ? holder.place.depth + 1 : 0;
    if (nesting > MAX_NESTING) {
      throw new JsonSchemaExportError(
        `it is nested more than ${MAX_NESTING} levels deep. A lazy() that recurses must return to a schema that was made once, inside an object or a list.`,
        this.path.slice(0, 100),
      );
    }
  }

  static root(schema: SchemaLike, settings: Settings): Place {
    return new Place(new Shared(schema, settings), undefined, undefined, 0);
  }

  child(container: SchemaLike, key: Segment | undefined): Place {
    return new Place(this.shared, { place: this, schema: container }, key, this.nesting + 1);
  }

  /** The same place, for a schema inside this one's: a branch or a step. */
  inner(stepOf: SchemaLike | undefined): Place {
    return new Place(this.shared, this.holder, this.key, this.nesting + 1, stepOf);
  }

  get path(): string {
    if (!this.holder) return '';
    const { place, schema } = this.holder;
    if (this.key !== undefined) return appendSegment(place.path, this.key);
    return schema._def.members?.isList ? `${place.path}[]` : appendSegment(place.path, '*');
  }

  /** Its frame in a cast of the `value` option. Any item of a list is the first. */
  frame(): Frame {
    const { root, settings } = this.shared;
    const { value, context, parent } = settings;
    if (!this.holder) return startCast(root, value, { context, parent });
    const outer = this.holder.place.frame();
    const container = resolveAndCoerce(frameBeside(outer, outer.raw, planOf(this.holder.schema)));
    const key =
      this.key ??
      (container.plan.members?.isList ? 0 : Object.keys(Object(container.input))[0]) ??
      '';
    return childAt(container, key) ?? new Frame(outer.run, container, key, undefined, outer.plan);
  }

  /** Reports a rule with no equivalent. It returns only if such rules are to be left out. */
  refuse(rule: string, advice = '', target = 'JSON Schema'): undefined {
    if (this.shared.settings.omit) return undefined;
    throw new JsonSchemaExportError(
      `${rule} has no equivalent in ${target}. ${advice && `${advice} `}To leave it out, pass unrepresentable: 'omit'.`,
      this.path,
    );
  }
}
