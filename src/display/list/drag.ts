import { Point, type Rectangle } from '../../geom/index.js';
import { inverseOf, toStage } from '../tree/node-space.js';
import { nearestHost, type Host, type ListNode } from './host.js';
import { mapPoint, nearestTwip } from './space.js';

interface Drag {
  readonly node: ListNode;
  readonly host: Host;
  /** From the pointer to the node's origin, in its parent's space. */
  readonly grip: Point;
  readonly bounds: Rectangle | null;
}

/** As in Flash, one thing is dragged at a time. */
let drag: Drag | null = null;

function pointerInParent(node: ListNode, { pointer }: Host): Point {
  return mapPoint(inverseOf(toStage(node.parent)), pointer.x, pointer.y);
}

/** Keeps a value between two ends, in whichever order they come. */
function between(value: number, one: number, other: number): number {
  return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
}

export function beginDrag(node: ListNode, lockCenter: boolean, bounds: Rectangle | null): void {
  const host = nearestHost(node);
  if (!host) return;
  const origin = new Point(node.matrix.tx, node.matrix.ty);
  const grip = lockCenter ? new Point() : origin.subtract(pointerInParent(node, host));
  drag = { node, host, grip, bounds: bounds?.clone() ?? null };
  followPointer(host);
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
  let { x, y } = pointerInParent(node, host).add(grip);
  if (bounds) {
    x = between(x, bounds.left, bounds.right);
    y = between(y, bounds.top, bounds.bottom);
  }
  x = nearestTwip(x) || 0;
  y = nearestTwip(y) || 0;
  if (x === node.matrix.tx && y === node.matrix.ty) return;
  node.matrix.tx = x;
  node.matrix.ty = y;
  node.moved();
}
