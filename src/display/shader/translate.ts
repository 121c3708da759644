import { nonNull } from '../../lang/index.js';
import { ByteArray, bytesOf } from '../../platform/utils/byte-array.js';
import { translateBytecode } from './pixel-bender/index.js';
import type { Program } from './program.js';
import { translateSource } from './wgsl-source.js';

/** The program for a shader's code, in whichever language that is. */
export function translate(code: string | ByteArray): Program {
  if (typeof nonNull(code, 'code') === 'string') return translateSource(code as string);
  if (!(code instanceof ByteArray)) {
    throw new TypeError('The code of a Shader must be a ByteArray, or WGSL in a string.');
  }
  const bytes = bytesOf(code);
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  if (encoding === 'utf-8' && !mayBeText(bytes)) return translateBytecode(bytes);
  return translateSource(new TextDecoder(encoding).decode(bytes));
}

/** Bytecode ends its names with zeros, and begins with a byte that UTF-8 cannot begin with. */
function mayBeText(bytes: Uint8Array): boolean {
  return bytes.length > 0 && (bytes[0] & 0xc0) !== 0x80 && !bytes.includes(0);
}
