import { warnOnce } from '../../lang/index.js';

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
  const text = decoder.decode(bytes);
  return decoder.encoding === 'utf-8' && text.includes('\ufffd') ? decodeLeniently(bytes) : text;
}

/** In Flash, a byte that starts no UTF-8 sequence reads as the character of that number. */
function decodeLeniently(bytes: Uint8Array): string {
  const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
  const decoder = new TextDecoder();
  return latin1.replace(sequence, (found, at) =>
    decoder.decode(bytes.subarray(at, at + found.length)),
  );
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
