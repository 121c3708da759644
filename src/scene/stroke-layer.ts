import { fitCubics, type Cubic, type PointLike, type Stroke } from '../fit/index.js';
import { Matrix, type Rectangle } from '../geom/index.js';
import {
  identityTransform,
  type BevelSettings,
  type BlurSettings,
  type ControlPoint,
  type Figure,
  type LayerBlendMode,
  type LayerData,
  type LayerFill,
  type LayerLine,
  type LayerMask,
  type LayerTransform,
  type ShadowSettings,
} from './layer-data.js';
import { cubicsOf, outlineBounds } from './outline.js';

/**
 * A named layer of a scene: a shape or a path, with its transform, line, fill and filters. Change
 * its fields freely, then call the scene's `render`.
 */
export class StrokeLayer implements LayerData {
  name = 'Layer';
  kind: 'shape' | 'path' = 'path';
  points: ControlPoint[] = [];
  figures: Figure[] = [];
  transform: LayerTransform = identityTransform();
  visible = true;
  alpha = 1;
  line: LayerLine | null = { thickness: 2, color: 0, alpha: 1, caps: 'round', joints: 'round' };
  fill: LayerFill | null = null;
  bevel: BevelSettings | null = null;
  blur: BlurSettings | null = null;
  shadow: ShadowSettings | null = null;
  winding: 'evenOdd' | 'nonZero' = 'evenOdd';
  blendMode: LayerBlendMode = 'normal';
  mask: LayerMask | null = null;
  locked = false;

  /** The lightest class that can show the layer. Its scene keeps this up to date. */
  typeName: 'Shape' | 'Sprite' = 'Shape';
  /** Whether the scene's view marks the layer's control points. */
  showControlPoints = false;
  /** Whether the scene's view marks the layer's origin and joins its handles to their anchors. */
  showIndicators = false;

  /** Makes an empty path with a black line, then applies a deep copy of `data`. */
  constructor(data: Partial<LayerData> = {}) {
    const given = Object.entries(data).filter(([, value]) => value !== undefined);
    Object.assign(this, structuredClone(Object.fromEntries(given)));
  }

  /** The points that define the outline, figure after figure. They are the layer's own: move them. */
  get controlPoints(): ControlPoint[] {
    return this.kind === 'shape' ? [...this.points] : this.figures.flatMap(({ points }) => points);
  }

  /** The transform, as a new matrix from the layer's space to its parent's. */
  get matrix(): Matrix {
    const { x, y, scaleX, scaleY, rotation } = this.transform;
    const matrix = new Matrix(scaleX, 0, 0, scaleY);
    matrix.rotate((rotation * Math.PI) / 180);
    matrix.translate(x, y);
    return matrix;
  }

  /** The box around the outline in the layer's space, without line, filters or children. */
  get bounds(): Rectangle | null {
    return outlineBounds(this);
  }

  /** The outline as chains of cubic curves, one chain for a shape or for each figure. */
  toCubics(): Cubic[][] {
    return cubicsOf(this);
  }

  /**
   * Adds a drawn line to a path, as a `stroke` figure. A raw stroke is fitted to within `tolerance`,
   * and is itself left as it is. Returns false if it has fewer than two distinct points.
   */
  appendStroke(stroke: Stroke, tolerance: number = 2): boolean {
    if (this.kind !== 'path') throw new TypeError(`"${this.name}" is a shape, not a path.`);
    const stored = Array.from({ length: stroke.getNumPoints() }, (_, i) => stroke.getPoint(i));
    const controls: PointLike[] = stroke.getIsCurved()
      ? stored
      : fitCubics(stored, tolerance).flat();
    if (controls.length < 4) return false;
    const points = controls.filter((_, i) => i === 0 || i % 4 !== 0).map(({ x, y }) => ({ x, y }));
    this.figures.push({ type: 'stroke', points });
    return true;
  }

  /** A copy that shares nothing with this layer and belongs to no scene. */
  clone(): StrokeLayer {
    return Object.assign(new StrokeLayer(this), { typeName: 'Shape' });
  }

  /** Describes the layer in one line, for debugging. */
  toString(): string {
    const points = this.controlPoints.length;
    return `${JSON.stringify(this.name)} (${this.typeName}, ${this.kind}, ${points} points)`;
  }
}
