/** What a layer is made of: plain data, which the view, the code writers and the file all read. */
import type { PointLike } from '../fit/index.js';

/** Where a layer lies in its parent. It is scaled, then rotated, then moved. */
export interface LayerTransform {
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  /** In degrees, clockwise. */
  rotation: number;
}

/** A colour as 0xRRGGBB, and its opacity from 0 to 1. */
export interface Ink {
  color: number;
  alpha: number;
}

/** How a layer's outline is stroked. */
export interface LayerLine extends Ink {
  /** From 0, a hairline, to 255. */
  thickness: number;
  caps: 'round' | 'square' | 'none';
  joints: 'round' | 'bevel' | 'miter';
  /** Where a miter is cut off, in half thicknesses from its corner: 1 to 255, by default 3. */
  miterLimit?: number;
  /** Paints the line in place of its colour and opacity. */
  gradient?: GradientFill;
}

/** A fill of one colour. */
export interface SolidFill extends Ink {
  type: 'solid';
}

/** A gradient. Unless it has a `matrix`, it spans the box around the layer's own outline. */
export interface GradientFill {
  type: 'linear' | 'radial';
  /** From 1 to 15 colours, each at a whole `ratio` from 0 to 255. */
  stops: (Ink & { ratio: number })[];
  /** In degrees, clockwise; at 0 a linear gradient runs from left to right. */
  angle: number;
  /**
   * Places the gradient, whatever its `angle`. It takes the square from (-1, -1) to (1, 1), which
   * the gradient crosses or whose circle it fills, to the layer's space.
   */
  matrix?: { a: number; b: number; c: number; d: number; tx: number; ty: number };
  /** What lies beyond the last stop. The default is `pad`. */
  spread?: 'pad' | 'reflect' | 'repeat';
  /** The space in which colours are mixed. The default is `rgb`. */
  interpolation?: 'rgb' | 'linearRGB';
  /** Where a radial gradient starts, from -1 to 1 along its x axis. The default is its centre. */
  focus?: number;
}

/** How a layer's outline is filled. */
export type LayerFill = SolidFill | GradientFill;

/** The settings of a `BlurFilter`, with one size for both axes. */
export interface BlurSettings {
  blur: number;
  quality: number;
}

/** What a bevel and a shadow have in common. */
export interface LightSettings extends BlurSettings {
  distance: number;
  /** In degrees, clockwise. */
  angle: number;
  strength: number;
}

/** The settings of a `BevelFilter`. */
export interface BevelSettings extends LightSettings {
  highlight: Ink;
  shadow: Ink;
}

/** The settings of a `DropShadowFilter`. */
export interface ShadowSettings extends LightSettings, Ink {
  inner: boolean;
}

/** A point that a shape's outline passes through, smoothly unless it is a corner. */
export interface ControlPoint extends PointLike {
  corner?: boolean;
}

/**
 * One part of a path. Its `points` are, by type:
 * - `line`: two or more, joined by straight segments;
 * - `curve`: a start, then a control point and an end for each quadratic curve;
 * - `stroke`: a start, then two control points and an end for each cubic curve, which is
 *   straight if they lie on its ends;
 * - `rectangle` and `ellipse`: two opposite corners of the box.
 */
export type Figure =
  | { type: 'line' | 'curve' | 'stroke' | 'ellipse'; points: PointLike[] }
  | { type: 'rectangle'; points: PointLike[]; radius: number };

/** The values of `BlendMode` that SVG has too. All but `normal` flatten the layer's branch first. */
export type LayerBlendMode =
  | 'normal'
  | 'layer'
  | 'multiply'
  | 'screen'
  | 'darken'
  | 'lighten'
  | 'difference'
  | 'overlay'
  | 'hardlight'
  | 'add';

/** What it is of a mask that reveals: the area of its fills, its opacity, or its brightness. */
export type LayerMask = 'outline' | 'alpha' | 'luminance';

/** Everything that a layer draws, and that a scene file keeps of it. */
export interface LayerData {
  /** Any text. Generated code derives an identifier from it. */
  name: string;
  /** A shape draws its `points`, and a path its `figures`. */
  kind: 'shape' | 'path';
  /** The points of a shape's one closed outline. */
  points: ControlPoint[];
  /** The parts of a path. */
  figures: Figure[];
  transform: LayerTransform;
  visible: boolean;
  /** The opacity of the layer and its children, from 0 to 1. */
  alpha: number;
  line: LayerLine | null;
  fill: LayerFill | null;
  /** The filters apply to the layer and its children, in the order bevel, blur, shadow. */
  bevel: BevelSettings | null;
  blur: BlurSettings | null;
  shadow: ShadowSettings | null;
  /** The fill rule. Under `evenOdd`, the default, the line also follows the edge that closes a fill. */
  winding?: 'evenOdd' | 'nonZero';
  blendMode?: LayerBlendMode;
  /** If set, the layer's branch is not drawn, and its parent shows only through it. */
  mask?: LayerMask | null;
  /** Whether an editor should leave the layer and its children alone. */
  locked?: boolean;
}

/** The matrix of a `ColorMatrixFilter` that makes a luminance mask into an alpha mask. */
export function luminanceToAlpha(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125, 0.7154, 0.0721, 0, 0];
}

export function identityTransform(): LayerTransform {
  return { x: 0, y: 0, scaleX: 1, scaleY: 1, rotation: 0 };
}
