import { array, boolean, type InferType, mixed, number, object, string } from '@fieldwise/core';

export const profile = object({
  version: number().required(),
  name: string().trim().required(),
  age: number().integer().min(13),
  plan: string().required().oneOf(['free', 'pro', 'team']),
  newsletter: boolean(),
  links: array(object({ id: string(), url: string().required().url() })).required(),
  photo: mixed((value) => value instanceof File),
  password: string()
    .min(8)
    .label('New password')
    .meta({ field: { type: 'password' } }),
});

export type Profile = InferType<typeof profile>;
