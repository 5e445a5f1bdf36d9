import { MAX_BYTES, MAX_LENGTH, TOO_LONG } from './limit.ts';

// Version 1 is `#v1.` and the text as UTF-8, gzipped, in base64url without padding. Links live for
// ever, so another format takes another number. gzip's checksum is what notices damage.
const VERSION = 1;

const DAMAGED = 'This link is damaged, perhaps cut short when it was copied. Ask for it again.';

/** The fragment, with its `#`, of a link that carries some text. */
export async function toFragment(text: string): Promise<string> {
  if (text.length > MAX_LENGTH) throw new Error(`The text ${TOO_LONG}`);
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Unpacks a payload, but no further than just past the limit. */
async function unpack(payload: string): Promise<string> {
  // Mail programs wrap and escape long links. `atob` passes over the white space.
  const binary = atob(decodeURIComponent(payload).replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
  let start = 0;
  // Fed in slices, since a few kilobytes can unpack to megabytes.
  const slices = new ReadableStream<BufferSource>({
    pull: (out) =>
      start < bytes.length ? out.enqueue(bytes.slice(start, (start += 1024))) : out.close(),
  });
  const reader = slices
    .pipeThrough(new DecompressionStream('gzip'))
    .pipeThrough(new TextDecoderStream('utf-8', { fatal: true, ignoreBOM: true }))
    .getReader();
  let text = '';
  while (text.length <= MAX_LENGTH) {
    const { done, value } = await reader.read();
    if (done) break;
    text += value;
  }
  return text;
}

/** The text that a link's fragment carries. It throws with a message for the user. */
export async function fromFragment(fragment: string): Promise<string> {
  const [, version, payload = ''] = /^#v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (!version) throw new Error(DAMAGED);
  if (Number(version) !== VERSION) {
    throw new Error(
      `This link has format ${version}, and this playground reads format ${VERSION}.`,
    );
  }
  if (payload.length > 2 * MAX_BYTES) throw new Error(`This link's text ${TOO_LONG}`);
  const text = await unpack(payload).catch((cause: unknown) => {
    throw new Error(DAMAGED, { cause });
  });
  if (text.length > MAX_LENGTH) throw new Error(`This link's text ${TOO_LONG}`);
  return text;
}
