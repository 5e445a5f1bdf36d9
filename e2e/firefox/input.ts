import { test } from '@playwright/test';
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { KeyInput, Keyboard } from 'puppeteer-core';

export interface Upload {
  name: string;
  buffer: Buffer;
}

/** Presses a key, or a chord such as `Shift+Tab`. */
export async function press(keyboard: Keyboard, chord: string): Promise<void> {
  const keys = chord.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key)) as KeyInput[];
  for (const key of keys) await keyboard.down(key);
  for (const key of keys.toReversed()) await keyboard.up(key);
}

/** Firefox takes files only from the disk. Gives their paths. */
export async function saveUploads(uploads: Upload | Upload[]): Promise<string[]> {
  const { outputDir } = test.info();
  await mkdir(outputDir, { recursive: true });
  const folder = await mkdtemp(join(outputDir, 'upload-'));
  const files = [uploads].flat();
  for (const { name, buffer } of files) await writeFile(join(folder, name), buffer);
  return files.map(({ name }) => join(folder, name));
}

/**
 * Runs in the page. Focuses a control and selects its text, to be typed over. One that is no text
 * box, such as a date or a slider, gets its value at once, and the answer is `true`.
 */
export function prepareToFill(element: Element, text: string): boolean {
  const input = element as HTMLInputElement;
  input.focus();
  if (!/^(?:date|time|range|color)/.test(input.type)) {
    input.select();
    return false;
  }
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}
