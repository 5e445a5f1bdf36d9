import { number, object, string } from '@fieldwise/core';

// The page and the server both import this.
export const booking = object({
  name: string().trim().required(),
  guests: number().required().integer().min(1).max(12).default(2),
  time: string()
    .required()
    .oneOf(['18:00', '19:00', '20:00'] as const),
  voucher: string().trim().uppercase(),
});
