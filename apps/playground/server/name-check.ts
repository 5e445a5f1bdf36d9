import { takenNames } from '../src/taken-names.ts';

const keyOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

/** Answers `?name=…` with `{ free: boolean }`, whatever the name's case and the spaces around it. */
export function GET(request: Request): Response {
  const name = new URL(request.url).searchParams.get('name');
  if (!name) return Response.json({ error: 'Give the name to check as ?name=…' }, { status: 400 });
  return Response.json({ free: !takenNames.map(keyOf).includes(keyOf(name)) });
}
