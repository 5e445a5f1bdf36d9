/** The text of a control whose value JSON cannot stand for. */
export interface ReplyText {
  /** The field's path. */
  readonly path: string;
  /** What was typed, or the key of the option that was chosen. */
  readonly text: string;
  /** How the text is read. A `wholeDate` was not typed: its controls each showed a part of it. */
  readonly type: 'number' | 'date' | 'wholeDate' | 'option';
}

/** A server's answer to a post, for the `reply` option of `useSchemaForm`. It is plain JSON. */
export interface FormReply {
  /** Tells one reply from the next, so that a form applies each once. */
  readonly replyId: string;
  /** There are no errors. */
  readonly ok: boolean;
  /** The first message at each path. The root's path is `''`. */
  readonly errors: Readonly<Record<string, string>>;
  /** What was posted, unless the reply has `saved` or the post was past a limit. */
  readonly posted?: unknown;
  /** The record that was saved. */
  readonly saved?: unknown;
  /** Something of `saved` was left out by `omit`. */
  readonly isPartial?: boolean;
  /** The numbers, dates and options of `posted` or `saved`, as their controls hold them. */
  readonly texts: readonly ReplyText[];
}
