import {
  BevelFilter,
  BlurFilter,
  ColorMatrixFilter,
  DropShadowFilter,
  Shape,
  Sprite,
  type BitmapFilter,
} from '../display/index.js';
import { GraphicsPath, type Graphics } from '../graphics/index.js';
import { luminanceToAlpha, type GradientFill, type LayerData } from './layer-data.js';
import { gradientMatrix, pathCalls } from './outline.js';

/** The display object of one layer. It redraws only what changed, so that caches stay warm. */
export class LayerView {
  readonly object: Shape | Sprite;
  readonly #shown = { drawing: '', filters: '', transform: '' };

  constructor(typeName: 'Shape' | 'Sprite') {
    this.object = typeName === 'Sprite' ? new Sprite() : new Shape();
  }

  /** Shows the layer's own outline, or nothing. */
  draw(layer: LayerData | null): void {
    const drawing = layer && [
      layer.kind,
      layer.points,
      layer.figures,
      layer.line,
      layer.fill,
      layer.winding,
    ];
    if (!this.#changed('drawing', drawing)) return;
    this.object.graphics.clear();
    if (layer) drawLayer(layer, this.object.graphics);
  }

  /** Applies what a layer passes on to its children: transform, opacity, blending and filters. */
  place(layer: LayerData, zoom: number): void {
    const {
      name,
      visible,
      alpha,
      transform,
      bevel,
      blur,
      shadow,
      mask,
      blendMode = 'normal',
    } = layer;
    Object.assign(this.object, { name, visible });
    if (this.#changed('transform', [transform, alpha, blendMode])) {
      const { x, y, scaleX, scaleY, rotation } = transform;
      Object.assign(this.object, { x, y, scaleX, scaleY, rotation, alpha, blendMode });
    }
    if (
      this.#changed(
        'filters',
        (bevel || blur || shadow || mask) && [bevel, blur, shadow, mask, zoom],
      )
    ) {
      this.object.filters = filtersOf(layer, zoom);
    }
  }

  #changed(aspect: 'drawing' | 'filters' | 'transform', data: unknown): boolean {
    const before = this.#shown[aspect];
    this.#shown[aspect] = JSON.stringify(data);
    return this.#shown[aspect] !== before;
  }
}

function drawLayer(layer: LayerData, graphics: Graphics): void {
  const { line, fill } = layer;
  const calls = pathCalls(layer);
  if (calls.length === 0) return;
  if (line) {
    graphics.lineStyle(
      line.thickness,
      line.color,
      line.alpha,
      false,
      'normal',
      line.caps,
      line.joints,
      line.miterLimit,
    );
    if (line.gradient) graphics.lineGradientStyle(...gradientArguments(layer, line.gradient));
  }
  if (fill?.type === 'solid') {
    graphics.beginFill(fill.color, fill.alpha);
  } else if (fill) {
    graphics.beginGradientFill(...gradientArguments(layer, fill));
  }
  // Only `drawPath` knows the non-zero rule.
  const path = layer.winding === 'nonZero' ? new GraphicsPath([], [], 'nonZero') : null;
  const pen = (path ?? graphics) as Graphics;
  for (const [method, ...args] of calls) Reflect.apply(pen[method], pen, args);
  if (path) graphics.drawPath(path.commands!, path.data!, path.winding);
  if (fill) graphics.endFill();
}

function gradientArguments(
  layer: LayerData,
  gradient: GradientFill,
): Parameters<Graphics['beginGradientFill']> {
  const { type, stops, spread, interpolation, focus } = gradient;
  const column = (key: 'color' | 'alpha' | 'ratio'): number[] => stops.map((stop) => stop[key]);
  const box = gradientMatrix(layer, gradient);
  return [
    type,
    column('color'),
    column('alpha'),
    column('ratio'),
    box,
    spread,
    interpolation,
    focus,
  ];
}

/** Filters ignore their object's scale, so the view's zoom is applied to their sizes here. */
function filtersOf({ bevel, blur, shadow, mask }: LayerData, zoom: number): BitmapFilter[] {
  const filters: BitmapFilter[] = [];
  if (bevel) {
    const { distance, angle, highlight: lit, shadow: dark, strength, quality } = bevel;
    const size = bevel.blur * zoom;
    // prettier-ignore
    filters.push(new BevelFilter(distance * zoom, angle, lit.color, lit.alpha, dark.color, dark.alpha, size, size, strength, quality));
  }
  if (blur) filters.push(new BlurFilter(blur.blur * zoom, blur.blur * zoom, blur.quality));
  if (shadow) {
    const { distance, angle, color, alpha, strength, quality, inner } = shadow;
    const size = shadow.blur * zoom;
    // prettier-ignore
    filters.push(new DropShadowFilter(distance * zoom, angle, color, alpha, size, size, strength, quality, inner));
  }
  if (mask === 'luminance') filters.push(new ColorMatrixFilter(luminanceToAlpha()));
  return filters;
}
