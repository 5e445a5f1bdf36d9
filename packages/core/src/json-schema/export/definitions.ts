import type { SchemaLike } from '../../engine';
import type { Fragment } from './clauses';
import type { Keywords } from './keywords';
import type { SchemaPosition } from './position';

/** A schema of more parts than this is written once, under a name, if it is used again. */
const MAX_REPEATED_PARTS = 100;

interface Entry {
  /** Absent while it is being converted. */
  fragment?: Fragment;
  name?: string;
}

/** The schemas that are written as `$ref`: those inside themselves, and large ones that are shared. */
export class Definitions {
  readonly named = new Map<string, Keywords>();
  private readonly entries = new Map<SchemaLike, Entry>();
  private readonly names = new Set<string>();
  private parts = 0;

  /** @param isRequired Says what a `$ref` cannot, about a schema that has not been converted yet. */
  constructor(
    private readonly isRequired: (schema: SchemaLike, position: SchemaPosition) => boolean,
  ) {}

  /** Converts a schema, or refers to it. */
  use(schema: SchemaLike, position: SchemaPosition, convert: () => Fragment): Fragment {
    const partsBefore = this.parts;
    this.parts++;
    if (position.stepOf) return convert();
    const known = this.entries.get(schema);
    if (known) {
      const required = known.fragment?.required ?? this.isRequired(schema, position);
      return this.refer(known, position, required);
    }
    const entry: Entry = {};
    const { positionReads } = position.state;
    this.entries.set(schema, entry);
    const fragment = convert();
    entry.fragment = fragment;
    if (entry.name) {
      if (fragment.clauses.length)
        position.refuse('a condition that reads outside a recursive schema');
      return this.refer(entry, position, fragment.required);
    }
    const isLarge = this.parts - partsBefore > MAX_REPEATED_PARTS;
    const isTied = fragment.clauses.length || position.state.positionReads > positionReads;
    if (!isLarge || isTied) this.entries.delete(schema);
    return fragment;
  }

  private refer(entry: Entry, position: SchemaPosition, required: boolean): Fragment {
    entry.name ??= this.newName(position);
    if (entry.fragment) this.named.set(entry.name, entry.fragment.schema);
    return { schema: { $ref: `#/$defs/${entry.name}` }, required, clauses: [] };
  }

  private newName(position: SchemaPosition): string {
    const stem = /[a-z][a-z\d]*/i.exec(position.path.split('.').at(-1) ?? '')?.[0] ?? 'schema';
    let name = stem;
    for (let count = 2; this.names.has(name); count++) name = `${stem}${count}`;
    this.names.add(name);
    return name;
  }
}
