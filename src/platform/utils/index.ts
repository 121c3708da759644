export { ByteArray, CompressionAlgorithm, Endian } from './byte-array.js';
export { getTimer } from './clock.js';
export type { IDataInput, IDataOutput } from './data-streams.js';
export { Dictionary } from './dictionary.js';
export { EOFError, IllegalOperationError, IOError, MemoryError } from './errors.js';
export { escapeMultiByte, unescapeMultiByte } from './escape.js';
export { clearInterval, clearTimeout, setInterval, setTimeout } from './time.js';
export { Timer } from './timer.js';
