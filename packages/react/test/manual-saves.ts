import type { SubmitExtras } from '@fieldwise/react';
import { act } from '@testing-library/react';

interface ManualSave extends SubmitExtras<any> {
  sent: any;
  succeed(answer?: unknown): Promise<void>;
  fail(error?: unknown): Promise<void>;
}

/** A handler whose saves the test answers by hand. */
export function manualSaves() {
  const saves: ManualSave[] = [];
  const handler = (sent: unknown, extras: SubmitExtras<any>) =>
    new Promise((resolve, reject) => {
      saves.push({
        ...extras,
        sent,
        succeed: (answer) => act(async () => resolve(answer)),
        fail: (error = new Error('Down')) => act(async () => reject(error)),
      });
    });
  return { saves, handler };
}
