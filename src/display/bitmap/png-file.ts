/** Writes PNG files. `encode` must be synchronous and exact, and a canvas's encoder is neither. */
import { zlibSync } from 'fflate';
import type { Picture } from './encoder.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const TRUECOLOR = 2;
const TRUECOLOR_WITH_ALPHA = 6;
/** The filter that stores each byte less that of the pixel to its left. */
const SUB_FILTER = 1;

function bigEndian(word: number): number[] {
  return [word >>> 24, word >>> 16, word >>> 8, word];
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (let i = 0; i < bytes.length; i++) {
    crc ^= bytes[i];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = joined(new TextEncoder().encode(type), data);
  return joined(bigEndian(data.length), body, bigEndian(crc32(body)));
}

function scanlines({ width, height, rgba, opaque }: Picture): Uint8Array {
  const channels = opaque ? 3 : 4;
  const lines = new Uint8Array(height * (1 + width * channels));
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    lines[to++] = SUB_FILTER;
    for (let x = 0; x < width; x++, from += 4) {
      for (let at = from; at < from + channels; at++) lines[to++] = rgba[at] - (x && rgba[at - 4]);
    }
  }
  return lines;
}

/** `level` is zlib's. */
export function pngFile(picture: Picture, level: 1 | 6): Uint8Array {
  const { width, height, opaque } = picture;
  const colorType = opaque ? TRUECOLOR : TRUECOLOR_WITH_ALPHA;
  return joined(
    SIGNATURE,
    // 8 bits a channel, the only compression and filtering that there are, and no interlacing.
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, colorType, 0, 0, 0]),
    chunk('IDAT', zlibSync(scanlines(picture), { level })),
    chunk('IEND', []),
  );
}
