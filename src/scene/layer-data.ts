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
}

/** A fill of one colour. */
export interface SolidFill extends Ink {
  type: 'solid';
}

/** A gradient that spans the box around the layer's own outline. */
export interface GradientFill {
  type: 'linear' | 'radial';
  /** From 1 to 15 colours, each at a whole `ratio` from 0 to 255. */
  stops: (Ink & { ratio: number })[];
  /** In degrees, clockwise; at 0 a linear gradient runs from left to right. */
  angle: number;
}

/** How a layer's outline is filled, by the even-odd rule. */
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
 * - `stroke`: a start, then two control points and an end for each cubic curve;
 * - `rectangle` and `ellipse`: two opposite corners of the box.
 */
export type Figure =
  | { type: 'line' | 'curve' | 'stroke' | 'ellipse'; points: PointLike[] }
  | { type: 'rectangle'; points: PointLike[]; radius: number };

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
}

export function identityTransform(): LayerTransform {
  return { x: 0, y: 0, scaleX: 1, scaleY: 1, rotation: 0 };
}
