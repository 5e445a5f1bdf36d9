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
import { cached } from '../cached';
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

/** What all the positions of one export share. */
class ExportState {
  /** Goes up whenever a result depends on its position, and so cannot be used at another. */
  positionReads = 0;
  private readonly kept = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly root: SchemaLike,
    readonly settings: Settings,
  ) {}

  /** A callback gives a new schema at each call. Calling it once lets a recursion be recognised. */
  once<T>(first: unknown, second: unknown, make: () => T): T {
    const kept = cached(this.kept, first, () => new Map<unknown, unknown>());
    if (!kept.has(second)) kept.set(second, make());
    return kept.get(second) as T;
  }
}

/** An object or a list, with its conditions resolved, around a position. */
export interface Container {
  position: SchemaPosition;
  schema: SchemaLike;
}

/** Where a schema stands in the one that is being exported. */
export class SchemaPosition {
  /** How many objects and lists are around it. */
  readonly depth: number;

  private constructor(
    readonly state: ExportState,
    readonly container: Container | undefined,
    /** Absent for any item of a list, or any value of a record. */
    readonly key: Segment | undefined,
    private readonly nesting: number,
    /** For a step of a sequence: the schema whose step it is. */
    readonly stepOf?: SchemaLike,
  ) {
    this.depth = container ? container.position.depth + 1 : 0;
    if (nesting > MAX_NESTING) {
      throw new JsonSchemaExportError(
        `it is nested more than ${MAX_NESTING} levels deep. A lazy() that recurses must return to a schema that was made once, inside an object or a list.`,
        this.path.slice(0, 100),
      );
    }
  }

  static root(schema: SchemaLike, settings: Settings): SchemaPosition {
    return new SchemaPosition(new ExportState(schema, settings), undefined, undefined, 0);
  }

  child(schema: SchemaLike, key: Segment | undefined): SchemaPosition {
    return new SchemaPosition(this.state, { position: this, schema }, key, this.nesting + 1);
  }

  /** The same position, for a schema inside this one's: a branch or a step. */
  inner(stepOf: SchemaLike | undefined): SchemaPosition {
    return new SchemaPosition(this.state, this.container, this.key, this.nesting + 1, stepOf);
  }

  get path(): string {
    if (!this.container) return '';
    const { position, schema } = this.container;
    if (this.key !== undefined) return appendSegment(position.path, this.key);
    return schema._def.members?.isList ? `${position.path}[]` : appendSegment(position.path, '*');
  }

  /** Its frame in a cast of the `value` option. Any item of a list is the first. */
  frame(): Frame {
    const { root, settings } = this.state;
    const { value, context, parent } = settings;
    if (!this.container) return startCast(root, value, { context, parent });
    const outer = this.container.position.frame();
    const coerced = resolveAndCoerce(frameBeside(outer, outer.raw, planOf(this.container.schema)));
    const key =
      this.key ?? (coerced.plan.members?.isList ? 0 : Object.keys(Object(coerced.input))[0]) ?? '';
    return childAt(coerced, key) ?? new Frame(outer.run, coerced, key, undefined, outer.plan);
  }

  /** Reports a rule with no equivalent. It returns only if such rules are to be left out. */
  refuse(rule: string, advice = '', target = 'JSON Schema'): undefined {
    if (this.state.settings.omit) return undefined;
    throw new JsonSchemaExportError(
      `${rule} has no equivalent in ${target}. ${advice && `${advice} `}To leave it out, pass unrepresentable: 'omit'.`,
      this.path,
    );
  }
}
