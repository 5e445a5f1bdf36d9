import type { FormInspection } from '@fieldwise/react/devtools';
import type { ReactElement } from 'react';
import { type Line, linesOf } from './print-lines.ts';

/** The inspector must not be what makes a large form slow. */
const MAX_LINES = 60;

/** A value, printed much as JSON. */
export function ValueView({ value }: { value: unknown }): ReactElement {
  const lines: Line[] = [];
  for (const line of linesOf(value)) if (lines.push(line) > MAX_LINES) break;
  return (
    <pre tabIndex={0}>
      {lines.slice(0, MAX_LINES).map(({ head, text, kind, comma }, index) => (
        <span key={index} className="row">
          {head}
          <span data-kind={kind}>{text}</span>
          {comma}
        </span>
      ))}
      {lines.length > MAX_LINES && `… cut after ${MAX_LINES} lines`}
    </pre>
  );
}

/** `form.errors`, with the messages that the user can see marked. */
export function ErrorMap({ errors }: Pick<FormInspection, 'errors'>): ReactElement {
  if (!errors.length) return <pre>{'{}'}</pre>;
  return (
    <pre tabIndex={0}>
      <span className="row">{'{'}</span>
      {errors.slice(0, MAX_LINES).map(({ path, message, shown, cause }, index) => (
        <span key={path} className="row" data-shown={shown}>
          {`  ${JSON.stringify(path)}: ${JSON.stringify(message)}`}
          {index < errors.length - 1 && ','}
          {cause instanceof Error && <i>{` // ${cause.message}`}</i>}
        </span>
      ))}
      {errors.length > MAX_LINES ? `… and ${errors.length - MAX_LINES} more` : '}'}
    </pre>
  );
}
