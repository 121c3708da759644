// A pixel is a word of premultiplied R, G, B, A bytes as textures hold them: 0xAABBGGRR. A colour
// is Flash's straight 0xAARRGGBB. Both are signed here. wgsl/pixels/color.wgsl is the same
// arithmetic on the GPU.

export const FULL_ALPHA = 0xff << 24;

/** Turns 0xAARRGGBB into 0xAABBGGRR, and back. */
export function swapRedAndBlue(word: number): number {
  return (word & 0xff00ff00) | ((word >> 16) & 255) | ((word & 255) << 16);
}

/** Divides both 16-bit halves of a word by 255, rounding down. */
function divideHalves(pair: number): number {
  return ((pair + 0x10001 + ((pair >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
}

/** Scales the three low bytes of a word by its top one, to the nearest. */
export function premultiply(word: number): number {
  const alpha = word >>> 24;
  if (alpha === 255) return word | 0;
  const outer = divideHalves(Math.imul(word & 0xff00ff, alpha) + 0x7f007f);
  const middle = divideHalves(((word >> 8) & 255) * alpha + 0x7f);
  return (alpha << 24) | outer | (middle << 8);
}

/** Flash's inverse of `premultiply`, which is not quite a rounded division. */
export function unpremultiply(word: number): number {
  const alpha = word >>> 24;
  if (alpha === 255) return word | 0;
  if (alpha === 0) return 0;
  const gain = (65280 / alpha) | 0;
  return (
    (alpha << 24) |
    (Math.min(255, (((word >> 16) & 255) * gain + 127) >> 8) << 16) |
    (Math.min(255, (((word >> 8) & 255) * gain + 127) >> 8) << 8) |
    Math.min(255, ((word & 255) * gain + 127) >> 8)
  );
}

/** The pixel that stores a colour. An opaque bitmap ignores the colour's alpha. */
export function pixelOf(color: number, opaque: boolean): number {
  const word = swapRedAndBlue(color);
  return opaque ? word | FULL_ALPHA : premultiply(word);
}

export function colorOf(pixel: number): number {
  return swapRedAndBlue(unpremultiply(pixel));
}

export function over(top: number, backdrop: number): number {
  const rest = 255 - (top >>> 24);
  if (rest === 0) return top | 0;
  const even = (top & 0xff00ff) + divideHalves(Math.imul(backdrop & 0xff00ff, rest));
  const odd = ((top >>> 8) & 0xff00ff) + divideHalves(Math.imul((backdrop >>> 8) & 0xff00ff, rest));
  if (((even | odd) & 0x1000100) === 0) return even | (odd << 8);
  return saturateHalves(even) | (saturateHalves(odd) << 8);
}

/** A sum can pass 255, because `perlinNoise` leaves colours that exceed their alpha. */
function saturateHalves(pair: number): number {
  return (pair | (((pair >> 8) & 0x10001) * 255)) & 0xff00ff;
}
