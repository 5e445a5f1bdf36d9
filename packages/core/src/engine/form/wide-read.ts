// A rule that goes through a long list would pay for a frame and a recorded read for each value in
// it. Past the first few rows, what needs no frame is cast where it lies, and is recorded once for
// its whole column. The rule then runs again when that field changes in any row.
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import { isPlain } from '../../path/values';
import { Output } from '../callbacks/lazy-output';
import { type LazyContents, lazyProxy } from '../callbacks/lazy-proxy';
import { resolveAndCoerce } from '../conditions/cycles';
import { isConditional, layoutOf, type Plan, positionOf } from '../model/plan';
import { childAt } from '../run/children';
import type { ContainerFrame, Frame, WideRead } from '../run/frame';
import { segmentsOf } from '../run/paths';
import { transform } from '../run/transform';
import { isBlank } from './form-mode';
import type { ReadTracker } from './types';

/** Whether a plan casts a value that is filled in without a look at anything else. */
function castsAlone({ def, ref }: Plan): boolean {
  const { spec, skip, transforms } = def;
  if (ref || skip || isConditional(def) || spec.strip || spec.strict || spec.formRules)
    return false;
  return transforms.every((each) => each.builtIn);
}

/** What form mode makes of text, a number or a boolean, or nothing if it is blank or another thing. */
function castFilled(plan: Plan, raw: unknown, list: Frame): unknown {
  const { type } = plan.def;
  if (typeof raw === 'object' || isBlank(raw, type)) return undefined;
  const value = transform(plan, raw, list);
  return isBlank(value, type) ? undefined : value;
}

/** The rows of one list, during one run. */
class Rows implements WideRead {
  readonly outputs: (object | undefined)[];
  private readonly segments: readonly Segment[];
  /** The plan of each field that has been read, or `null` where it needs frames. */
  private readonly columns = new Map<string, Plan | null>();

  constructor(
    readonly list: ContainerFrame,
    private readonly item: Plan,
    private readonly values: unknown[],
    private readonly reads: ReadTracker,
    private readonly anyRow: unknown,
  ) {
    this.outputs = new Array<undefined>(values.length);
    this.segments = segmentsOf(list);
  }

  row(index: number): unknown {
    const { item, list } = this;
    const raw = this.values[index];
    if (!item.members) return castFilled(item, raw, list);
    const known = this.outputs[index];
    if (known) return known;
    if (!isPlain(raw) || Array.isArray(raw) || transform(item, raw, list) !== raw) return undefined;
    const output = lazyProxy(new Row(this, index, raw));
    this.outputs[index] = output;
    return output;
  }

  /** A field of a row, or nothing if that needs a frame. */
  field(index: number, row: object, key: string): unknown {
    const plan = this.column(key);
    if (!plan) return undefined;
    const raw = plan.def.spec.compute ? this.computed(index, key) : readKey(row, key);
    return castFilled(plan, raw, this.list);
  }

  private computed(index: number, key: string): unknown {
    const { tracker, trial, ignoresConditions } = this.list.run;
    if (trial || ignoresConditions) return undefined;
    return tracker?.computedValues?.get([...this.segments, index, key])?.value;
  }

  private column(key: string): Plan | null {
    const known = this.columns.get(key);
    if (known !== undefined) return known;
    const layout = this.item.members && layoutOf(this.item.members);
    const named = layout?.plans[positionOf(layout, key) ?? -1];
    const plan = named && !named.members && castsAlone(named) ? named : null;
    if (plan) this.reads.read(this.reads.child(this.anyRow, key), 'value');
    this.columns.set(key, plan);
    return plan;
  }
}

/** A row's lazy output, which makes the row's frame only for what cannot be cast without one. */
class Row implements LazyContents {
  readonly list = false;

  constructor(
    private readonly rows: Rows,
    private readonly index: number,
    private readonly raw: object,
  ) {}

  get(key: string): unknown {
    return this.rows.field(this.index, this.raw, key) ?? this.framed().get(key);
  }

  has(key: string): boolean {
    return this.framed().has(key);
  }

  keys(): string[] {
    return this.framed().keys();
  }

  private framed(): Output {
    const frame = childAt(this.rows.list, this.index) as Frame;
    return new Output(resolveAndCoerce(frame) as ContainerFrame);
  }
}

/** Starts to read a list by columns, if it is a form's and its rows are all of one plain kind. */
export function readWide(list: ContainerFrame): WideRead | undefined {
  const { item, plans } = layoutOf(list.plan.members);
  const source = list.run.tracker?.sourceOf(list.input);
  if (!item || plans.length || list.strictness || !source?.reads.anyRow) return undefined;
  const isPlainKind = item.members
    ? !item.members.isList && !item.readsOthers
    : !item.def.spec.compute;
  if (!isPlainKind || !castsAlone(item)) return undefined;
  const { reads, place, real } = source;
  const anyRow = source.reads.anyRow(place);
  reads.read(anyRow, 'value');
  return new Rows(list, item, real as unknown[], reads, anyRow);
}
