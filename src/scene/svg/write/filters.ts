/** Flash's filters as SVG's primitives. */
import { hexColor } from '../../code/languages.js';
import type {
  BevelSettings,
  BlurSettings,
  Ink,
  LayerData,
  LightSettings,
  ShadowSettings,
} from '../../layer-data.js';
import { deviationOf } from '../blur.js';
import { tag, type Attributes } from './markup.js';

export function filterPrimitives({ bevel, blur, shadow }: LayerData): string[] {
  const chain = new Chain();
  let picture = 'SourceGraphic';
  if (bevel) picture = chain.bevel(picture, bevel);
  if (blur) picture = chain.blur(picture, blur);
  if (shadow) chain.shadow(picture, shadow);
  return chain.lines;
}

/** Each method takes the names of results, and gives that of a new one. */
class Chain {
  readonly lines: string[] = [];

  blur(picture: string, settings: BlurSettings): string {
    return this.#add('feGaussianBlur', { in: picture, stdDeviation: deviationOf(settings) });
  }

  bevel(picture: string, settings: BevelSettings): string {
    const soft = this.blur(picture, settings);
    const [toward, away] = [-1, 1].map((sign) => this.#offset(soft, settings, sign));
    const side = (from: string, less: string, ink: Ink): string =>
      this.#tint(this.#difference(from, less, settings.strength), ink);
    const lit = this.#composite(side(toward, away, settings.highlight), 'atop', picture);
    return this.#composite(side(away, toward, settings.shadow), 'atop', lit);
  }

  shadow(picture: string, settings: ShadowSettings): string {
    const { inner, strength } = settings;
    const soft = this.#offset(this.blur(picture, settings), settings, 1);
    const [k2, k4] = inner ? [-strength, strength] : [strength, 0];
    const cover =
      !inner && strength === 1 ? soft : this.#composite(soft, 'arithmetic', soft, { k2, k4 });
    const tinted = this.#tint(cover, settings);
    return inner
      ? this.#composite(tinted, 'atop', picture)
      : this.#composite(picture, 'over', tinted);
  }

  #offset(picture: string, { distance, angle }: LightSettings, sign: number): string {
    const [length, radians] = [sign * distance, (angle * Math.PI) / 180];
    return this.#add('feOffset', {
      in: picture,
      dx: length * Math.cos(radians),
      dy: length * Math.sin(radians),
    });
  }

  #difference(from: string, less: string, strength: number): string {
    return this.#composite(from, 'arithmetic', less, { k2: strength, k3: -strength });
  }

  #tint(cover: string, { color, alpha }: Ink): string {
    const flood = this.#add('feFlood', {
      'flood-color': hexColor(color, '#'),
      'flood-opacity': alpha,
    });
    return this.#composite(flood, 'in', cover);
  }

  #composite(top: string, operator: string, bottom: string, factors: Attributes = {}): string {
    return this.#add('feComposite', { in: top, in2: bottom, operator, ...factors });
  }

  #add(name: string, attributes: Attributes): string {
    const result = `step${this.lines.length + 1}`;
    this.lines.push(...tag(name, { ...attributes, result }));
    return result;
  }
}
