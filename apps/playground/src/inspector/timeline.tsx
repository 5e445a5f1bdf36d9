import type { ReactElement } from 'react';
import { printLeaf } from './print-lines.ts';
import { type Entry, isUnderWay } from './recording.ts';

/** The milliseconds that a whole bar stands for. Longer checks are squeezed to fit. */
const BAR_MS = 900;

function Bar({ phases }: Pick<Entry, 'phases'>): ReactElement {
  const spans = phases.flatMap(({ state, time }, index) => {
    const end = phases[index + 1]?.time;
    return isUnderWay(state) ? { state, ms: end === undefined ? end : Math.round(end - time) } : [];
  });
  const story = spans.map(({ state, ms }) => (ms === undefined ? state : `${state} ${ms} ms`));
  if (!spans.length) return <span className="note">no request</span>;
  return (
    <span className="bar" role="img" aria-label={story.join(', ')} title={story.join(', ')}>
      {spans.map(({ state, ms }) => (
        <span
          key={state}
          data-state={state}
          data-open={ms === undefined ? '' : undefined}
          style={ms === undefined ? undefined : { flexBasis: `${(100 * ms) / BAR_MS}%` }}
        />
      ))}
    </span>
  );
}

/** What the colours of a bar mean. */
export function TimelineKey(): ReactElement {
  return (
    <>
      <span data-key="waiting">waiting</span> <span data-key="running">running</span>
    </>
  );
}

/** The life of each async check, and each place where a sequence stopped. The newest comes first. */
export function Timeline({ entries }: { entries: readonly Entry[] }): ReactElement {
  if (!entries.length) return <p className="empty">No async check or sequence has run yet.</p>;
  return (
    <ol className="timeline" tabIndex={0}>
      {entries.map(({ key, path, value, phases, stopped }) => {
        const state = phases.at(-1)?.state ?? 'stopped';
        return (
          <li key={key}>
            <code>
              {path} <span data-kind={typeof value}>{printLeaf(value ?? '')}</span>
            </code>
            {stopped ? (
              <span className="note">
                step {stopped.step + 1} of {stopped.of}
              </span>
            ) : (
              <Bar phases={phases} />
            )}
            <span className="state" data-state={state}>
              {state}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
