import {
  type ASTNode,
  buildASTSchema,
  type DocumentNode,
  type GraphQLError,
  type GraphQLSchema,
  isTypeDefinitionNode,
  Kind,
  Lexer,
  parse,
  Source,
  specifiedScalarTypes,
  TokenKind,
  visit,
} from 'graphql';
import { misreadProblem, utf16Problem } from '../json-schema/read/decoding';
import { GraphQLImportError, refusalAt } from './import-error';

/** How deep brackets and braces may nest. The parser recurses into each. */
const MAX_NESTING = 100;

function refuseDeepNesting(source: Source): void {
  const lexer = new Lexer(source);
  let depth = 0;
  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    if (token.kind === TokenKind.BRACKET_L || token.kind === TokenKind.BRACE_L) depth++;
    else if (token.kind === TokenKind.BRACKET_R || token.kind === TokenKind.BRACE_R) depth--;
    if (depth > MAX_NESTING) {
      const { line, column } = token;
      const problem = `Brackets are nested more than ${MAX_NESTING} levels deep.`;
      throw new GraphQLImportError(problem, undefined, { line, column });
    }
  }
}

/** Calls into `graphql`, which reads much of a schema only when asked, and reports its errors as ours. */
export function withImportErrors<T>(coordinate: string | undefined, call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (error instanceof GraphQLImportError) throw error;
    const { message, locations } = error as GraphQLError;
    const problem =
      error instanceof RangeError
        ? 'A default refers to its own type, or defaults are nested too deeply, for graphql to read.'
        : message;
    throw new GraphQLImportError(problem, coordinate, locations?.[0]);
  }
}

function coordinateOf(nodes: readonly unknown[]): string | undefined {
  const names = nodes.flatMap((node) => (node as { name?: { value: string } }).name?.value ?? []);
  return names.join('.') || undefined;
}

/** `graphql`'s own check of SDL also refuses undeclared directives, and gives no places. */
function checkNames(document: DocumentNode): void {
  const known = new Set(specifiedScalarTypes.map(({ name }) => name));
  const defined = new Set<string>();
  const define = (coordinate: string, node: ASTNode): void => {
    if (defined.has(coordinate)) refusalAt(coordinate, node)('It is defined twice.');
    defined.add(coordinate);
  };
  for (const node of document.definitions) {
    if (isTypeDefinitionNode(node)) {
      define(node.name.value, node);
      known.add(node.name.value);
    }
    if (!('fields' in node)) continue;
    for (const field of node.fields ?? []) define(`${node.name.value}.${field.name.value}`, field);
  }
  visit(document, {
    NamedType(node, _key, parent, _path, ancestors) {
      const name = node.name.value;
      if (known.has(name)) return;
      const refuse = refusalAt(coordinateOf([...ancestors, parent]), node);
      refuse(`Unknown type "${name}". Define it, or if it is a scalar, name it in \`scalars\`.`);
    },
  });
}

/** A description that was read in the wrong encoding is only ugly. A default or a limit is wrong. */
function refuseMisreadValues(document: DocumentNode, { body }: Source): void {
  if (!body.includes('\uFFFD')) return;
  visit(document, {
    StringValue({ loc }, key) {
      if (!loc || key === 'description') return;
      const problem = misreadProblem(body, body.slice(loc.start, loc.end), loc.start);
      if (problem) throw new GraphQLImportError(problem);
    },
  });
}

/** Builds SDL text. Directives need no declaration, and neither do the scalars that are named. */
export function readSdl(text: string, scalars: readonly string[]): GraphQLSchema {
  const problem = utf16Problem(text);
  if (problem) throw new GraphQLImportError(problem);
  return withImportErrors(undefined, () => {
    const source = new Source(text.replace(/^\uFEFF/, ''));
    refuseDeepNesting(source);
    const parsed = parse(source);
    refuseMisreadValues(parsed, source);
    const definitions = [...parsed.definitions];
    const declared = new Set(
      definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value),
    );
    for (const value of scalars.filter((name) => !declared.has(name))) {
      definitions.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name: { kind: Kind.NAME, value } });
    }
    const document = { ...parsed, definitions };
    checkNames(document);
    return buildASTSchema(document, { assumeValidSDL: true });
  });
}
