import type { FormInspection } from '@fieldwise/react/devtools';
import type { ReactElement } from 'react';

const MAX_ARROWS = 8;
const MAX_LETTERS = 19;
const WIDTH = 380;
const BOX = { width: 144, height: 22, pitch: 28 };

interface ReadsGraphProps extends Pick<FormInspection, 'reads'> {
  /** The paths whose rules have just run. */
  ran: ReadonlySet<string>;
}

const nameOf = (path: string): string => path || 'the form';

/** An arrow from each reader to what it reads. In a large form, those of the last edit come first. */
export function ReadsGraph({ reads, ran }: ReadsGraphProps): ReactElement {
  if (!reads.length) return <p className="empty">No field reads another at the moment.</p>;
  const isLive = ({ reader, source }: (typeof reads)[number]): boolean =>
    ran.has(reader) && ran.has(source);
  const ranked = reads.length > MAX_ARROWS ? [...reads.filter(isLive), ...reads] : reads;
  const arrows = [...new Set(ranked)].slice(0, MAX_ARROWS);
  const has = (reader: string, source: string): boolean =>
    arrows.some((arrow) => arrow.reader === reader && arrow.source === source);
  // Drawn faint, so that a chain of conditions looks like a chain and not like a mesh.
  const isChained = ({ reader, source }: (typeof reads)[number]): boolean =>
    arrows.some(
      (first) =>
        first.reader === reader &&
        has(first.source, source) &&
        !has(first.source, reader) &&
        !has(source, first.source),
    );
  const readers = [...new Set(arrows.map(({ reader }) => reader))];
  const sources = [...new Set(arrows.map(({ source }) => source))];
  const height = Math.max(readers.length, sources.length) * BOX.pitch;
  const yOf = (column: string[], path: string): number =>
    (height / column.length) * (column.indexOf(path) + 0.5);

  const boxes = (column: string[], x: number): ReactElement[] =>
    column.map((path) => (
      <g key={path} data-live={ran.has(path)} transform={`translate(${x} ${yOf(column, path)})`}>
        <rect y={-BOX.height / 2} width={BOX.width} height={BOX.height} rx={6} />
        <text x={BOX.width / 2}>
          {path.length > MAX_LETTERS ? `…${path.slice(1 - MAX_LETTERS)}` : nameOf(path)}
        </text>
      </g>
    ));
  const story = arrows.map(({ reader, source }) => `${nameOf(reader)} reads ${nameOf(source)}`);
  const [from, to] = [BOX.width + 1, WIDTH - BOX.width - 3];
  return (
    <div className="graph">
      <svg viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={story.join('; ')}>
        {arrows.map((arrow, index) => {
          const [y1, y2] = [yOf(readers, arrow.reader), yOf(sources, arrow.source)];
          const curve = `M${from} ${y1}C${WIDTH / 2} ${y1} ${WIDTH / 2 - 10} ${y2} ${to} ${y2}`;
          return (
            <path
              key={index}
              data-live={isLive(arrow)}
              data-chained={isChained(arrow)}
              d={`${curve}m-5-4l5 4-5 4`}
            />
          );
        })}
        {boxes(readers, 1)}
        {boxes(sources, WIDTH - BOX.width - 1)}
      </svg>
      {reads.length > MAX_ARROWS && (
        <p>and {(reads.length - MAX_ARROWS).toLocaleString('en')} more</p>
      )}
    </div>
  );
}
