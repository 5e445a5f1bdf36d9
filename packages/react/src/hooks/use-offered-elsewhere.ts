import { useReducer } from 'react';
import type { Choice } from '../controls/choices';
import type { Offer, PageFields } from '../controls/elements';
import type { FieldNode } from '../store/tree/node';
import { useCommitEffect } from './use-snapshot';

function keysOf(choices: readonly Choice[]): string {
  return JSON.stringify(choices.map(({ key }) => key));
}

function rerenderAll(offers: Map<string, Offer>): void {
  for (const { rerender } of offers.values()) rerender();
}

/**
 * Several groups may share out one field's choices. This tells the others which `choices` this one
 * offers, and gives those that they offer.
 */
export function useOfferedElsewhere(
  page: PageFields,
  node: FieldNode,
  id: string,
  choices: readonly Choice[] | undefined,
): Choice[] {
  'use no memo';
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const hasOffer = !!choices;

  useCommitEffect(() => {
    if (!hasOffer) return;
    const offers = page.offers.get(node) ?? new Map<string, Offer>();
    page.offers.set(node, offers.set(id, { choices: [], rerender }));
    return () => {
      offers.delete(id);
      rerenderAll(offers);
    };
  }, [page, node, id, hasOffer]);
  useCommitEffect(() => {
    const offers = page.offers.get(node);
    const offer = offers?.get(id);
    if (!choices || !offers || !offer) return;
    // By key, as options that are written inline may be new instances at each render.
    const isNews = offers.size > 1 && keysOf(offer.choices) !== keysOf(choices);
    offer.choices = choices;
    if (isNews) rerenderAll(offers);
  });

  const offers = hasOffer ? [...(page.offers.get(node) ?? [])] : [];
  return offers.flatMap(([owner, offer]) => (owner === id ? [] : offer.choices));
}
