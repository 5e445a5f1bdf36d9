// What a form library is built from: one field's run, and the helpers that it shares with the core.
export {
  type Answer,
  type AsyncTest,
  type Check,
  type CheckInputs,
  describeField,
  type FieldDescription,
  type FieldLimits,
  type FieldOptions,
  type FieldReport,
  type ReadKind,
  validateField,
  type ValidateFieldOptions,
} from '../engine';
export { hasNodeEnv, type Process } from '../errors/development';
export { type FormWord, localeVersion } from '../errors/locale';
export { formWord } from '../errors/words';
export { isReply, replyValues } from '../form-data/read-reply';
export { parseControlDate } from '../formats/control-date';
export { withAsciiDomain } from '../formats/email-address';
export { formatLocaleNumber, parseLocaleNumber } from '../formats/locale-number';
export { optionKey, valueKey } from '../formats/option-key';
export { readKey, writeKey } from '../path/access';
export { parsePath, printPath, type Segment } from '../path/segments';
export { copyValue, isFilled, isPlain, isSameContent } from '../path/values';
export { unavailableMessage } from './unavailable-message';
