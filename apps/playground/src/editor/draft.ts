import { load, save } from '../shell/storage.ts';
import { starters } from './starters.ts';

/** Text in the editor. */
export interface Text {
  text: string;
  /** It is not to run until the user says so. */
  held: boolean;
  /** The user has typed in it, so it exists nowhere else. */
  edited: boolean;
}

/** What a reload brings back. */
export interface Draft extends Text {
  /** The user's own text, which a link, a file or a starter took the place of. */
  earlier?: Text | undefined;
}

const KEY = 'editor.v1';

function readText(saved: unknown): Text | undefined {
  const { text, held, edited } = Object(saved) as Partial<Text>;
  return typeof text === 'string' ? { text, held: held !== false, edited: !!edited } : undefined;
}

/** The draft that was saved last, or else the first starter. */
export function loadDraft(): Draft {
  try {
    const saved = JSON.parse(load(KEY) ?? '') as Draft;
    const current = readText(saved);
    if (current) return { ...current, earlier: readText(saved.earlier) };
  } catch {
    // Nothing has been saved, or not by this editor.
  }
  return { text: starters.TypeScript, held: false, edited: false };
}

/** Saves a draft, and says whether the browser allowed it. */
export function saveDraft(draft: Draft): boolean {
  return save(KEY, JSON.stringify(draft));
}

/** A draft with other text in it. What the user had typed is set aside, not dropped. */
export function replaceText({ earlier, ...current }: Draft, next: Text): Draft {
  return { ...next, earlier: current.edited && current.text !== next.text ? current : earlier };
}

/** A draft with the text that was set aside back in it. */
export function restoreText({ earlier, ...current }: Draft): Draft {
  return replaceText(current, earlier ?? current);
}
