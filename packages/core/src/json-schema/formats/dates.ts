import { isRealDay } from '../../formats/iso-date';

const DAY = 24 * 60;

/** RFC 3339's full-date. */
export function isDate(text: string): boolean {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return !!match && isRealDay(Number(match[1]), Number(match[2]), Number(match[3]));
}

/** RFC 3339's full-time, which has a zone. A leap second is the last one of a UTC day. */
export function isTime(text: string): boolean {
  const match =
    /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(
      text,
    );
  if (match?.[3] !== '60') return !!match;
  const minutes = (at: number): number => Number(match[at] ?? 0) * 60 + Number(match[at + 1] ?? 0);
  return (minutes(1) + (match[4] === '-' ? minutes(5) : DAY - minutes(5))) % DAY === DAY - 1;
}

export function isDateTime(text: string): boolean {
  return isDate(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && isTime(text.slice(11));
}
