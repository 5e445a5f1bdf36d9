import type { SchemaLike } from '../../engine';
import type { Fragment } from './clauses';
import type { Keywords } from './keywords';
import type { Place } from './place';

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
  constructor(private readonly isRequired: (schema: SchemaLike, place: Place) => boolean) {}

  /** Converts a schema, or refers to it. */
  use(schema: SchemaLike, place: Place, convert: () => Fragment): Fragment {
    const partsBefore = this.parts++;
    if (place.stepOf) return convert();
    const known = this.entries.get(schema);
    if (known) {
      const required = known.fragment?.required ?? this.isRequired(schema, place);
      return this.refer(known, place, required);
    }
    const entry: Entry = {};
    const { placeReads } = place.shared;
    this.entries.set(schema, entry);
    const fragment = (entry.fragment = convert());
    if (entry.name) {
      if (fragment.clauses.length)
        place.refuse('a condition that reads outside a recursive schema');
      return this.refer(entry, place, fragment.required);
    }
    const isLarge = this.parts - partsBefore > MAX_REPEATED_PARTS;
    const isTied = fragment.clauses.length || place.shared.placeReads > placeReads;
    if (!isLarge || isTied) this.entries.delete(schema);
    return fragment;
  }

  private refer(entry: Entry, place: Place, required: boolean): Fragment {
    entry.name ??= this.newName(place);
    if (entry.fragment) this.named.set(entry.name, entry.fragment.schema);
    return { schema: { $ref: `#/$defs/${entry.name}` }, required, clauses: [] };
  }

  private newName(place: Place): string {
    const stem = /[a-z][a-z\d]*/i.exec(place.path.split('.').at(-1)!)?.[0] ?? 'schema';
    let name = stem;
    for (let count = 2; this.names.has(name); count++) name = `${stem}${count}`;
    this.names.add(name);
    return name;
  }
}
