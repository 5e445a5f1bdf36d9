import { parsePath, readKey } from '@fieldwise/core';
import type { AnyForm, FormState } from '@fieldwise/react';
import { type FormActivity, type FormInspection, inspectForm } from '@fieldwise/react/devtools';

type CheckState = Extract<FormActivity, { type: 'check' }>['state'];

/** One line of the timeline: the life of one check, or a sequence that stopped. */
export interface Entry {
  key: number;
  path: string;
  value: unknown;
  /** The async test that it follows. */
  id?: string;
  phases: readonly { state: CheckState; time: number }[];
  stopped?: { step: number; of: number };
}

/** All that the inspector shows of a form. */
export interface Recording extends FormInspection {
  state: FormState<unknown>;
  /** The paths whose rules ran, and those that rendered, since the last edit or submit. */
  ran: ReadonlySet<string>;
  rendered: ReadonlySet<string>;
  /** The newest first. */
  timeline: readonly Entry[];
}

const TIMELINE_LENGTH = 30;

export const isUnderWay = (state: CheckState | undefined): boolean =>
  state === 'waiting' || state === 'running';

function extend(timeline: readonly Entry[], activity: FormActivity, values: unknown): Entry[] {
  const { path } = activity;
  const value = parsePath(path).reduce<unknown>(readKey, values);
  const fresh: Entry = { key: (timeline[0]?.key ?? 0) + 1, path, value, phases: [] };
  if (activity.type === 'check') {
    const { id, state, time } = activity;
    const last = timeline.find((entry) => entry.path === path && entry.id === id);
    if (!last || !isUnderWay(last.phases.at(-1)?.state)) {
      return [{ ...fresh, id, phases: [{ state, time }] }, ...timeline];
    }
    const phases = [...last.phases, { state, time }];
    return timeline.map((entry) => (entry === last ? { ...last, phases } : entry));
  }
  const stopped = activity.type === 'ran' ? activity.stopped : undefined;
  // Typing on while the same step fails is one line, not one for each key.
  const isRepeat = timeline[0]?.path === path && timeline[0].stopped?.step === stopped?.step;
  return [{ ...fresh, stopped }, ...timeline.slice(isRepeat ? 1 : 0)];
}

/** A form as it is now, with `activity` added to what was recorded before. */
export function record(
  form: AnyForm,
  activity: readonly FormActivity[] = [],
  before?: Recording,
): Recording {
  const state = form.getState();
  const goesOn =
    before &&
    before.state.values === state.values &&
    before.state.submitCount === state.submitCount;
  const ran = new Set(goesOn ? before.ran : []);
  const rendered = new Set(goesOn ? before.rendered : []);
  let timeline = before?.timeline ?? [];
  for (const each of activity) {
    if (each.type === 'ran') ran.add(each.path);
    if (each.type === 'rendered') rendered.add(each.path);
    else if (each.type === 'check' || each.stopped) {
      timeline = extend(timeline, each, state.values).slice(0, TIMELINE_LENGTH);
    }
  }
  return { ...inspectForm(form), state, ran, rendered, timeline };
}
