import { Box } from './box.js';
import { type Paint, SolidPaint } from './paint.js';

/** The steps of a path. Each ends on an anchor, which is the last pair of its coordinates. */
export const MOVE = 0;
export const LINE = 1;
export const QUADRATIC = 2;
export const CUBIC = 3;
/** A straight edge that closes a fill but is not stroked. */
export const BARE_LINE = 4;

export function coordinateCount(verb: number): number {
  return verb === QUADRATIC ? 4 : verb === CUBIC ? 6 : 2;
}

export type Winding = 'evenOdd' | 'nonZero';

/** The shape of a stroke, apart from its paint. */
export class Pen {
  /** In local pixels. Zero is a hairline. */
  thickness = 0;
  pixelHinting = false;
  scaleMode: 'normal' | 'none' | 'horizontal' | 'vertical' = 'normal';
  caps: 'round' | 'none' | 'square' = 'round';
  joints: 'round' | 'bevel' | 'miter' = 'round';
  miterLimit = 3;

  copy(pen: Pen): void {
    this.thickness = pen.thickness;
    this.pixelHinting = pen.pixelHinting;
    this.scaleMode = pen.scaleMode;
    this.caps = pen.caps;
    this.joints = pen.joints;
    this.miterLimit = pen.miterLimit;
  }
}

/** A stretch of a drawing's path that is painted as one: overlaps within it never darken. */
export class Region {
  /** Triangles are the exception: each is a move and three lines, and is painted on its own. */
  kind: Winding | 'stroke' | 'triangles' = 'evenOdd';
  readonly solid = new SolidPaint();
  paint: Paint = this.solid;
  /** It starts on the anchor of step `first`, and takes the steps after it up to `last`. */
  first = 0;
  last = 0;
  /** Where the coordinates of that starting anchor are. */
  firstCoordinate = 0;
  /** For a stroke. */
  readonly pen = new Pen();
  /** For textured triangles: where their numbers start in the drawing's `uvt`; otherwise -1. */
  firstUvt = -1;
}

/**
 * What a `Graphics` has recorded: one path, and regions of it in paint order. A fill and its
 * outline share their steps. The arrays outlive `clear`, so redrawing allocates nothing, and only
 * their counted part means anything.
 */
export class Drawing {
  verbs = new Uint8Array(16);
  verbCount = 0;
  coordinates = new Float64Array(8);
  regions: Region[] = [];
  regionCount = 0;
  /** Nine numbers a textured triangle: u, v and t for each corner. */
  uvt = new Float32Array(0);
  /** A box around every anchor and control point: quick, and never too small. */
  readonly hull = new Box();
  hasCurves = false;
  /** The paints that can change without the drawing's knowledge. */
  readonly livePaints: { readonly version: number }[] = [];
  /** Rises with every edit. */
  version = 0;
  /** What `drawingBounds` found for one version. */
  bounds: { version: number; edges: Box; stroked: Box } | null = null;
}
