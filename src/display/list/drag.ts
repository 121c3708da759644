import { Point, type Rectangle, Vector3D } from '../../geom/index.js';
import { nearestTwip } from '../../graphics/index.js';
import { contentOnStage, frameOnStage } from '../tree/node-space.js';
import { nearestHost, type Host, type ListNode } from './host.js';
import { pose3DOf } from './pose-3d.js';
import { fromTarget } from './space.js';

interface Drag {
  readonly node: ListNode;
  readonly host: Host;
  /** From the pointer to the node's origin, in the plane in which it moves. */
  readonly grip: Point;
  readonly bounds: Rectangle | null;
}

/** As in Flash, one thing is dragged at a time. */
let drag: Drag | null = null;

/**
 * A flat node moves in its parent's plane, and a 3D one in its own. Returns where the pointer is in
 * that space, or null if it is past the horizon.
 */
function pointerInPlane(node: ListNode, { pointer: { x, y } }: Host): Point | null {
  const space = node.matrix3D ? frameOnStage(node) : contentOnStage(node.parent);
  if (space.plane.isProjected && !((space.fromTarget()?.divisor(x, y) ?? 0) > 0)) return null;
  return fromTarget(space, x, y);
}

/** Keeps a value between two ends, in whichever order they come. */
function between(value: number, one: number, other: number): number {
  return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
}

/** The node first moves with the next frame, or the next move of the pointer. */
export function beginDrag(node: ListNode, lockCenter: boolean, bounds: Rectangle | null): void {
  const host = nearestHost(node);
  if (!host) return;
  const origin = node.matrix3D ? new Point() : new Point(node.matrix.tx, node.matrix.ty);
  const pointer = lockCenter ? null : pointerInPlane(node, host);
  const grip = pointer ? origin.subtract(pointer) : new Point();
  drag = { node, host, grip, bounds: bounds?.clone() ?? null };
}

/** Ends the drag, if there is one, and returns what was dragged. */
export function endDrag(): ListNode | null {
  const node = drag?.node ?? null;
  drag = null;
  return node;
}

/** What a host's pointer is dragging. */
export function draggedBy(host: Host): ListNode | null {
  return drag?.host === host ? drag.node : null;
}

export function followPointer(host: Host): void {
  if (drag?.host !== host) return;
  const { node, grip, bounds } = drag;
  const origin = pointerInPlane(node, host)?.add(grip);
  if (!origin) return;
  if (node.matrix3D) return slide(node, origin, bounds);
  const { x, y } = confined(origin, bounds);
  const tx = nearestTwip(x) || 0;
  const ty = nearestTwip(y) || 0;
  if (tx === node.matrix.tx && ty === node.matrix.ty) return;
  node.matrix.tx = tx;
  node.matrix.ty = ty;
  node.moved();
}

function confined({ x, y }: Point | Vector3D, bounds: Rectangle | null): Point {
  if (!bounds) return new Point(x, y);
  return new Point(between(x, bounds.left, bounds.right), between(y, bounds.top, bounds.bottom));
}

/** Moves a 3D node's origin to a point of its own plane. */
function slide(node: ListNode, to: Point, bounds: Rectangle | null): void {
  const pose = pose3DOf(node);
  const { matrix } = pose;
  const free = matrix.transformVector(new Vector3D(to.x, to.y));
  const { x, y } = confined(free, bounds);
  // Whatever the bounds take off x and y, z has to follow for the node to stay in its plane.
  const across = matrix.deltaTransformVector(Vector3D.X_AXIS);
  const normal = across.crossProduct(matrix.deltaTransformVector(Vector3D.Y_AXIS));
  normal.normalize();
  const rise = ((free.x - x) * normal.x + (free.y - y) * normal.y) / normal.z;
  pose.setPosition('x', x);
  pose.setPosition('y', y);
  pose.setPosition('z', free.z + (Math.abs(normal.z) > 1e-3 ? rise : 0));
}
