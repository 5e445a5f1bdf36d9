/** Thrown for a rule that JSON Schema cannot express. It says where, and why. */
export class JsonSchemaExportError extends TypeError {
  /** Tells it from other errors where `instanceof` cannot, as across copies of the package. */
  override readonly name = 'JsonSchemaExportError';
  /** The rule's path, such as `rows[].name`. The root's is `''`. */
  readonly path: string;

  constructor(problem: string, path: string) {
    super(`Cannot export ${path ? `"${path}"` : 'the root'}: ${problem}`);
    this.path = path;
  }
}
