import {
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode,
} from 'culori/fn';
import type { Ink } from '../../layer-data.js';
import { clamp } from './values.js';

let toRgb: ReturnType<typeof converter<'rgb'>> | undefined;

function createConverter(): ReturnType<typeof converter<'rgb'>> {
  // prettier-ignore
  const modes = [
    modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch,
    modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65,
  ];
  for (const mode of modes) useMode(mode);
  return converter('rgb');
}

/** Any CSS colour, clipped to sRGB, or null. `current` is the value of the property `color`. */
export function parseColor(text: string, current: string = 'black'): Ink | null {
  // Inkscape follows a colour with its value in a print profile.
  const plain = text.toLowerCase().split('icc-color(')[0].trim();
  if (plain === 'currentcolor') return parseColor(current);
  // The parser would take a hex colour without its sign, and browsers do not.
  if (/^[\da-f]+$/.test(plain)) return null;
  try {
    const rgb = (toRgb ??= createConverter())(plain);
    return rgb ? inkOf([rgb.r, rgb.g, rgb.b], rgb.alpha ?? 1) : null;
  } catch {
    return null;
  }
}

/** From red, green, blue and alpha between 0 and 1. */
export function inkOf(channels: number[], alpha: number): Ink {
  const bytes = channels.map((channel) => Math.round(clamp(channel || 0, 0, 1) * 255));
  return { color: bytes.reduce((color, byte) => (color << 8) | byte), alpha: clamp(alpha, 0, 1) };
}
