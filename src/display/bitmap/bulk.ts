// Whole areas of straight colours, in and out.

import type { Area } from '../../gpu/pixels/area.js';
import type { VectorLike } from '../../lang/index.js';
import { bytesOf, type ByteArray } from '../../platform/utils/byte-array.js';
import { visitPixels } from './inspect.js';
import type { PixelStore } from './pixel-store.js';
import { colorOf, pixelOf } from './pixel.js';

export function colorsIn(store: PixelStore, area: Area): number[] {
  const colors = new Array<number>(area.width * area.height);
  visitPixels(store, area, (pixel, index) => (colors[index] = colorOf(pixel) >>> 0));
  return colors;
}

/** Sets an area row by row, for as far as the colours go. Tells whether they were enough. */
export function setColors(store: PixelStore, area: Area, colors: VectorLike<number>): boolean {
  const { x, y, width, height } = area;
  if (colors.length >= width * height) {
    writeColors(store, area, colors, 0);
    return true;
  }
  const rows = Math.floor(colors.length / width);
  writeColors(store, { x, y, width, height: rows }, colors, 0);
  const rest = { x, y: y + rows, width: colors.length % width, height: 1 };
  writeColors(store, rest, colors, rows * width);
  return false;
}

function writeColors(
  store: PixelStore,
  area: Area,
  colors: VectorLike<number>,
  next: number,
): void {
  const { opaque } = store;
  store.write(area, (rows, start, stride) => {
    for (let y = 0; y < area.height; y++, start += stride, next += area.width) {
      for (let x = 0; x < area.width; x++) rows[start + x] = pixelOf(colors[next + x] | 0, opaque);
    }
  });
}

/** Writes an area's colours at a byte array's position, in its byte order. */
export function writeColorsTo(bytes: ByteArray, store: PixelStore, area: Area): void {
  const start = bytes.position;
  const end = start + 4 * area.width * area.height;
  if (end > bytes.length) bytes.length = end;
  const view = viewOf(bytes);
  const little = bytes.endian === 'littleEndian';
  visitPixels(store, area, (pixel, index) =>
    view.setInt32(start + 4 * index, colorOf(pixel), little),
  );
  bytes.position = end;
}

/** Reads up to `most` colours from a byte array's position, in its byte order. */
export function readColorsFrom(bytes: ByteArray, most: number): Int32Array {
  const start = bytes.position;
  const colors = new Int32Array(Math.min(most, bytes.bytesAvailable >>> 2));
  const view = viewOf(bytes);
  const little = bytes.endian === 'littleEndian';
  for (let at = 0; at < colors.length; at++) colors[at] = view.getInt32(start + 4 * at, little);
  bytes.position = start + 4 * colors.length;
  return colors;
}

function viewOf(bytes: ByteArray): DataView {
  const { buffer, byteOffset, byteLength } = bytesOf(bytes);
  return new DataView(buffer, byteOffset, byteLength);
}
