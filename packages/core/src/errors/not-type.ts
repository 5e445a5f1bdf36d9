import type { Params } from './issue';
import { printValue } from './print-value';

/** The English message for a value of the wrong type, in a field of this name. */
export function notTypeText(name: unknown, { type, value, originalValue }: Params): string {
  const cast = originalValue != null && originalValue !== value;
  const from = cast ? ` (cast from the value \`${printValue(originalValue, true)}\`)` : '';
  const problem =
    type === 'mixed'
      ? 'must match the configured type. The validated'
      : `must be a \`${type}\` type, but the final`;
  return `${name} ${problem} value was: \`${printValue(value, true)}\`${from}.`;
}

export const notType = (params: Params): string => notTypeText(params.path, params);
