import { gunzipSync } from 'fflate';
import { errorAt } from '../../file/locate.js';

const MAX_BYTES = 50_000_000;

/** The text of an SVG or SVGZ file, in the encoding that its first bytes or its declaration name. */
export function decodeSvg(source: string | Uint8Array): string {
  if (typeof source === 'string') return source.replace(/^\uFEFF/, '');
  const bytes = source[0] === 0x1f && source[1] === 0x8b ? inflate(source) : source;
  if (bytes.length > MAX_BYTES) throw tooLarge();
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding).decode(bytes);
  } catch {
    throw errorAt('', 0, `The encoding "${encoding}" is unknown. Save the file as UTF-8.`);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (!text.includes('<svg')) throw errorAt('', 0, 'This is not an SVG file.');
    const reason = `This is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`;
    throw errorAt(text, text.indexOf('\uFFFD'), reason);
  }
}

function tooLarge(): Error {
  return errorAt('', 0, `This SVG is over the limit of ${MAX_BYTES / 1e6} MB.`);
}

function inflate(bytes: Uint8Array): Uint8Array {
  try {
    // The last four bytes give the size, and no more than that is unpacked.
    const size = new DataView(Uint8Array.from(bytes.subarray(-4)).buffer).getUint32(0, true);
    if (size <= MAX_BYTES) return gunzipSync(bytes);
  } catch {
    throw errorAt('', 0, 'This compressed file is damaged.');
  }
  throw errorAt('', 0, `This compressed file is damaged, or holds over ${MAX_BYTES / 1e6} MB.`);
}

function encodingOf(bytes: Uint8Array): string {
  // XML begins with an ASCII character, so UTF-16 shows itself even without a byte-order mark.
  const [first, second] = bytes;
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]{1,40})["']/.exec(head)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return !declared || /^utf-?(8|16)/i.test(declared) ? 'utf-8' : declared;
}
