/** A replacement character counts only beside a letter, since a pattern may well end a range with one. */
const MISREAD_LETTER = /[a-z]\uFFFD|\uFFFD[a-z]/i;

/** The keywords whose text is compared with data, or becomes data. */
const DECIDING = /^(?:const|enum|default|pattern|required|dependentRequired|dependencies|\$ref)$/;
const NAMING = /^(?:properties|patternProperties|dependentSchemas)$/;

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split('\n').length;
}

/** Says so if text is a UTF-16 file that was read as UTF-8. */
export function utf16Problem(text: string): string | undefined {
  if (!text.slice(0, 4).includes('\0')) return undefined;
  return 'It holds NUL characters, as a UTF-16 file does when it is read as UTF-8.';
}

/** Says so if a part of some text, which starts at `start`, was read in the wrong encoding. */
export function misreadProblem(text: string, part: string, start: number): string | undefined {
  const at = part.search(MISREAD_LETTER);
  if (at < 0) return undefined;
  return `Line ${lineAt(text, start + at)} has the replacement character, as a file does that is read in the wrong encoding. Save it as UTF-8, or write \\uFFFD if you mean that character.`;
}

/** An object or a list that a scan of JSON text is inside of. */
interface Level {
  /** All that it holds is compared with data. */
  isData: boolean;
  /** Its keys are the names of properties, and no keywords. */
  holdsNames: boolean;
  key: string;
}

/** As {@link misreadProblem}, for the strings of a valid JSON document that could change a verdict. */
export function misreadKeywordProblem(json: string): string | undefined {
  if (!json.includes('\uFFFD')) return undefined;
  const outer: Level[] = [];
  let level: Level = { isData: false, holdsNames: false, key: '' };
  for (const { 0: token, 1: colon, index } of json.matchAll(
    /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|[{}[\]]/g,
  )) {
    const isKeyword = !level.isData && !level.holdsNames;
    const isData = level.isData || (isKeyword && DECIDING.test(level.key));
    if (token === '{' || token === '[') {
      outer.push(level);
      // `dependencies` holds lists of names, and also schemas.
      const holdsSchemas = isKeyword && level.key === 'dependencies';
      const holdsNames = holdsSchemas || (isKeyword && NAMING.test(level.key));
      const isNameList = level.holdsNames && token === '[';
      level = { isData: (isData && !holdsSchemas) || isNameList, holdsNames, key: '' };
    } else if (token === '}' || token === ']') {
      level = outer.pop() ?? level;
    } else {
      const matters = colon ? !isKeyword : isData;
      const problem = matters && misreadProblem(json, token, index);
      if (problem) return problem;
      if (colon) level.key = token.slice(1, token.lastIndexOf('"'));
    }
  }
  return undefined;
}
