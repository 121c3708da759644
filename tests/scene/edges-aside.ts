import { expect } from 'vitest';

/**
 * The places at which two pictures of one size differ, edges aside: where either has a colour that
 * no mixture of the other's pixel and its eight neighbours comes within `tolerance` of.
 */
export function differences(a, b, tolerance = 10) {
  const { width, height } = a;
  const isOutside = (one, other, x, y) => {
    for (let channel = 0; channel < 3; channel++) {
      const value = one.data[(y * width + x) * 4 + channel];
      let [low, high] = [255, 0];
      for (let j = Math.max(y - 1, 0); j <= Math.min(y + 1, height - 1); j++) {
        for (let i = Math.max(x - 1, 0); i <= Math.min(x + 1, width - 1); i++) {
          const near = other.data[(j * width + i) * 4 + channel];
          [low, high] = [Math.min(low, near), Math.max(high, near)];
        }
      }
      // Coverage differs by rasteriser, so an edge may be a share of its contrast lighter or darker.
      const slack = tolerance + (high - low) / 2;
      if (value < low - slack || value > high + slack) return true;
    }
    return false;
  };
  const places = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isOutside(a, b, x, y) || isOutside(b, a, x, y)) places.push([x, y]);
    }
  }
  return places;
}

/** A sliver thinner than a pixel is all edge, and has no neighbours to excuse it. One pixel in 2,000 may be such. */
export function expectAlike(a, b, label = '') {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  const places = differences(a, b);
  const message = `${label} differs at ${JSON.stringify(places.slice(0, 9))}`;
  expect(places.length, message).toBeLessThanOrEqual((a.width * a.height) / 2000);
}

/** Runs in a page: the browser's own drawing of an SVG, on white, for `Picture.from`. */
export async function drawInBrowser(text, width, height) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  const base64 = btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  return { width, height, base64 };
}
