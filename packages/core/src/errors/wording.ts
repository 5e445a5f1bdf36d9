import { hasNodeEnv, type Process } from './development';
import type { Issue } from './issue';
import type { LocaleObject } from './locale';

declare const process: Process;

/** An issue as `translate` gets it: its message is whatever the schema gave, text or not. */
export interface UntranslatedIssue extends Omit<Issue, 'message'> {
  /** The schema's message. When it is an object, `params.defaultMessage` has the default text. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its shape is the app's own
  message: any;
}

/** The options that decide how messages and labels read. */
export interface Wording {
  /** A language pack, or any messages shaped like `setLocale`'s. */
  messages?: LocaleObject | undefined;
  /** How a pack writes the numbers and dates in its messages. Default: as its own language does. */
  locale?: string | undefined;
  /** Gives the text for an issue, or nothing to keep its message. */
  translate?: ((issue: UntranslatedIssue) => string | null | undefined) | undefined;
  /** In a form, gives the text for a field's label, or nothing to keep it. Messages then use it. */
  label?: ((path: string, label: string) => string | null | undefined) | undefined;
}

/** Whether a page cannot show a message. It can show a React element. */
export function needsTranslation(message: unknown): boolean {
  return typeof message === 'object' && message !== null && !('$$typeof' in message);
}

const warnedPaths = /* @__PURE__ */ new Set<string>();

function warnUntranslated({ path }: Issue): void {
  const field = path.replace(/\[\d+\]/g, '[]');
  if (warnedPaths.has(field)) return;
  warnedPaths.add(field);
  console.warn(
    `Fieldwise: the message at "${path}" is an object, so the default message is shown. Give the form a \`translate\` option that makes text of it: translate: ({ message }) => t(message.key).`,
  );
}

/** An issue whose message a page can show. */
export function translated<T extends Issue>(issue: T, translate: Wording['translate']): T {
  const message = translate?.(issue) ?? issue.message;
  if (!needsTranslation(message)) return message === issue.message ? issue : { ...issue, message };
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') warnUntranslated(issue);
  return { ...issue, message: issue.params.defaultMessage };
}
