import type { Message } from '../../errors/message';
import { readKey } from '../../path/access';
import { isIndex, parsePath, type Segment } from '../../path/segments';

export type KeywordMessages = Readonly<Record<string, Message | undefined>>;

interface Pattern {
  id: string;
  /** What is left of its path. `*` is any key or index, and `**` any number of them. */
  rest: readonly string[];
  messages: KeywordMessages;
}

/** The user's messages that apply at one location or below it. Locations with equal ones share a schema. */
export class Messages {
  readonly id: string;
  private readonly patterns: readonly Pattern[];

  static from(byPath: Iterable<[string | string[], KeywordMessages]>): Messages {
    const patterns = [...byPath].map(([path, messages], index): Pattern => {
      const rest = Array.isArray(path)
        ? path
        : parsePath(path.replace(/\[\*?\]/g, '["*"]')).map(String);
      return { id: String(index), rest, messages };
    });
    const vagueness = ({ rest }: Pattern): number =>
      rest.reduce((sum, key) => sum + (key === '**' ? 100 / rest.length : Number(key === '*')), 0);
    return new Messages(patterns.sort((a, b) => vagueness(a) - vagueness(b)));
  }

  private constructor(patterns: readonly Pattern[]) {
    const started = patterns.flatMap((pattern) =>
      pattern.rest[0] === '**' ? [advanced(pattern), pattern] : [pattern],
    );
    this.patterns = [...new Map(started.map((pattern) => [pattern.id, pattern])).values()];
    this.id = this.patterns.map(({ id }) => id).join(' ');
  }

  at(key: Segment): Messages {
    if (!this.patterns.length) return this;
    return new Messages(
      this.patterns.flatMap((pattern) => {
        const [next] = pattern.rest;
        if (next === '*' || next === String(key)) return [advanced(pattern)];
        // A list's index may be left out of a path.
        const stays = next === '**' || (typeof key === 'number' && !!next && !isIndex(next));
        return stays ? [pattern] : [];
      }),
    );
  }

  /** The message for the first of these keywords that has one here. */
  find(...keywords: string[]): Message | undefined {
    for (const { rest, messages } of this.patterns) {
      for (const keyword of rest.length ? [] : keywords) {
        const message = readKey(messages, keyword);
        if (message !== undefined) return message as Message;
      }
    }
    return undefined;
  }
}

function advanced({ id, rest, messages }: Pattern): Pattern {
  return { id: `${id}+`, rest: rest.slice(1), messages };
}
