import type { ByteArray } from '../byte-array.js';
import type { ByteArrays, Externally } from './format.js';
import { AmfReader } from './read.js';
import { AmfWriter } from './write.js';

type Codec<T> = new (bytes: ByteArray, arrays: ByteArrays, externally: Externally) => T;

/** An `IExternalizable` that reads or writes objects shares the tables of the call around it. */
const running = new WeakMap<ByteArray, object>();

/** AMF is big-endian whatever `endian` says. */
function run<T extends object, R>(
  Kind: Codec<T>,
  bytes: ByteArray,
  arrays: ByteArrays,
  work: (codec: T) => R,
): R {
  if (bytes.objectEncoding !== 3) throw new Error('Twips reads and writes objects in AMF3 only.');
  const { endian } = bytes;
  const externally = (code: () => void): void => {
    bytes.endian = endian;
    code();
    bytes.endian = 'bigEndian';
  };
  const outer = running.get(bytes);
  const codec = outer instanceof Kind ? outer : new Kind(bytes, arrays, externally);
  running.set(bytes, codec);
  bytes.endian = 'bigEndian';
  try {
    return work(codec);
  } finally {
    bytes.endian = endian;
    if (outer) running.set(bytes, outer);
    else running.delete(bytes);
  }
}

export function readAmf(input: ByteArray, arrays: ByteArrays): unknown {
  return run(AmfReader, input, arrays, (reader) => reader.read());
}

export function writeAmf(out: ByteArray, value: unknown, arrays: ByteArrays): void {
  run(AmfWriter, out, arrays, (writer) => writer.write(value));
}

export type { ByteArrays };
