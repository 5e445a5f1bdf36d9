/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-declaration-merging -- yup's public types have both */
import { castValue, isRef, newRule, type Reference, type Rule } from '../engine';
import { DATE_MESSAGES } from '../errors/locale';
import type { Message } from '../errors/message';
import { parseIsoDate } from '../formats/iso-date';
import { fromLibraryDate } from '../formats/library-date';
import { parseLooseDate } from '../formats/loose-date';
import { isBuiltIn } from '../path/values';
import { builtIn, withRule } from './derive';
import { factoryOf, Schema } from './schema';
import type {
  AnyObject,
  DefaultThunk,
  Defined,
  Flags,
  Maybe,
  NotNull,
  SetFlag,
  ToggleDefault,
  UnsetFlag,
} from './types';

const INVALID_DATE = /* @__PURE__ */ new Date(NaN);

const isDate = (value: unknown): value is never =>
  isBuiltIn(value, 'Date') && !isNaN((value as Date).valueOf());

function timeOf(value: unknown, form: boolean): number {
  if (typeof value === 'number') return form ? NaN : value;
  if (Array.isArray(value)) return NaN;
  const libraryDate = fromLibraryDate(value);
  if (libraryDate) return libraryDate.getTime();
  if (form) {
    const isIso = typeof value === 'string' && /^\s*\d{4}-\d\d/.test(value);
    return isIso ? (parseIsoDate(value.trim()) ?? NaN) : NaN;
  }
  try {
    // Any other object is read by its text.
    const text = `${value}`;
    return parseIsoDate(text) ?? parseLooseDate(text);
  } catch {
    // A symbol, or an object that has no text.
    return NaN;
  }
}

const TO_DATE = /* @__PURE__ */ builtIn((value, form) => new Date(timeOf(value, form)), 'coercion');

function bound(name: 'min' | 'max', passes: (date: Date, limit: Date) => boolean): Rule {
  return newRule(name, { group: 'date', key: name, english: DATE_MESSAGES }, passes, {
    param: name,
    exclusive: true,
  });
}

// Negated, so that a limit that has since become an invalid date sets none.
const MIN = /* @__PURE__ */ bound('min', (date, limit) => !(date.valueOf() < limit.valueOf()));
const MAX = /* @__PURE__ */ bound('max', (date, limit) => !(date.valueOf() > limit.valueOf()));

/** For a limit that is no date. The message shows it as it was written, so it is cast when it runs. */
function castingLimit(rule: Rule): Rule {
  return {
    ...rule,
    needsFrame: true,
    passes(value, limit: unknown, frame) {
      const date = isDate(limit) ? limit : castValue(frame.plan.schema, limit, { assert: false });
      return !isDate(date) || rule.passes!(value, date, frame);
    },
  };
}

function withBound<S extends Schema<any, any, any, any>>(
  schema: S,
  rule: Rule,
  limit: unknown,
  message?: Message,
): S {
  if (!isRef(limit) && !isDate(limit) && !isDate(castValue(schema, limit, undefined))) {
    throw new TypeError(
      `\`${rule.name}\` must be a Date or a value that can be \`cast()\` to a Date`,
    );
  }
  return withRule(schema, isDate(limit) ? rule : castingLimit(rule), message, limit);
}

/** A schema for a `Date`. Made by `date`. */
export class DateSchema<
  TType extends Maybe<Date> = Date | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  /** A date that is not valid, for a transform to return. */
  static INVALID_DATE: Date = INVALID_DATE;

  constructor() {
    super({ type: 'date', check: isDate });
    this._def.transforms = [TO_DATE];
  }

  /** Not before this date, or the date that this text or ref gives. */
  min(min: unknown | Reference<Date>, message?: Message<{ min: string | Date }>): this {
    return withBound(this, MIN, min, message);
  }

  /** Not after this date, or the date that this text or ref gives. */
  max(max: unknown | Reference<Date>, message?: Message<{ max: string | Date }>): this {
    return withBound(this, MAX, max, message);
  }
}

export interface DateSchema<
  TType extends Maybe<Date> = Date | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  concat<TOther extends DateSchema<any, any>>(schema: TOther): TOther;
  default<D extends Maybe<TType>>(
    value: DefaultThunk<D, TContext>,
  ): DateSchema<TType, TContext, D, ToggleDefault<TFlags, D>>;
  defined(message?: Message): DateSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): DateSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): DateSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): DateSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(allowed: false): DateSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  nullable(allowed?: boolean | Message): DateSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): DateSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(strip: false): DateSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(strip?: true): DateSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

interface DateSchemaFactory {
  (): DateSchema;
  <T extends Date, TContext extends Maybe<AnyObject> = AnyObject>(): DateSchema<
    T | undefined,
    TContext
  >;
  INVALID_DATE: Date;
  prototype: DateSchema<any, any, any, any>;
}

/**
 * A schema for a valid `Date`. Text with no zone is read as local time.
 *
 * @example date().min(ref('start'));
 */
export const date: DateSchemaFactory = /* @__PURE__ */ factoryOf(
  DateSchema,
  /* @__PURE__ */ Object.assign(
    function () {
      return new DateSchema<any, any>();
    },
    { INVALID_DATE },
  ),
);
