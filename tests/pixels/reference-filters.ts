// Flash's filters, written the slow and obvious way. A plane is a function from a whole position to
// four premultiplied levels, and is transparent beyond its bitmap.

const CLEAR = [0, 0, 0, 0];
const clamp = (value, low = 0, high = 1) => Math.max(low, Math.min(high, value));
const scale = (pixel, factor) => pixel.map((level) => level * factor);
const add = (...pixels) => CLEAR.map((_, at) => pixels.reduce((sum, pixel) => sum + pixel[at], 0));
const solid = (color) => [(color >> 16) & 255, (color >> 8) & 255, color & 255, 255];

function straight([red, green, blue, alpha]) {
  const level = (value) => alpha && Math.min(255, (value * Math.floor(65280 / alpha) + 127) >> 8);
  return [level(red), level(green), level(blue), alpha];
}

function premultiplied(color) {
  const levels = color.map((level) => Math.round(clamp(level, 0, 255)));
  return levels.map((level, at) => (at < 3 ? Math.floor((level * levels[3] + 127) / 255) : level));
}

function remembered(plane) {
  const known = new Map();
  return (x, y) => {
    const key = y * 65536 + x;
    if (!known.has(key)) known.set(key, plane(x, y));
    return known.get(key);
  };
}

function between(plane, x, y) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const row = (at) =>
    add(scale(plane(left, at), 1 - x + left), scale(plane(left + 1, at), x - left));
  return add(scale(row(top), 1 - y + top), scale(row(top + 1), y - top));
}

function box(plane, size, dx, dy) {
  if (size <= 1) return plane;
  const radius = (size - 1) / 2;
  return remembered((x, y) => {
    const sum = [0, 0, 0, 0];
    for (let tap = -Math.ceil(radius); tap <= Math.ceil(radius); tap++) {
      const weight = Math.abs(tap) <= radius ? 1 : radius % 1;
      const pixel = plane(x + tap * dx, y + tap * dy);
      for (let at = 0; at < 4; at++) sum[at] += weight * pixel[at];
    }
    return sum.map((level) => Math.floor(level / size + 1e-9));
  });
}

function blurred(plane, { blurX, blurY, quality }) {
  for (let pass = 0; pass < quality; pass++) plane = box(plane, blurX, 1, 0);
  for (let pass = 0; pass < quality; pass++) plane = box(plane, blurY, 0, 1);
  return plane;
}

/** The blurred alpha, `side` times the filter's offset away. */
function alphaReader(plane, filter) {
  const soft = blurred(plane, filter);
  const { distance = 0, angle = 0 } = filter;
  const [dx, dy] = [Math.cos, Math.sin].map((part) => distance * part((angle * Math.PI) / 180));
  return (x, y, side) => Math.floor(between(soft, x + side * dx, y + side * dy)[3] + 1e-3) / 255;
}

function shadow(plane, filter) {
  const { inner, knockout, hideObject, strength, alpha, color } = filter;
  const alphaAt = alphaReader(plane, filter);
  return (x, y) => {
    const pixel = plane(x, y);
    const cover = pixel[3] / 255;
    const amount = alpha * clamp((inner ? 1 - alphaAt(x, y, -1) : alphaAt(x, y, -1)) * strength);
    const glow = scale(solid(color), amount);
    if (inner)
      return add(scale(glow, cover), knockout || hideObject ? CLEAR : scale(pixel, 1 - amount));
    if (knockout) return scale(glow, 1 - cover);
    return hideObject ? glow : add(pixel, scale(glow, 1 - cover));
  };
}

function typed(plane, { type, knockout }, shadeAt) {
  return (x, y) => {
    const [pixel, shade] = [plane(x, y), shadeAt(x, y)];
    const shown = { inner: pixel[3] / 255, outer: 1 - pixel[3] / 255, full: 1 }[type];
    const kept = knockout ? 0 : type === 'outer' ? 1 : 1 - shade[3] / 255;
    return add(scale(shade, shown), scale(pixel, kept));
  };
}

function slopeReader(plane, filter) {
  const alphaAt = alphaReader(plane, filter);
  return (x, y) => clamp((alphaAt(x, y, 1) - alphaAt(x, y, -1)) * filter.strength, -1, 1);
}

/** For stops that run from 0 to 255. */
function gradientAt({ colors, alphas, ratios }, ratio) {
  const next = Math.max(
    1,
    ratios.findIndex((stop) => stop >= ratio),
  );
  const share = (ratio - ratios[next - 1]) / (ratios[next] - ratios[next - 1]);
  const stop = (at) => solid(colors[at]).with(3, alphas[at] * 255);
  return premultiplied(add(scale(stop(next - 1), 1 - share), scale(stop(next), share)));
}

/** For each class: from a plane, a filter and the source's size to the filtered plane. */
export const REFERENCES = {
  BlurFilter: blurred,
  GlowFilter: shadow,
  DropShadowFilter: shadow,

  BevelFilter(plane, filter) {
    const slopeAt = slopeReader(plane, filter);
    return typed(plane, filter, (x, y) =>
      add(
        scale(solid(filter.highlightColor), filter.highlightAlpha * clamp(slopeAt(x, y))),
        scale(solid(filter.shadowColor), filter.shadowAlpha * clamp(-slopeAt(x, y))),
      ),
    );
  },

  GradientGlowFilter(plane, filter) {
    const alphaAt = alphaReader(plane, filter);
    return typed(plane, filter, (x, y) =>
      gradientAt(filter, 255 * clamp(alphaAt(x, y, -1) * filter.strength)),
    );
  },

  GradientBevelFilter(plane, filter) {
    const slopeAt = slopeReader(plane, filter);
    return typed(plane, filter, (x, y) => gradientAt(filter, 128 + 127 * slopeAt(x, y)));
  },

  ColorMatrixFilter:
    (plane, { matrix }) =>
    (x, y) => {
      const input = [...straight(plane(x, y)), 1];
      return premultiplied(
        CLEAR.map((_, row) =>
          input.reduce((sum, level, at) => sum + level * matrix[5 * row + at], 0),
        ),
      );
    },

  ConvolutionFilter(plane, filter, { width, height }) {
    const { matrix, matrixX, matrixY, divisor, bias } = filter;
    const tap = (x, y) => {
      const [nearX, nearY] = [clamp(x, 0, width - 1), clamp(y, 0, height - 1)];
      if (filter.clamp || (nearX === x && nearY === y)) return straight(plane(nearX, nearY));
      return solid(filter.color).with(3, filter.alpha * 255);
    };
    return (x, y) => {
      const taps = matrix.map((weight, at) =>
        scale(
          tap(x + (at % matrixX) - (matrixX >> 1), y + Math.floor(at / matrixX) - (matrixY >> 1)),
          weight,
        ),
      );
      const color = add(...taps).map((level) => level / divisor + bias);
      return premultiplied(filter.preserveAlpha ? color.with(3, tap(x, y)[3]) : color);
    };
  },

  DisplacementMapFilter(plane, filter, { width, height }) {
    const { mapBitmap, mapPoint, mode } = filter;
    const wrapped = (x, y) =>
      plane(((x % width) + width) % width, ((y % height) + height) % height);
    const clamped = (x, y) => plane(clamp(x, 0, width - 1), clamp(y, 0, height - 1));
    return (x, y) => {
      const [mapX, mapY] = [x - mapPoint.x, y - mapPoint.y];
      if (!mapBitmap.rect.contains(mapX, mapY)) return plane(x, y);
      const push = (channel) => {
        const shift = { 1: 16, 2: 8, 4: 0, 8: 24 }[channel];
        return shift === undefined
          ? 0
          : (((mapBitmap.getPixel32(mapX, mapY) >> shift) & 255) - 128) / 256;
      };
      const fromX = x + push(filter.componentX) * filter.scaleX;
      const fromY = y + push(filter.componentY) * filter.scaleY;
      const isInside = fromX >= 0 && fromX < width && fromY >= 0 && fromY < height;
      if (!isInside && mode === 'ignore') return plane(x, y);
      if (!isInside && mode === 'color') return scale(solid(filter.color), filter.alpha);
      return between(mode === 'wrap' ? wrapped : clamped, fromX, fromY);
    };
  },
};
