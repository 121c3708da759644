/* eslint-disable no-control-regex -- File signatures are binary. */
import { MAX_SOURCE_SIZE, TOO_LARGE } from './source.js';

const OTHER_FORMATS: [signature: RegExp, what: string][] = [
  [
    /^[FCZ]WS[\x01-\x3f][^]{0,3}[\0-\x08]/,
    'a compiled SWF movie; Twips needs its ActionScript source',
  ],
  [/^\xd0\xcf/, 'a Flash authoring (FLA) file; copy its scripts into an .as file'],
  [/^PK\x03\x04/, 'a ZIP archive, such as an FLA or SWC file; Twips needs the ActionScript source'],
];

const KANA = /[\u3041-\u30ff]/;
const NEVER_TYPED = /[\ue000-\uf8ff\u0080-\u009f]/;

/** Throws if `encoding` is not a name that `--encoding` takes. */
export function checkEncoding(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new Error(
      `There is no encoding called ${encoding}. Try utf-8, shift_jis or windows-1252.`,
    );
  }
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Decoding as a stream avoids a shortcut in Node that takes Windows-1252 for Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The encoding that a byte-order mark declares, or that the zero bytes of ASCII give away. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(start))
    throw new Error('this file is UTF-32; save it as UTF-8');
  if (/^(?:\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return 'utf-16le';
  return /^(?:\xfe\xff|\0[^\0]\0[^\0])/.test(start) ? 'utf-16be' : undefined;
}

/**
 * Chooses between the two old encodings in which ActionScript is usually found. An accented letter
 * and the letter after it are often valid Shift-JIS too, but only as a lone kanji.
 */
function decodeLegacy(bytes: Uint8Array, warn: (message: string) => void): string {
  const japanese = decode(bytes, 'shift_jis') ?? '';
  const wide = japanese.match(/[\u3000-\u9fff\uff01-\uff5e]/g)?.length ?? 0;
  const highBytes = bytes.reduce((count, byte) => count + (byte >> 7), 0);
  const looksJapanese =
    KANA.test(japanese) || (wide > 0 && highBytes > wide && !/[\uff61-\uff9f]/.test(japanese));
  const isJapanese = looksJapanese && !NEVER_TYPED.test(japanese);
  const text = isJapanese ? japanese : decode(bytes, 'windows-1252')!;
  if (isJapanese ? !KANA.test(text) : /\P{ASCII}{4}/u.test(text)) {
    const guess = isJapanese ? 'Shift-JIS' : 'Windows-1252';
    warn(`this file is not UTF-8, and is read as ${guess}; if that is wrong, give --encoding`);
  }
  return text;
}

/**
 * The text of an ActionScript file, however it was saved. A byte-order mark outranks `encoding`;
 * without either, the encoding is told from the bytes, and `warn` hears of a doubtful guess. Throws
 * for a file of another kind, and says which.
 */
export function decodeSource(
  bytes: Uint8Array,
  encoding?: string,
  warn: (message: string) => void = () => {},
): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw new Error(`this is ${other[1]}`);
  if (bytes.length > MAX_SOURCE_SIZE) throw new Error(TOO_LARGE);

  const certain = evidentEncoding(bytes);
  if (!certain && bytes.includes(0) && !/^utf-?16/i.test(encoding ?? '')) {
    throw new Error('this is a binary file, not ActionScript');
  }
  const chosen = certain ?? encoding;
  const text = decode(bytes, chosen ?? 'utf-8') ?? (certain ? undefined : decode(bytes, 'utf-8'));
  if (text === undefined && chosen) throw new Error(`this file is not valid ${chosen}`);
  // Old DOS editors end a file with Ctrl-Z.
  return (text ?? decodeLegacy(bytes, warn)).replace(/\cZ$/, '');
}
