import {
  array,
  type InferType,
  number,
  object,
  string,
} from '@fieldwise/core';
import type { FormValues } from '@fieldwise/react';

const cities: Record<string, string[]> = {
  France: ['Lyon', 'Paris'],
  Italy: ['Milan', 'Rome', 'Turin'],
};

const line = object({
  // The server gives it. A new row has none yet.
  id: number(),
  item: string().trim().required(),
  quantity: number().required().integer().min(1).default(1),
});

export const order = object({
  title: string().trim().required(),
  country: string().required().oneOf(Object.keys(cities)),
  city: string()
    .required()
    .when('country', ([country], city) =>
      city.oneOf(cities[country] ?? []),
    ),
  notes: string().trim(),
  lines: array(line).required().min(1, 'Add at least one line'),
});

export type Order = InferType<typeof order>;

/** What the server holds may be a draft, with anything missing. */
export type StoredOrder = FormValues<Order>;
