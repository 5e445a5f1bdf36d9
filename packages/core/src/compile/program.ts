// The one place that turns text into code.

function run(parameter: string, body: string, argument: unknown): unknown {
  // eslint-disable-next-line no-new-func -- this is what `compile` is for
  return new Function(parameter, body)(argument);
}

let isAllowed: boolean | undefined;

/** Asked only once, since a browser reports each refusal. */
export function canGenerateCode(): boolean {
  try {
    isAllowed ??= run('given', 'return given', true) === true;
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

let programCount = 0;

/** Code that is being written. Nothing from a schema enters its text: that is handed in as data. */
export class Program {
  private readonly constants: unknown[] = [];
  private readonly functions: string[] = [];
  private nameCount = 0;

  /** The name by which the code reads a value. */
  constant(value: unknown): string {
    return `c${this.constants.push(value) - 1}`;
  }

  /** A name for a function, which may be called before it is defined. */
  newName(): string {
    return `f${this.nameCount++}`;
  }

  /** Adds a function of `value` and `depth`. */
  define(name: string, statements: string[]): void {
    this.functions.push(`const ${name} = (value, depth) => {\n${statements.join('\n')}\n};`);
  }

  /** Runs the code, and gives the function of this name. */
  link(name: string): unknown {
    const lines = [
      // V8 shares what it learns among programs with the same text, though their keys differ.
      `'use strict'; // ${programCount++}`,
      ...this.constants.map((_value, index) => `const c${index} = constants[${index}];`),
      ...this.functions,
      `return ${name};`,
    ];
    return run('constants', lines.join('\n'), this.constants);
  }
}
