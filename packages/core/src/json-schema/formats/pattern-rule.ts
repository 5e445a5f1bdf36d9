import type { Rule } from '../../engine';
import { MATCHES } from '../../schema/string-rules';
import { documentMessage } from '../document-messages';

/** A document's pattern. Nobody who fills in a form is helped by reading a regular expression. */
export const PATTERN: Rule = {
  ...MATCHES,
  message: { ...MATCHES.message, inForm: documentMessage('pattern') },
};
