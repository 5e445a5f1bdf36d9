/**
 * Says so if text came from a file that was read in the wrong encoding. A replacement character
 * counts only beside a letter, since a pattern may well end a range with one.
 */
export function decodingProblem(text: string): string | undefined {
  if (text.slice(0, 4).includes('\0')) {
    return 'It holds NUL characters, as a UTF-16 file does when it is read as UTF-8.';
  }
  const at = text.search(/[a-z]\uFFFD|\uFFFD[a-z]/i);
  if (at < 0) return undefined;
  return `Line ${lineAt(text, at)} has the replacement character, as a file does that is read in the wrong encoding. Save it as UTF-8, or write \\uFFFD if you mean that character.`;
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}
