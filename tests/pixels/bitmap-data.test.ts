import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { bitmapDataFromRgba } from '../../src/display/bitmap/decoded-image.js';
import { over } from '../../src/display/bitmap/pixel.js';
import { bytesOf } from '../../src/platform/utils/byte-array.js';
import {
  Bitmap,
  BitmapData,
  BlurFilter,
  ByteArray,
  ColorTransform,
  EOFError,
  JPEGEncoderOptions,
  PNGEncoderOptions,
  Point,
  Rectangle,
  Shape,
} from '../../src/index.js';

const O = new Point();

function sample(seed, transparent) {
  const bitmap = new BitmapData(4, 3, transparent, 0);
  bitmap.noise(seed, 0, 255, 15);
  if (transparent) {
    bitmap.setPixel32(1, 0, 0);
    bitmap.setPixel32(2, 0, 0xff102030 + seed);
  }
  return bitmap;
}

const hex = (bitmap) =>
  bitmap
    .getVector(bitmap.rect)
    .map((color) => color.toString(16))
    .join(' ');
const hash = (bitmap) =>
  bitmap
    .getVector(bitmap.rect)
    .reduce((sum, color) => (sum * 31 + (color & 0xffffff)) % 1000000007, 0);

describe('storage', () => {
  test("every level at every alpha reads back by Flash's rounding", () => {
    const bitmap = new BitmapData(1, 1);
    const wrong = [];
    for (let alpha = 1; alpha < 256; alpha++) {
      for (let level = 0; level < 256; level++) {
        bitmap.setPixel32(0, 0, (alpha << 24) | (level * 0x10101));
        const stored = Math.floor((level * alpha + 127) / 255);
        const read = Math.min(255, (stored * Math.floor(65280 / alpha) + 127) >> 8);
        if (bitmap.getPixel32(0, 0) !== alpha * 2 ** 24 + read * 0x10101)
          wrong.push([alpha, level]);
      }
    }
    expect(wrong).toEqual([]);
  });

  test('laying one pixel over another rounds down, and saturates', () => {
    const wrong = [];
    for (let alpha = 0; alpha < 256; alpha++) {
      for (let level = 0; level < 256; level++) {
        const kept = Math.floor((level * (255 - alpha)) / 255);
        const expected = ((alpha + kept) << 24) | (Math.min(255, 200 + kept) * 0x10101);
        if (over((alpha << 24) | 0xc8c8c8, level * 0x1010101) !== expected)
          wrong.push([alpha, level]);
      }
    }
    expect(wrong).toEqual([]);
  });

  test('a translucent fill changes slightly, and an opaque bitmap ignores alpha', () => {
    expect(new BitmapData(1, 1, true, 0x88febabe).getPixel(0, 0)).toBe(0xfdbabd);
    expect(new BitmapData(1, 1, false, 0x88febabe).getPixel32(0, 0)).toBe(0xfffebabe);
  });

  test('the edges of a rectangle round half to even', () => {
    const bitmap = new BitmapData(8, 8, true, 0);
    bitmap.fillRect(new Rectangle(1.5, 2.5, 3, 3), 0xff000000);
    expect(bitmap.getColorBoundsRect(0xff000000, 0, false)).toEqual(new Rectangle(2, 2, 2, 4));
  });

  test('a clone is independent', () => {
    const bitmap = sample(1, true);
    const clone = bitmap.clone();
    bitmap.fillRect(bitmap.rect, 0);
    expect(clone.compare(sample(1, true))).toBe(0);
  });

  test('a decoded image is premultiplied', () => {
    expect(hex(bitmapDataFromRgba(1, 1, Uint8Array.of(0xfe, 0xba, 0xbe, 0x88), true))).toBe(
      '88fdbabd',
    );
  });
});

describe("Ruffle's results", () => {
  test.each([
    [
      'copyPixels with fractions',
      true,
      true,
      (d, s) => d.copyPixels(s, new Rectangle(0.5, -1, 2.9, 3), new Point(0.7, 0.6)),
      '2aaaf3db 0 ff102031 478ce2b3 544fe1b3 0 ff102032 9288079a a82f2130 b5d2e5d adb1ead6 4bee630e',
    ],
    [
      'copyPixels onto an opaque bitmap',
      false,
      true,
      (d, s) => d.copyPixels(s, s.rect, new Point(-1.7, 1.5)),
      'ffa7f1d9 ff2a82c8 ffd8fe43 ff4d9855 ff8ce2b3 ff102032 ff50924d ff112d05 ff58ec6a ffbcca93 ff847e44 ff336241',
    ],
    [
      'copyPixels with mergeAlpha',
      true,
      true,
      (d, s) => d.copyPixels(s, s.rect, O, null, null, true),
      '7064e3bd 0 ff102032 ae2dc972 c42b1f40 f442244 f197edb6 a16c0882 a1805cb1 f9e9183f e79a4eb4 b5deb116',
    ],
    [
      'copyPixels through a mask',
      true,
      false,
      (d, s) => d.copyPixels(s, s.rect, O, sample(3, true), O),
      '7f4ee3b3 0 ffb0fd87 d69b30ac fc19c466 11962d1e 8331a75d b8235b0b c3b0ebd6 b0ac100e 5a332590 e366c482',
    ],
    [
      'copyPixels through a moved mask',
      true,
      false,
      (d, s) =>
        d.copyPixels(
          s,
          new Rectangle(1, 0, 3, 3),
          new Point(0, 1),
          sample(3, true),
          new Point(2, 1),
          true,
        ),
      '2aaaf3db 0 ff102031 478ce2b3 ab440792 b9affc85 d658f56b 9288079a 84763036 fc439958 c86030d1 4bee630e',
    ],
    [
      'copyChannel',
      true,
      true,
      (d, s) => d.copyChannel(s, s.rect, O, 1, 4),
      '2aaaf34f 0 ff102010 478ce219 5418122e 5330066 d658f5b2 9288070e 4147338d e5f30de6 c86030be 4bee63d9',
    ],
    [
      'copyChannel into alpha',
      true,
      false,
      (d, s) => d.copyChannel(s, s.rect, O, 2, 8),
      'e2aaf2da 5000000 fd102031 308ae4b5 c4171298 2f310031 a858f46a 5b89069a eb463361 10ef1020 256030cf c5ee620e',
    ],
    [
      'merge',
      true,
      true,
      (d, s) => d.merge(s, s.rect, O, 10, 128, 256, 77),
      '36a5ecb3 0 ff102032 5c88d266 6d171a31 62a2a55 c95beed6 7183092f 54494cc5 dcf21247 b76348a3 61ec931a',
    ],
    [
      'merge with multipliers out of range',
      false,
      true,
      (d, s) => d.merge(s, s.rect, O, 300, 0xffffffff, 256, 0),
      'ff4ff1b3 ff008200 ff10fe32 ff199866 ff2fe230 ff5d175d ffb154d6 ff0e2d30 ff8ff5c4 ffe78847 ffbe92a3 ffdb6219',
    ],
    [
      'colorTransform',
      true,
      false,
      (d) => d.colorTransform(d.rect, new ColorTransform(0.3, 1.7, -0.5, 0.9, 10, -20, 200, 30)),
      '433dff5b 0 ff0e22af 5d34ff6e 69110a7c 221600ac de24ff92 a133007b 58204397 eb5202b6 d1263d5f 614f93c0',
    ],
    [
      'colorTransform of an opaque bitmap',
      false,
      false,
      (d) => d.colorTransform(d.rect, new ColorTransform(0.3, 1.7, -0.5, 0.9, 10, -20, 200, 30)),
      'ff3bff5b ff16c864 ff4affa6 ff20ee9d ff33ff6e ff1f13bf ff377ab0 ff0f38c5 ff24ff92 ff49d3c4 ff37e4a4 ff1992a7',
    ],
    [
      'colorTransform that only raises alpha',
      true,
      false,
      (d) => d.colorTransform(d.rect, new ColorTransform(1, 1, 1, 2)),
      '2aaaf3db 0 ff102031 478ce2b3 54181298 5330033 d658f56b 9288079a 41473362 e5f30d23 c86030d1 4bee630e',
    ],
    [
      'threshold',
      true,
      true,
      (d, s) => d.threshold(s, s.rect, O, '>', 0x400000, 0x80ff8040, 0xff0000, true),
      '544fe1b3 0 ff102032 8f19c466 a82f2130 b5d2e5d 80ff7f40 250e0e30 80ff7f40 80ff7f40 80ff7f40 80ff7f40',
    ],
    [
      'compare',
      true,
      true,
      (d, s) => d.copyPixels(d.compare(s), d.rect, O),
      'ff5b1228 0 ff0000ff ff731e4d ffe9f168 ffd6d2d6 ffa70b95 ff7af96a ffb8cd9e ff0cf3dc ffa2cf2e ff13a1f5',
    ],
    [
      'scroll',
      true,
      false,
      (d) => [d.scroll(1, -1), d.scroll(-2, 1)],
      '2aaaf3db 54181298 5330033 d658f56b 5330033 d658f56b e5f30d23 c86030d1 e5f30d23 c86030d1 c86030d1 4bee630e',
    ],
    [
      'setPixel',
      true,
      false,
      (d) => [
        d.setPixel(0, 0, 0x12345678),
        d.setPixel(1, 0, 0x345678),
        d.setPixel(-0.5, 1.9, 0xff),
      ],
      '2a375579 0 ff102031 478ce2b3 540000ff 5330033 d658f56b 9288079a 41473362 e5f30d23 c86030d1 4bee630e',
    ],
    [
      'noise in a range',
      true,
      false,
      (d) => d.noise(-5, 30, 90, 13),
      '3725004a 242a004e 2f3c003c 3c40003b 545b0031 493b005b 454a0037 514f0035 4a340026 4c25003c 4732002f 2d3e004a',
    ],
    [
      'grey noise',
      true,
      false,
      (d) => d.noise(0, 30, 90, 8, true),
      '4e3e3e3e 33555555 3d262626 4a2d2d2d 2b2a2a2a 40383838 21272727 54272727 58262626 414e4e4e 57434343 24404040',
    ],
    [
      'draw of a bitmap',
      true,
      true,
      (d, s) => d.draw(s),
      '7064e3bd 0 ff102032 ae2dc972 c42b1f40 f442244 f197edb6 a16c0882 a1805cb1 f9e9183f e79a4eb4 b5deb116',
    ],
  ])('%s', (_name, targetAlpha, sourceAlpha, edit, expected) => {
    const target = sample(1, targetAlpha);
    edit(target, sample(2, sourceAlpha));
    expect(hex(target)).toBe(expected);
  });

  test.each([
    [0, 544359792],
    [2, 821881902],
    [4, 519248901],
    [6, 568967353],
  ])('perlinNoise, case %i', (n, expected) => {
    const bitmap = new BitmapData(37, 23, false);
    const offsets = n > 3 ? [new Point(3.5, -7), new Point(100, 2)] : null;
    bitmap.perlinNoise(13, 7.5, 3, n - 3, false, (n & 2) !== 0, 7, n === 6, offsets);
    expect(hash(bitmap)).toBe(expected);
  });

  test('stitched perlinNoise', () => {
    const offsets = [new Point(30.5, -7), new Point(100, 2)];
    const hashes = [
      [37, 23, 13, null],
      [37, 23, 13, offsets],
      [32, 32, 100, offsets],
    ].map(([width, height, base, moved]) => {
      const bitmap = new BitmapData(width, height, false);
      bitmap.perlinNoise(base, base, 3, 5, true, true, 7, false, moved);
      return hash(bitmap);
    });
    expect(hashes).toEqual([220172837, 952107837, 603828343]);
  });

  test('getColorBoundsRect', () => {
    const found = new Rectangle(1, 1, 2, 1);
    for (const transparent of [true, false]) {
      const bitmap = new BitmapData(4, 3, transparent, 0);
      bitmap.fillRect(found, 0x80ff0000);
      expect(bitmap.getColorBoundsRect(0xffffffff, 0x80ff0000)).toEqual(found);
      expect(bitmap.getColorBoundsRect(0xffffffff, 0, false)).toEqual(found);
      bitmap.setPixel32(0, 0, 0xff0000ff);
      expect(bitmap.getColorBoundsRect(0xffffffff, 0xff0000ff)).toEqual(new Rectangle());
    }
  });

  test('hitTest', () => {
    const [bitmap, other, corner] = [sample(1, true), sample(2, true), new Point(10, 10)];
    expect(bitmap.hitTest(O, 0, new Point(1, 0))).toBe(false);
    expect(bitmap.hitTest(O, 255, new Point(2, 0))).toBe(true);
    expect(bitmap.hitTest(O, 0, new Rectangle(1, 0, 1, 1))).toBe(true);
    expect(bitmap.hitTest(O, 1, new Rectangle(1, 0, 1, 1))).toBe(false);
    expect(bitmap.hitTest(corner, 200, other, new Point(13, 12), 100)).toBe(false);
    expect(bitmap.hitTest(corner, 1, new Bitmap(other), new Point(7, 8), 100)).toBe(true);
  });
});

describe('methods', () => {
  test("noise has Flash's first pixels", () => {
    expect([1, 2].map((seed) => sample(seed, false).getPixel32(0, 0))).toEqual([
      0xffa7f1d9, 0xff4ee2b3,
    ]);
  });

  test('paletteMap adds one entry for each channel, and copies a channel that has none', () => {
    const bitmap = new BitmapData(1, 1, true, 0xff020304);
    bitmap.paletteMap(bitmap, bitmap.rect, O, [0, 0, 0x1000f0], null, [0, 0, 0, 0, 0x20]);
    expect(hex(bitmap)).toBe('ff100410');
  });

  test('threshold counts what each operation passes', () => {
    const source = new BitmapData(7, 1, false);
    source.setVector(source.rect, [1, 2, 2, 3, 3, 3, 3]);
    const counts = ['<', '==', '<=', '>', '!=', '>='].map((operation) =>
      source.clone().threshold(source, source.rect, O, operation, 2, 0, 0xff),
    );
    expect(counts).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('compare tells sizes apart, and shows alpha only where colours agree', () => {
    const bitmap = new BitmapData(1, 1, true, 0xffffaa00);
    expect(
      [
        [2, 1],
        [1, 2],
      ].map((size) => bitmap.compare(new BitmapData(...size))),
    ).toEqual([-3, -4]);
    expect(hex(bitmap.compare(new BitmapData(1, 1, true, 0xccffaa00)))).toBe('33ffffff');
  });

  test('histogram counts straight levels', () => {
    const bitmap = new BitmapData(3, 2, true, 0x80ff0000);
    bitmap.setPixel32(0, 0, 0xff000007);
    const [red, green, blue, alpha] = bitmap.histogram();
    expect([red[255], green[0], blue[7], alpha[128]]).toEqual([5, 6, 1, 5]);
    expect(bitmap.histogram(new Rectangle(1, 0, 9, 1))[0][255]).toBe(2);
  });

  test('floodFill turns corners but crosses no diagonal', () => {
    const bitmap = new BitmapData(5, 3, false);
    bitmap.setVector(bitmap.rect, [0, 1, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0]);
    bitmap.floodFill(0, 0, 2);
    expect(
      bitmap
        .getVector(bitmap.rect)
        .map((color) => color & 3)
        .join(''),
    ).toBe('212102122122210');
  });

  test('pixelDissolve meets each pixel once', () => {
    const bitmap = new BitmapData(13, 7, false, 0);
    for (let call = 1, seed = 12345; call <= 10; call++) {
      seed = bitmap.pixelDissolve(bitmap, bitmap.rect, O, seed, 9, 0xff);
      expect(bitmap.histogram()[2][255]).toBe(1 + 9 * call);
    }
    const target = new BitmapData(4, 3, true, 0);
    target.pixelDissolve(sample(1, true), target.rect, O, -1, 2 ** 31 - 1);
    expect(target.compare(sample(1, true))).toBe(0);
  });

  test('a bitmap that is its own source is seen as it was', () => {
    for (const to of [new Point(1, 1), new Point(-1, 0), new Point(1, 0), new Point(0, -1)]) {
      for (const mergeAlpha of [false, true]) {
        const [own, apart] = [sample(1, true), sample(1, true)];
        own.copyPixels(own, own.rect, to, null, null, mergeAlpha);
        apart.copyPixels(sample(1, true), own.rect, to, null, null, mergeAlpha);
        expect(hex(own)).toBe(hex(apart));
      }
    }
  });

  test('getPixels and setPixels carry ARGB words, for as far as they go', () => {
    const bytes = new BitmapData(3, 1, false, 0x123456).getPixels(new Rectangle(-1, 0, 9, 9));
    expect([bytes.position, ...bytesOf(bytes).subarray(0, 4)]).toEqual([
      12, 0xff, 0x12, 0x34, 0x56,
    ]);
    bytes.position = 0;
    const bitmap = new BitmapData(2, 2, true, 0);
    expect(() => bitmap.setPixels(bitmap.rect, bytes)).toThrow(EOFError);
    expect(hex(bitmap)).toBe('ff123456 ff123456 ff123456 0');

    const little = Object.assign(new ByteArray(), { endian: 'littleEndian' });
    little.writeByte(9);
    bitmap.copyPixelsToByteArray(new Rectangle(0, 0, 1, 1), little);
    expect([...bytesOf(little)]).toEqual([9, 0x56, 0x34, 0x12, 0xff]);
  });

  test.each([true, false])(
    'encode writes a PNG that reads back (transparent: %s)',
    (transparent) => {
      const bitmap = sample(1, transparent);
      const png = PNG.sync.read(
        Buffer.from(bytesOf(bitmap.encode(bitmap.rect, new PNGEncoderOptions()))),
      );
      expect(hex(bitmapDataFromRgba(png.width, png.height, png.data, true))).toBe(hex(bitmap));
    },
  );
});

describe('bad input', () => {
  const bitmap = sample(1, true);
  const { rect } = bitmap;

  test.each([
    [() => new BitmapData(0, 1), 'Error #2015: Invalid BitmapData.'],
    [() => new BitmapData(NaN, 1), '#2015'],
    [() => new BitmapData(8192, 1), '8,191 pixels a side'],
    [() => new BitmapData(4096, 4096), '16,777,215 in all'],
    [() => new BitmapData(2 ** 32 + 1, 1), '8,191 pixels a side'],
    [() => bitmap.fillRect(null, 0), '#2007: Parameter rect must be non-null.'],
    [() => bitmap.copyPixels(null, rect, O), 'Parameter sourceBitmapData must be non-null.'],
    [() => bitmap.copyPixels(bitmap, null, O), 'Parameter sourceRect must be non-null.'],
    [() => bitmap.copyPixels({}, rect, O), 'sourceBitmapData must be a BitmapData'],
    [
      () => bitmap.pixelDissolve(bitmap, rect, O, 0, -1),
      '#2027: Parameter numPixels must be a non-negative number; got -1.',
    ],
    [() => bitmap.threshold(bitmap, rect, O, '=', 0), '#2005'],
    [() => bitmap.hitTest(O, 1, 5), '#2005'],
    [() => bitmap.setVector(rect, [1]), '#2006'],
    [() => bitmap.draw({}), '#2005'],
    [() => bitmap.draw(bitmap, null, null, 'glow'), '#2008'],
    [() => bitmap.applyFilter(bitmap, rect, O, {}), '#2005'],
    [() => bitmap.draw(new Shape()), 'BitmapData.draw needs WebGPU'],
    [
      () => bitmap.applyFilter(bitmap, rect, O, new BlurFilter()),
      'BitmapData.applyFilter needs WebGPU',
    ],
    [() => bitmap.encode(rect, new JPEGEncoderOptions()), 'needs a browser page'],
    [() => new Bitmap(bitmap, 'often'), '#2008: Parameter pixelSnapping'],
  ])('%s', (action, message) => expect(action).toThrow(message));

  test('a disposed bitmap refuses even its width, but may be disposed again', () => {
    const disposed = sample(1, true);
    disposed.dispose();
    disposed.dispose();
    expect(() => disposed.width).toThrow('#2015');
    expect(() => bitmap.copyPixels(disposed, rect, O)).toThrow('#2015');
  });

  test('wild numbers end quickly, and keep an opaque bitmap opaque', () => {
    for (const n of [NaN, Infinity, -Infinity, 1e308, -1e308, 2 ** 31, -(2 ** 31), 2 ** 32 - 1]) {
      const [target, source] = [sample(1, false), sample(2, true)];
      for (const wild of [
        new Rectangle(n, n, n, n),
        new Rectangle(0, 0, n, n),
        new Rectangle(-n, 0, n, 2),
      ]) {
        for (const point of [O, new Point(n, n)]) {
          target.copyPixels(source, wild, point, source, point, true);
          target.merge(source, wild, point, n, n, n, n);
          target.copyChannel(source, wild, point, n, n);
          target.paletteMap(source, wild, point, [n]);
          target.threshold(source, wild, point, '<', n, n, n, true);
          target.pixelDissolve(source, wild, point, n, 2 ** 31 - 1, n);
          target.hitTest(point, n, wild);
        }
        target.fillRect(wild, n);
        target.colorTransform(wild, new ColorTransform(n, n, n, n, n, n, n, n));
        expect(target.getVector(wild).length).toBeLessThanOrEqual(12);
      }
      target.scroll(n, n);
      target.floodFill(n, n, n);
      target.setPixel(n, n, n);
      expect(target.histogram()[3][255]).toBe(12);
      target.noise(n, n, n, n);
      expect(target.histogram()[3][255]).toBe(12);
      target.perlinNoise(n, n, n, n, true, true, 15, false, [new Point(n, n)]);
      expect(target.histogram()[3][255]).toBe(12);
    }
  });
});

describe('Bitmap', () => {
  test('it takes the size of its pixels, and new ones turn smoothing off', () => {
    const bitmap = new Bitmap(new BitmapData(7, 5), 'never', true);
    expect([bitmap.width, bitmap.height, bitmap.smoothing, bitmap.pixelSnapping]).toEqual([
      7,
      5,
      true,
      'never',
    ]);
    bitmap.bitmapData = new BitmapData(2, 3);
    expect([bitmap.width, bitmap.height, bitmap.smoothing]).toEqual([2, 3, false]);
    bitmap.bitmapData = null;
    expect(bitmap.width).toBe(0);
  });
});
