import type { Language } from './language.ts';

/** A text to start from in each language. */
export const starters: Record<Language, string> = {
  TypeScript: `import { array, boolean, object, string } from '@fieldwise/core';

// There is no network in here, so this stands in for a server.
async function isFree(name: string) {
  await new Promise((done) => setTimeout(done, 400));
  return name !== 'admin';
}

export default object({
  team: string().sequence([
    (s) => s.required().min(3),
    (s) => s.unique('That name is taken', isFree),
  ]),
  paid: boolean().label('Paid plan'),
  billingEmail: string()
    .email()
    .when('paid', {
      is: true,
      then: (s) => s.required(),
      otherwise: (s) => s.skip(),
    }),
  members: array(
    object({
      name: string().required(),
      role: string().oneOf(['Admin', 'Guest']).default('Guest'),
    }).label('Member'),
  ).distinct('name'),
});
`,
  'JSON Schema': `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "type": "object",
  "required": ["name", "price"],
  "properties": {
    "name": { "type": "string", "title": "Product name" },
    "price": { "type": "number", "exclusiveMinimum": 0 },
    "size": { "enum": ["S", "M", "L"] },
    "tags": {
      "type": "array",
      "items": { "type": "string", "title": "Tag" },
      "uniqueItems": true
    }
  }
}
`,
  OpenAPI: `openapi: 3.1.0
info: { title: Pet shop, version: '1' }
components:
  schemas:
    Order:
      type: object
      required: [id, email, pet]
      properties:
        id: { type: integer, readOnly: true }
        email: { type: string, format: email }
        delivery: { type: string, format: date-time }
        pet:
          oneOf:
            - $ref: '#/components/schemas/Cat'
            - $ref: '#/components/schemas/Dog'
          discriminator: { propertyName: kind }
    Cat:
      type: object
      properties:
        kind: { type: string }
        indoors: { type: boolean }
    Dog:
      type: object
      required: [size]
      properties:
        kind: { type: string }
        size:
          oneOf:
            - { const: 1, title: Small }
            - { const: 2, title: Large }
`,
  GraphQL: `enum Role {
  READER
  AUTHOR
}

input UserInput {
  email: String! @constraint(format: "email")
  age: Int @constraint(min: 13)
  role: Role! = READER
  invitedBy: UserInput
}
`,
};
