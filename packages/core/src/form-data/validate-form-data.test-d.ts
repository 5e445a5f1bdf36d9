import { array, type FormReply, lazy, object, string, validateFormData } from '@fieldwise/core';
import { expectTypeOf, test } from 'vitest';

test('a post has the output of its schema, and omits only paths that it has', async () => {
  const user = object({ name: string().required(), keys: array(object({ pin: string() })) });
  const post = await validateFormData(user, new FormData(), { locale: 'de', context: { a: 1 } });
  if (post.ok) expectTypeOf(post.value.name).toEqualTypeOf<string>();
  else expectTypeOf(post.errors).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(post.reply({ omit: ['name', 'keys[].pin'] })).toEqualTypeOf<FormReply>();
  // @ts-expect-error -- a misspelt path would let its text through
  post.reply({ omit: ['nmae'] });
  await validateFormData(
    lazy(() => user),
    new URLSearchParams(),
  );
});
