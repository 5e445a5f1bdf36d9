import { type ASTNode, getLocation, type SourceLocation } from 'graphql';

/** Thrown for GraphQL types that cannot be imported. It says where, and why. */
export class GraphQLImportError extends TypeError {
  /** Tells it from other errors where `instanceof` cannot, as across copies of the package. */
  override readonly name = 'GraphQLImportError';
  /** The type or field at fault, such as `UserInput.email`. */
  readonly coordinate: string | undefined;
  /** Its place in the SDL text, where there is one. */
  readonly location: { readonly line: number; readonly column: number } | undefined;

  constructor(problem: string, coordinate?: string, location?: SourceLocation) {
    const line = location && `line ${location.line}, column ${location.column}`;
    const place = coordinate && line ? `${coordinate} (${line})` : (coordinate ?? line);
    super(place ? `At ${place}: ${problem}` : problem);
    this.coordinate = coordinate;
    this.location = location;
  }
}

/** Stops the import with a problem at a place that the function already knows. */
export type Refuse = (problem: string) => never;

export function refusalAt(coordinate: string | undefined, node?: ASTNode | null): Refuse {
  return (problem) => {
    const location = node?.loc && getLocation(node.loc.source, node.loc.start);
    throw new GraphQLImportError(problem, coordinate, location);
  };
}
