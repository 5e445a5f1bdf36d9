import type { JsonSchemaTarget } from '@fieldwise/core/json-schema';
import Ajv from 'ajv';
import AjvDraft4 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';

// An unknown keyword is still an error. These three are only about style.
const options = {
  strictTypes: false,
  strictTuples: false,
  strictRequired: false,
  ownProperties: true,
  code: { optimize: false },
};

const validators = {
  'draft-2020-12': addFormats(new Ajv2020(options)),
  'draft-07': addFormats(new Ajv(options)),
  // OpenAPI 3.0 is draft-04 with `nullable`, which Ajv knows.
  'openapi-3.0': addFormats(new AjvDraft4(options) as never),
};

export const TARGETS = Object.keys(validators) as JsonSchemaTarget[];

/** Ajv's verdict under a document, which it first checks against the target's meta-schema. */
export function ajvFor(document: object, target: JsonSchemaTarget = 'draft-2020-12') {
  const validate = validators[target].compile(document);
  return (value: unknown) => validate(value) as boolean;
}
