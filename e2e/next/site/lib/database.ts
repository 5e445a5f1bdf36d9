// A stand-in for a database: one JSON file for each user, who is named by a cookie.
import type { FormReply } from '@fieldwise/core';
import { cookies } from 'next/headers';
import { randomUUID, scryptSync } from 'node:crypto';
import { readdir, readFile, rename, writeFile } from 'node:fs/promises';
import type { Profile } from './schema';

interface Account {
  profile: Omit<Profile, 'photo' | 'password'>;
  photo?: { name: string; base64: string };
  password?: { salt: string; hash: string };
  draft?: FormReply;
}

async function ownFile(): Promise<string> {
  const user = (await cookies()).get('user')?.value ?? '';
  if (!/^[\w-]+$/.test(user)) throw new Error('Nobody is signed in');
  return `${user}.json`;
}

async function read(file: string): Promise<Account> {
  return JSON.parse(await readFile(`data/${file}`, 'utf8'));
}

async function write(account: Account): Promise<void> {
  const temporary = `data/${randomUUID()}.tmp`;
  await writeFile(temporary, JSON.stringify(account));
  await rename(temporary, `data/${await ownFile()}`);
}

export async function loadAccount(): Promise<Account> {
  return read(await ownFile());
}

export async function isTaken(name: string): Promise<boolean> {
  const own = await ownFile();
  const others = (await readdir('data')).filter((file) => file.endsWith('.json') && file !== own);
  const accounts = await Promise.all(others.map(read));
  return accounts.some(({ profile }) => profile.name === name);
}

/** Resolves to the profile as it is now stored, or to nothing if its version is not the latest. */
export async function storeProfile({ photo, password, ...given }: Profile) {
  const account = await loadAccount();
  if (given.version !== account.profile.version) return undefined;
  const links = given.links.map(({ id, url }) => ({ id: id ?? randomUUID(), url }));
  account.profile = { ...given, links, version: given.version + 1 };
  if (photo) {
    const base64 = Buffer.from(await photo.arrayBuffer()).toString('base64');
    account.photo = { name: photo.name, base64 };
  }
  if (password) {
    const salt = randomUUID();
    account.password = { salt, hash: scryptSync(password, salt, 32).toString('hex') };
  }
  await write({ ...account, draft: undefined });
  return account.profile;
}

export async function storeDraft(draft: FormReply): Promise<void> {
  await write({ ...(await loadAccount()), draft });
}
