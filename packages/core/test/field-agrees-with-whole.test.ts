import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type Answer,
  type AnySchema,
  describeField,
  type Issue,
  printPath,
  type Segment,
  validateField,
  type ValidationError,
} from '@fieldwise/core';
import { schemas, values } from './generators';

const settings = { seed: 20261221, numRuns: 600 };
const context = { flag: true };

function errorsOf(run: Promise<unknown>) {
  return run.then(
    () => [],
    (error: ValidationError) => {
      if (!error.inner) throw error;
      return error.inner.map(({ path, type, message }) => ({ path: path!, type, message }));
    },
  );
}

/** Every path that either mode could reach. */
function pathsOf(schema: AnySchema, input: unknown, segments: Segment[] = []): Segment[][] {
  const { children, members } = describeField(schema, segments, input, { context });
  const keys = [...new Set([...children, ...members])];
  return [segments, ...keys.flatMap((key) => pathsOf(schema, input, [...segments, key]))];
}

const isUnder = (path: string, top: string) =>
  !top || path === top || path.startsWith(`${top}.`) || path.startsWith(`${top}[`);

test.each([{}, { mode: 'form' as const }, { strict: true }])(
  'validateAt reports exactly the errors of a whole run at and under its path, with %j',
  async (mode) => {
    let compared = 0;
    const options = { abortEarly: false, context, ...mode };
    await fc.assert(
      fc.asyncProperty(schemas, values, async ({ schema }, input) => {
        const whole = await errorsOf(schema.validate(input, options));
        for (const path of pathsOf(schema, input).map(printPath)) {
          const expected = whole.filter((error) => isUnder(error.path, path));
          expect(await errorsOf(schema.validateAt(path, input, options)), path).toEqual(expected);
          compared += expected.length;
        }
      }),
      settings,
    );
    expect(compared).toBeGreaterThan(settings.numRuns);
  },
);

/** What a form does: each path's own rules, children first, asking each async test once. */
async function validateEach(
  schema: AnySchema,
  input: unknown,
  segments: Segment[],
): Promise<Issue[]> {
  const answers = new Map<string, Answer>();
  for (;;) {
    const asked: Promise<unknown>[] = [];
    const report = validateField(schema, segments, input, {
      context,
      onAsync(slow) {
        if (!answers.has(slow.id))
          asked.push(slow.start().answer.then((answer) => answers.set(slow.id, answer)));
        return answers.get(slow.id);
      },
    });
    await Promise.all(asked);
    if (asked.length) continue;
    const below = await Promise.all(
      report.children.map((key) => validateEach(schema, input, [...segments, key])),
    );
    return [...below.flat(), ...report.issues];
  }
}

test("each path's own rules, taken together, are a whole run in form mode", async () => {
  const brief = (issues: Issue[] = []) =>
    issues.map(({ path, segments, type, message }) => ({ path, segments, type, message }));
  await fc.assert(
    fc.asyncProperty(schemas, values, async ({ schema }, input) => {
      const { issues } = await schema.safeValidate(input, { mode: 'form', context });
      expect(brief(await validateEach(schema, input, []))).toEqual(brief(issues));
    }),
    settings,
  );
});
