import { expect, test } from 'vitest';
import { examples } from './catalog.ts';
import { guides, guideUrl } from './guides.ts';

test('the guide of every example exists', () => {
  const named = examples.map(({ guide }) => guide);
  expect(named.filter((guide) => !guides.has(guideUrl(guide)))).toEqual([]);
});
