import type { int, uint, Untyped } from '../../lang/index.js';
import type { ByteArray } from './byte-array.js';

/**
 * What bytes can be read from: a `ByteArray` or a `URLStream`.
 * @flash flash.utils
 */
export interface IDataInput {
  readonly bytesAvailable: uint;
  endian: string;
  objectEncoding: uint;
  readBoolean(): boolean;
  readByte(): int;
  readUnsignedByte(): uint;
  readShort(): int;
  readUnsignedShort(): uint;
  readInt(): int;
  readUnsignedInt(): uint;
  readFloat(): number;
  readDouble(): number;
  readUTF(): string;
  readObject(): Untyped;
  readBytes(bytes: ByteArray, offset?: uint, length?: uint): void;
  readUTFBytes(length: uint): string;
  readMultiByte(length: uint, charSet: string): string;
}

/**
 * What bytes can be written to: a `ByteArray`.
 * @flash flash.utils
 */
export interface IDataOutput {
  endian: string;
  objectEncoding: uint;
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeShort(value: int): void;
  writeInt(value: int): void;
  writeUnsignedInt(value: uint): void;
  writeFloat(value: number): void;
  writeDouble(value: number): void;
  writeUTF(value: string): void;
  writeUTFBytes(value: string): void;
  writeObject(value: unknown): void;
  writeBytes(bytes: ByteArray, offset?: uint, length?: uint): void;
  writeMultiByte(value: string, charSet: string): void;
}
