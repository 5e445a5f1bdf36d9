'use server';

import { type FormReply, validateFormData } from '@fieldwise/core';
import { redirect } from 'next/navigation';
import { isTaken, storeDraft, storeProfile } from '../../lib/database';
import { profile } from '../../lib/schema';

export async function save(_previous: FormReply | undefined, data: FormData) {
  const post = await validateFormData(profile, data, { locale: 'en' });
  if (!post.ok) return post.reply();
  if (await isTaken(post.value.name)) return post.reply({ errors: { name: 'That name is taken' } });

  const saved = await storeProfile(post.value);
  if (!saved) return post.reply({ errors: { '': 'Someone else has changed this profile' } });
  if (data.get('intent') === 'close') redirect('/done');
  return post.reply({ saved });
}

export async function saveDraft(data: FormData) {
  const post = await validateFormData(profile, data, { locale: 'en' });
  // A reply is JSON and holds the text as it was typed, so it can be stored as the draft.
  await storeDraft(post.reply({ errors: null }));
}
