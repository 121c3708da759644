/**
 * A project in the fragment of a link, which no server sees. Links are kept for ever, so this is a
 * stored format: `#code=`, and then in URL-safe base 64 a zlib stream. That holds one line of JSON,
 * `{ version, name, main, texts, assets }`, where `assets` lists paths and lengths, and then the
 * bytes of those in turn.
 */
import { isSource, isValidPath, LIMITS, MAX_BYTES, MAX_FILES, type Project } from './project.js';

export const LINK_PREFIX = '#code=';
const VERSION = 1;
/** Firefox opens no longer address. */
const MAX_LENGTH = 1_000_000;
const NEWLINE = 10;

interface Header extends Omit<Project, 'assets'> {
  version: number;
  assets: [path: string, length: number][];
}

class LinkError extends Error {}

export async function fragmentOf({ name, main, texts, assets }: Project): Promise<string> {
  const lengths = Object.entries(assets).map(([path, { length }]): [string, number] => [
    path,
    length,
  ]);
  const header: Header = { version: VERSION, name, main, texts, assets: lengths };
  const whole = new Blob([`${JSON.stringify(header)}\n`, ...Object.values(assets)]);
  const packed = new Response(whole.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  if ((bytes.length * 4) / 3 > MAX_LENGTH) {
    const size = Math.round(bytes.length / 1000);
    throw new Error(
      `This project packs to ${size} kB, and a link holds ${(MAX_LENGTH * 0.75) / 1000}. Download its files as a zip instead, which the playground opens too.`,
    );
  }
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

async function unpack(text: string): Promise<Uint8Array<ArrayBuffer>> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks = [];
  for (let size = 0, chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new LinkError(`The project in this link is over ${LIMITS}.`);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function parse(bytes: Uint8Array<ArrayBuffer>): Project {
  let at = bytes.indexOf(NEWLINE) + 1;
  const header: Header = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  if (header.version > VERSION) throw new LinkError('This link is from a newer playground.');
  const { name, main, texts } = header;
  const assets = header.assets.map(
    ([path, length]) => [path, bytes.slice(at, (at += length))] as const,
  );
  const paths = [...Object.keys(texts), ...assets.map(([path]) => path)];
  if (paths.length > MAX_FILES) throw new LinkError(`The project in this link is over ${LIMITS}.`);
  const isWhole =
    at === bytes.length &&
    header.assets.every(([, length]) => Number.isInteger(length) && length >= 0) &&
    paths.every(isValidPath) &&
    isSource(main) &&
    [name, texts[main], ...Object.values(texts)].every((each) => typeof each === 'string');
  if (!isWhole) throw new LinkError('This link holds no project of the playground.');
  return { name, main, texts, assets: Object.fromEntries(assets) };
}

export async function projectIn(fragment: string): Promise<Project> {
  try {
    // A link often picks up the punctuation of the sentence around it.
    return parse(await unpack(fragment.slice(LINK_PREFIX.length).replace(/[^\w-]+$/, '')));
  } catch (cause) {
    if (cause instanceof LinkError) throw cause;
    throw new Error('This link is damaged. Perhaps only a part of it was copied.', { cause });
  }
}
