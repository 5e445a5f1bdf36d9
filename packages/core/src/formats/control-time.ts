// RFC 3339's time of day has an offset, and a time input has none. It shows the clock of today.
import { parseControlDate } from './control-date';

const LOCAL_TIME = /^\d\d:\d\d(:\d\d(?:\.\d+)?)?$/;

function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, '0');
}

/** `14:30` as `14:30:00+02:00`, with today's offset. Any other text stays as it is. */
export function withLocalOffset(text: string): string {
  const match = LOCAL_TIME.exec(text);
  if (!match) return text;
  const ahead = -new Date().getTimezoneOffset();
  const minutes = Math.abs(ahead);
  const offset = `${ahead < 0 ? '-' : '+'}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
  return `${text}${match[1] ? '' : ':00'}${ahead ? offset : 'Z'}`;
}

/** A time with an offset as the text of a time input, which is empty if it is no time. */
export function toLocalTime(text: string): string {
  const instant = parseControlDate(`2000-01-02T${text}`);
  const now = new Date();
  const shifted = new Date(instant.getTime() - now.getTimezoneOffset() * 60_000);
  return (
    shifted
      .toJSON()
      ?.slice('yyyy-mm-ddT'.length)
      .replace(/(?::00)?\.\d+Z$/, '') ?? ''
  );
}
