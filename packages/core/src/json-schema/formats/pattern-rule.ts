import type { Rule } from '../../engine';
import { MATCHES } from '../../schema/string-rules';

/** A document's pattern. Nobody who fills in a form is helped by reading a regular expression. */
export const PATTERN: Rule = { ...MATCHES, formMessage: '${path} is not in the expected format' };
