import { invalidParameter, type uint } from '../../lang/index.js';
import { ByteArray } from './byte-array.js';

/**
 * From 1 to 1,024 bytes that are random enough for keys.
 * @flash flash.crypto
 */
export function generateRandomBytes(numberRandomBytes: uint): ByteArray {
  if (!(numberRandomBytes >= 1 && numberRandomBytes <= 1024)) throw invalidParameter();
  const bytes = new ByteArray();
  for (const byte of crypto.getRandomValues(new Uint8Array(numberRandomBytes)))
    bytes.writeByte(byte);
  bytes.position = 0;
  return bytes;
}
