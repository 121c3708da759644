import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Gives a number from `low` up to `high`. */
export type Random = (low: number, high: number) => number;

export function seeded(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // The first numbers after a small seed are far from uniform.
  generator.jump();
  return (low, high) => low + (high - low) * uniformFloat64(generator);
}

/** 0xRRGGBB from a hue in degrees, and a saturation and lightness from 0 to 1. */
export function hsl(hue: number, saturation: number, lightness: number): number {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const sector = (offset + hue / 30) % 12;
    const level = lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(255 * level);
  };
  return (channel(0) << 16) | (channel(8) << 8) | channel(4);
}

export function anyColor(random: Random): number {
  return hsl(random(0, 360), random(0.55, 0.85), random(0.4, 0.65));
}
