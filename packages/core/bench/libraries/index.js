import { isFree, readAll } from '../inputs.js';
import { validate, validateSync, yupSchemas } from './yup-api.js';

const isRepeated = ({ password, again }) => password === again;

function zodSchemas(z, prepare) {
  const text = () => z.string().min(1);
  return {
    form: () =>
      prepare(
        z.object({
          name: z.string().min(2),
          email: z.email(),
          age: z.number().int().min(18),
          active: z.boolean(),
          address: z.object({ street: text(), city: text(), zip: z.string().regex(/^\d{5}$/) }),
          tags: z.array(text()),
        }),
      ),
    table: () => {
      const row = z.object({
        sku: text(),
        count: z.number().int().min(1),
        price: z.number().min(0),
      });
      return prepare(z.object({ rows: z.array(row) }));
    },
    note: () =>
      prepare(
        z.object({
          title: z.string().trim().min(1),
          text: text(),
          stars: z.number(),
          pinned: z.boolean().default(false),
        }),
      ),
    link: () => prepare(z.object({ id: z.uuid(), href: z.url(), seen: z.iso.datetime() })),
    account: () =>
      prepare(
        z
          .object({ user: text().refine(isFree), password: text(), again: text() })
          .refine(isRepeated),
      ),
    payment: () =>
      prepare(
        z.discriminatedUnion('method', [
          z.object({ method: z.literal('card'), number: z.string().length(16) }),
          z.object({ method: z.literal('bank'), iban: z.string().min(12) }),
        ]),
      ),
  };
}

function runZod(schema, input) {
  const result = schema.safeParse(input);
  return result.success ? 0 : readAll(result.error.issues);
}

const countIssues = ({ issues }) => (issues ? readAll(issues) : 0);

async function fieldwise(prepare) {
  const core = await import('@fieldwise/core');
  const { object, string, union } = core;
  const shape = (method, fields) =>
    object({ method: string().required().oneOf([method]), ...fields });
  const payment = () =>
    union('method', [
      shape('card', { number: string().required().length(16) }),
      shape('bank', { iban: string().required().min(12) }),
    ]);
  const builders = Object.entries({ ...yupSchemas(core), payment });
  return {
    schemas: Object.fromEntries(builders.map(([name, build]) => [name, () => prepare(build())])),
    run: (schema, input) => countIssues(schema.safeValidateSync(input)),
  };
}

/** Each gives its schemas' builders, and a function that validates and counts the errors. */
export const libraries = {
  'fieldwise safeValidateSync': () => fieldwise((schema) => schema),

  async 'fieldwise compile'() {
    return fieldwise((await import('@fieldwise/core/compile')).compile);
  },

  async 'fieldwise validateSync'() {
    const api = await import('@fieldwise/core');
    return { api, schemas: yupSchemas(api), run: validateSync, runAsync: validate };
  },

  async yup() {
    const api = await import('yup');
    return { api, schemas: yupSchemas(api), run: validateSync, runAsync: validate };
  },

  async zod() {
    return { schemas: zodSchemas(await import('zod'), (schema) => schema), run: runZod };
  },

  async valibot() {
    const v = await import('valibot');
    const text = (...checks) => v.pipe(v.string(), ...(checks.length ? checks : [v.nonEmpty()]));
    const amount = (...checks) => v.pipe(v.number(), ...checks);
    const schemas = {
      form: () =>
        v.object({
          name: text(v.minLength(2)),
          email: text(v.email()),
          age: amount(v.integer(), v.minValue(18)),
          active: v.boolean(),
          address: v.object({ street: text(), city: text(), zip: text(v.regex(/^\d{5}$/)) }),
          tags: v.array(text()),
        }),
      table: () => {
        const count = amount(v.integer(), v.minValue(1));
        return v.object({
          rows: v.array(v.object({ sku: text(), count, price: amount(v.minValue(0)) })),
        });
      },
      note: () =>
        v.object({
          title: text(v.trim(), v.nonEmpty()),
          text: text(),
          stars: v.number(),
          pinned: v.optional(v.boolean(), false),
        }),
      link: () =>
        v.object({ id: text(v.uuid()), href: text(v.url()), seen: text(v.isoTimestamp()) }),
      account: () =>
        v.pipe(
          v.object({ user: text(v.nonEmpty(), v.check(isFree)), password: text(), again: text() }),
          v.check(isRepeated),
        ),
      payment: () =>
        v.variant('method', [
          v.object({ method: v.literal('card'), number: text(v.length(16)) }),
          v.object({ method: v.literal('bank'), iban: text(v.minLength(12)) }),
        ]),
    };
    return { schemas, run: (schema, input) => countIssues(v.safeParse(schema, input)) };
  },

  async 'z.compile'() {
    const z = await import('zod');
    return { schemas: zodSchemas(z, (schema) => z.compile(schema)), run: runZod };
  },

  async arktype() {
    const { type } = await import('arktype');
    const schemas = {
      form: () =>
        type({
          name: 'string >= 2',
          email: 'string.email',
          age: 'number.integer >= 18',
          active: 'boolean',
          address: { street: 'string > 0', city: 'string > 0', zip: /^\d{5}$/ },
          tags: '(string > 0)[]',
        }),
      table: () =>
        type({
          rows: type({
            sku: 'string > 0',
            count: 'number.integer >= 1',
            price: 'number >= 0',
          }).array(),
        }),
      note: () =>
        type({
          title: type('string.trim').to('string > 0'),
          text: 'string > 0',
          stars: 'number',
          pinned: 'boolean = false',
        }),
      link: () => type({ id: 'string.uuid', href: 'string.url', seen: 'string.date.iso' }),
      account: () =>
        type({
          user: type('string > 0').narrow(isFree),
          password: 'string > 0',
          again: 'string > 0',
        }).narrow(isRepeated),
      payment: () =>
        type({ method: "'card'", number: 'string == 16' }).or({
          method: "'bank'",
          iban: 'string >= 12',
        }),
    };
    function run(schema, input) {
      const result = schema(input);
      return result instanceof type.errors ? readAll(result) : 0;
    }
    return { schemas, run };
  },
};
