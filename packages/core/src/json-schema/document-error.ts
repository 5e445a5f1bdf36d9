/** Thrown for a document that cannot be imported. It says where, and why. */
export class JsonSchemaError extends TypeError {
  /** Tells it from other errors where `instanceof` cannot, as across copies of the package. */
  override readonly name = 'JsonSchemaError';
  /** The keyword at fault, if it is one keyword. */
  readonly keyword: string | undefined;
  /** Its place, such as `#/properties/age/minimum`, after the URI if it is in another document. */
  readonly pointer: string;

  constructor(problem: string, pointer: string, keyword?: string) {
    super(`${keyword === undefined ? 'The schema' : `"${keyword}"`} at ${pointer} ${problem}`);
    this.keyword = keyword;
    this.pointer = pointer;
  }
}
