import { readKey } from '@fieldwise/core/binding';

/** Whether an error is only how Next.js says that it navigates. It is then left to do so. */
export function followsRedirect(error: unknown): boolean {
  if (!String(readKey(error, 'digest')).startsWith('NEXT_REDIRECT;')) return false;
  // One from a server action is under way. The router finds any other as an unhandled rejection.
  if (!readKey(error, 'handled')) void Promise.reject(error);
  return true;
}
