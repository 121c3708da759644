import type { PictureBuilder } from '../../gpu/index.js';
import {
  Affine,
  Box,
  type Drawing,
  type FixedColorTransform,
  Homography,
  NEAR,
} from '../../graphics/index.js';
import type { Content, Node } from '../tree/node.js';
import type { Placement } from '../tree/placement.js';
import { projectDrawing, type Projection, rasterFor } from './projected-drawing.js';

const IDENTITY = /* @__PURE__ */ new Affine();
const box = /* @__PURE__ */ new Box();
const toTarget = /* @__PURE__ */ new Homography();

/** Paints what a node draws itself. */
export function paintContent(
  builder: PictureBuilder,
  node: Node,
  content: Content,
  placement: Placement,
  colorTransform: FixedColorTransform | null,
): void {
  if (placement.plane.isProjected) {
    return paintProjectedContent(builder, content, placement, colorTransform);
  }
  const { draws, frame } = builder;
  const { matrix } = placement;
  if (node.outline && draws.addAgain(node.outline, matrix, colorTransform)) return;
  const drawing = content.drawingAt?.(matrix, box.copy(frame)) ?? content.drawing();
  const outline = draws.addDrawing(drawing, matrix, colorTransform);
  node.outline = content.drawingAt ? null : outline;
}

/** Paints a drawing in any plane. */
export function paintDrawing(
  builder: PictureBuilder,
  drawing: Drawing,
  placement: Placement,
  colorTransform: FixedColorTransform | null,
  role: Projection['role'],
): void {
  const { draws, frame, pixelRatio } = builder;
  const { matrix, plane } = placement;
  if (!plane.isProjected) {
    draws.addDrawing(drawing, matrix, colorTransform);
  } else if (plane.isAffine() && plane.w >= NEAR && scalesFreely(drawing)) {
    // A plane that faces the eye only scales it, and the outline on the GPU serves as it is.
    const { a, b, c, d, tx, ty, w } = placement.toTarget(toTarget);
    const scaled = new Affine().set(a / w, b / w, c / w, d / w, tx / w, ty / w);
    draws.addDrawing(drawing, scaled, colorTransform);
  } else {
    const projected = projectDrawing(drawing, { placement, frame, pixelRatio, role });
    if (projected) draws.addDrawing(projected, IDENTITY, colorTransform);
  }
}

function paintProjectedContent(
  builder: PictureBuilder,
  content: Content,
  placement: Placement,
  colorTransform: FixedColorTransform | null,
): void {
  const drawing = content.drawing();
  if (!content.drawingAt) {
    return paintDrawing(builder, drawing, placement, colorTransform, 'content');
  }
  // The margin is for a border, and for the reach of smoothing.
  const hull = box.copy(drawing.hull).pad(2);
  const toRaster = rasterFor(hull, placement.toTarget(toTarget), builder.frame, box);
  if (!toRaster) return;
  const seen = content.drawingAt(toRaster, box.transform(box, toRaster));
  paintDrawing(builder, seen, placement, colorTransform, 'raster');
}

/** Lines thin out with distance and bitmaps are smoothed, which mere scaling would not do. */
function scalesFreely({ regions, regionCount, livePaints }: Drawing): boolean {
  for (let i = 0; i < regionCount; i++) if (regions[i].kind === 'stroke') return false;
  return livePaints.length === 0;
}
