import { decodeUtf8 } from './utf8.js';

/** Flash takes the text for a C string, which ends at NUL. */
function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(String(text).replace(/(?<!%)\0[^]*/, ''));
}

/**
 * Writes every byte of a string's UTF-8 as `%XX`, except letters and digits.
 * @flash flash.utils
 */
export function escapeMultiByte(value: string): string {
  const parts = Array.from(bytesOf(value), (byte) => {
    const character = String.fromCharCode(byte);
    if (/[A-Za-z0-9]/.test(character)) return character;
    return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  });
  return parts.join('');
}

/**
 * Undoes `escapeMultiByte`. A broken escape is dropped, up to the character that breaks it.
 * @flash flash.utils
 */
export function unescapeMultiByte(value: string): string {
  const escaped = Array.from(bytesOf(value), (byte) => String.fromCharCode(byte)).join('');
  const plain = escaped.replace(/%(?:([\da-f]{2})|[\da-f]?[^]?)/gi, (_, digits) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : '',
  );
  return decodeUtf8(Uint8Array.from(plain, (character) => character.charCodeAt(0)));
}
