// Compiled against yup's declarations and against ours. Some of these names are ours too.
import * as yup from 'yup';

declare module 'yup' {
  /* eslint-disable @typescript-eslint/no-unused-vars -- merging needs the same type parameters */
  interface Schema<TType, TContext, TDefault, TFlags> {
    hint(text: string): this;
  }
  interface StringSchema<TType, TContext, TDefault, TFlags> {
    slug(): this;
    unique(list: string[]): this;
    sequence(checks: (() => yup.Schema)[], stop: boolean): this;
  }
  interface NumberSchema {
    even(): NumberSchema;
  }
  interface ArraySchema<TIn, TContext, TDefault, TFlags> {
    unique(message: string, by?: (item: any) => unknown): this;
    distinct(deep: boolean): this;
  }
  interface ObjectSchema<TIn, TContext, TDefault, TFlags> {
    atLeastOne(keys: (keyof TIn)[]): this;
  }
  interface MixedSchema<TType, TContext, TDefault, TFlags> {
    maxSize(bytes: number): this;
  }
  interface DateSchema<TType, TContext, TDefault, TFlags> {
    weekday(): this;
  }
  interface CustomSchemaMetadata {
    placeholder?: string;
  }
}

yup.addMethod(yup.string, 'slug', function () {
  return this.matches(/^[a-z-]+$/);
});
yup.addMethod<yup.NumberSchema>(yup.number, 'even', function () {
  return this.test('even', (value) => !value || value % 2 === 0);
});
yup.addMethod(yup.array, 'unique', function (message: string) {
  return this.test('unique', message, (list) => new Set(list).size === list?.length);
});
yup.addMethod(yup.object, 'atLeastOne', function (keys: string[]) {
  return this.test((value: any) => keys.some((key) => value[key]));
});
yup.addMethod(yup.Schema, 'hint', function (placeholder: string) {
  return this.meta({ placeholder });
});

export const post: yup.ObjectSchema<{ slug: string }> = yup
  .object({
    slug: yup.string().required().slug().hint('a-b').unique([]).sequence([], true),
    pages: yup.number().even(),
    tags: yup.array(yup.string()).unique('Twice').distinct(true),
    cover: yup.mixed().maxSize(1),
    day: yup.date().weekday(),
  })
  .atLeastOne(['slug']);
export const stillSchemas: yup.Schema[] = [yup.string(), yup.array()];
// @ts-expect-error the merged interface has no such key
yup.string().meta({ other: 1 });
