/** A colour's hue in degrees, and its saturation from 0 to 1, as in the HSB model. */
export function hueAndSaturation(color: number): [hue: number, saturation: number] {
  const [r, g, b] = channelsOf(color);
  const most = Math.max(r, g, b);
  const range = most - Math.min(r, g, b);
  if (range === 0) return [0, 0];
  const sixth =
    most === r ? (g - b) / range : most === g ? 2 + (b - r) / range : 4 + (r - g) / range;
  return [60 * sixth, range / most];
}

/** The colour of a hue in degrees, and a saturation and brightness from 0 to 1. */
export function fromHsb(hue: number, saturation: number, brightness: number): number {
  return colorOf(
    [5, 3, 1].map((offset) => {
      const k = (((offset + hue / 60) % 6) + 6) % 6;
      return 255 * brightness * (1 - saturation * Math.max(0, Math.min(k, 4 - k, 1)));
    }),
  );
}

/** The colour that lies a share of the way from `from` to `to`. */
export function blend(from: number, to: number, share: number): number {
  const target = channelsOf(to);
  return colorOf(channelsOf(from).map((channel, i) => channel + (target[i] - channel) * share));
}

/** Whether dark text is easier to read on this colour than light text. */
export function isLight(color: number): boolean {
  const [r, g, b] = channelsOf(color);
  return 0.299 * r + 0.587 * g + 0.114 * b > 150;
}

function channelsOf(color: number): number[] {
  return [16, 8, 0].map((shift) => (color >> shift) & 0xff);
}

function colorOf(channels: number[]): number {
  return channels.reduce((color, channel) => (color << 8) | Math.round(channel), 0);
}
