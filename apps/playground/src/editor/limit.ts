/** The longest text that the editor takes, whether typed, opened or sent by link. */
export const MAX_LENGTH = 200_000;

/** No encoding that is read needs more than three bytes for a character, or for its mark. */
export const MAX_BYTES = 3 * (MAX_LENGTH + 1);

export const TOO_LONG = `is longer than ${MAX_LENGTH.toLocaleString('en')} characters, the editor's limit.`;
