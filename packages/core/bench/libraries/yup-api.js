import { isFree, readAll } from '../inputs.js';

/** The schemas as a yup user writes them. Fieldwise runs this very code. */
export function yupSchemas({ array, boolean, number, object, ref, string }) {
  return {
    form: () =>
      object({
        name: string().required().min(2),
        email: string().required().email(),
        age: number().required().integer().min(18),
        active: boolean().required(),
        address: object({
          street: string().required(),
          city: string().required(),
          zip: string()
            .required()
            .matches(/^\d{5}$/),
        }),
        tags: array(string().required()).required(),
      }),
    table: () =>
      object({
        rows: array(
          object({
            sku: string().required(),
            count: number().required().integer().min(1),
            price: number().required().min(0),
          }),
        ).required(),
      }),
    note: () =>
      object({
        title: string().trim().required(),
        text: string().required(),
        stars: number().required(),
        pinned: boolean().default(false),
      }),
    link: () =>
      object({
        id: string().required().uuid(),
        href: string().required().url(),
        seen: string().required().datetime(),
      }),
    account: () =>
      object({
        user: string().required().test('free', 'Taken', isFree),
        password: string().required(),
        again: string()
          .required()
          .oneOf([ref('password')]),
      }),
    payment: () =>
      object({
        method: string().required().oneOf(['card', 'bank']),
        number: string().when('method', { is: 'card', then: (s) => s.required().length(16) }),
        iban: string().when('method', { is: 'bank', then: (s) => s.required().min(12) }),
      }),
  };
}

const ALL_ERRORS = { abortEarly: false };

function countThrown(error) {
  if (!error.inner) throw error;
  return readAll(error.inner);
}

export function validateSync(schema, input) {
  try {
    schema.validateSync(input, ALL_ERRORS);
    return 0;
  } catch (error) {
    return countThrown(error);
  }
}

export const validate = (schema, input) =>
  schema.validate(input, ALL_ERRORS).then(() => 0, countThrown);
