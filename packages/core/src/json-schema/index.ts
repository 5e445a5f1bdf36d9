export { JsonSchemaError } from './document-error';
