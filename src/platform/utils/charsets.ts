import { warnOnce } from '../../lang/index.js';
import { decodeUtf8 } from './utf8.js';

const QUESTION_MARK = 63;

function decoderFor(charSet: string): TextDecoder {
  try {
    return new TextDecoder(charSet);
  } catch {
    warnOnce(`The character set "${charSet}" is unknown, so UTF-8 is used.`);
    return new TextDecoder();
  }
}

export function decodeText(bytes: Uint8Array, charSet: string): string {
  const decoder = decoderFor(charSet);
  return decoder.encoding === 'utf-8' ? decodeUtf8(bytes) : decoder.decode(bytes);
}

export function encodeText(text: string, charSet: string): Uint8Array {
  const decoder = decoderFor(charSet);
  if (decoder.encoding === 'utf-8') return new TextEncoder().encode(text);
  if (decoder.encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) {
      view.setUint16(2 * i, text.charCodeAt(i), decoder.encoding === 'utf-16le');
    }
    return new Uint8Array(view.buffer);
  }
  const table = tableFor(decoder);
  return Uint8Array.from([...text].flatMap((character) => table.get(character) ?? QUESTION_MARK));
}

const tables = new Map<string, Map<string, number[]>>();

/** Browsers encode only UTF-8, so this inverts a decoder by trying every one and two bytes. */
function tableFor(decoder: TextDecoder): Map<string, number[]> {
  const known = tables.get(decoder.encoding);
  if (known) return known;
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length !== 1 || character === '\ufffd') return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (learn(lead)) continue;
    for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  tables.set(decoder.encoding, table);
  return table;
}
