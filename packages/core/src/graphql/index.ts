export { fromGraphQL, type FromGraphQLOptions } from './from-graphql';
export { GraphQLImportError } from './import-error';
