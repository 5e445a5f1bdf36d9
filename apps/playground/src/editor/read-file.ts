import { MAX_BYTES, MAX_LENGTH, TOO_LONG } from './limit.ts';

/** By its byte-order mark, else by the zero byte that UTF-16 gives a first letter in ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

const withLineFeeds = (text: string): string => text.replace(/\r{0,2}\n|\r/g, '\n');

/** A file's text, the same however it was saved. It throws rather than guess at a code page. */
export async function readFile(file: File): Promise<string> {
  const refuse = (problem: string): never => {
    throw new Error(`${file.name} ${problem}`);
  };
  if (file.size > MAX_BYTES) refuse(TOO_LONG);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = encodingOf(bytes);
  const text = withLineFeeds(new TextDecoder(encoding).decode(bytes));
  if (text.includes('\0')) refuse('is not text in UTF-8 or UTF-16. Save it as UTF-8.');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.split('\n').findIndex((each) => each.includes('\uFFFD')) + 1;
    refuse(`is not valid ${encoding.toUpperCase()} on line ${line}. Save it as UTF-8.`);
  }
  if (!text.trim()) refuse('is empty.');
  return text.length > MAX_LENGTH ? refuse(TOO_LONG) : text;
}
