// The `perspectiveProjection` of display objects.

import { PerspectiveProjection } from '../../geom/index.js';
import { ON_CHANGE } from '../../geom/matrix-3d.js';
import {
  defaultOptics,
  focalLengthOf,
  OPTICS,
  type Optics,
} from '../../geom/perspective-projection.js';
import { HOST, nearestHost, type ListNode } from './host.js';
import { LOADER_INFO } from './keys.js';

const opticsByNode = new WeakMap<ListNode, Optics>();

/** A new object each time, as in Flash, through which the node's own projection can be changed. */
export function projectionOf(node: ListNode): PerspectiveProjection | null {
  if (!node.lens && HOST in node.owner) setProjection(node, null);
  const optics = opticsByNode.get(node);
  if (!optics) return null;
  const projection = new PerspectiveProjection();
  projection[OPTICS] = optics;
  projection[ON_CHANGE] = () => updateLens(node);
  return projection;
}

/**
 * Copies a projection. Its field of view then spans the program's width, so its focal length can
 * change. The stage and a program's main object always have one, and null restores their first.
 */
export function setProjection(node: ListNode, projection: PerspectiveProjection | null): void {
  const isStage = HOST in node.owner;
  const program = isStage ? null : nearestHost(node)?.stage[LOADER_INFO];
  const first = program ? defaultOptics(program.width, program.height) : defaultOptics();
  if (projection || isStage || (program && node.owner[LOADER_INFO] === program)) {
    const { width } = first;
    const optics = opticsByNode.get(node) ?? first;
    opticsByNode.set(node, Object.assign(optics, projection?.[OPTICS] ?? first, { width }));
  } else {
    opticsByNode.delete(node);
  }
  updateLens(node);
}

function updateLens(node: ListNode): void {
  const optics = opticsByNode.get(node);
  node.lens = optics ? { x: optics.x, y: optics.y, focalLength: focalLengthOf(optics) } : null;
  if (node.matrix3D || node.descendants3D > 0) node.moved();
}
