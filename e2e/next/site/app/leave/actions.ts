'use server';

import { redirect } from 'next/navigation';

export async function leave({ reason }: { reason: string }) {
  redirect(`/done?${new URLSearchParams({ reason })}`);
}
