import { toTwips, type AffineLike } from '../../graphics/index.js';
import { ownFrame } from '../tree/node-space.js';
import type { ListNode } from './host.js';
import { POSE } from './keys.js';
import { boundsOf, rectangleOf } from './space.js';

const RADIANS = Math.PI / 180;

/** Brings an angle in degrees into -180 to 180, keeping both ends. */
export function wrapDegrees(degrees: number): number {
  if (degrees >= -180 && degrees <= 180) return degrees;
  const angle = degrees % 360;
  return angle > 180 ? angle - 360 : angle < -180 ? angle + 360 : angle;
}

function finiteOrZero(value: number): number {
  return Number.isFinite(value) ? value : 0;
}

/**
 * The scale and rotation behind a node's matrix. Flash remembers them as they were set, since the
 * matrix is only single precision and cannot tell a mirror from a half turn.
 */
export class Pose {
  scaleX = 1;
  scaleY = 1;
  /** In degrees. */
  rotation = 0;
  /** How much further than the x axis the y axis is turned, in radians. */
  #skew = 0;
  readonly #node: ListNode;

  constructor(node: ListNode) {
    this.#node = node;
  }

  setScale(scaleX: number, scaleY: number): void {
    const changesX = scaleX !== this.scaleX;
    const changesY = scaleY !== this.scaleY;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    if (changesX || changesY) this.#apply(changesX, changesY);
  }

  setRotation(degrees: number): void {
    const rotation = wrapDegrees(degrees);
    if (rotation === this.rotation) return;
    this.rotation = rotation;
    if (!Number.isNaN(rotation)) this.#apply(true, true);
  }

  setMatrix(matrix: AffineLike): void {
    const { fround, hypot, atan2 } = Math;
    const { a, b, c, d } = this.#node.matrix.set(
      fround(matrix.a),
      fround(matrix.b),
      fround(matrix.c),
      fround(matrix.d),
      toTwips(matrix.tx),
      toTwips(matrix.ty),
    );
    const angle = atan2(b, a);
    this.scaleX = hypot(a, b);
    this.scaleY = hypot(c, d);
    this.rotation = angle / RADIANS;
    this.#skew = atan2(-c, d) - angle || 0;
    this.#node.moved();
  }

  /** An axis that is not named stays as it is, to the last digit. */
  #apply(setsX: boolean, setsY: boolean): void {
    const { matrix } = this.#node;
    const angle = (this.rotation || 0) * RADIANS;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const skew = this.#skew;
    // `|| 0` because a scale of NaN flattens its axis.
    if (setsX) {
      matrix.a = Math.fround(this.scaleX * cos) || 0;
      matrix.b = Math.fround(this.scaleX * sin) || 0;
    }
    if (setsY) {
      matrix.c = Math.fround(-this.scaleY * (skew === 0 ? sin : Math.sin(angle + skew))) || 0;
      matrix.d = Math.fround(this.scaleY * (skew === 0 ? cos : Math.cos(angle + skew))) || 0;
    }
    this.#node.moved();
  }
}

/** Scales toward a width or a height in the parent. If the node is turned, both scales change. */
export function resize(node: ListNode, side: 'width' | 'height', size: number): void {
  if (!(size >= 0)) return;
  const pose = node.owner[POSE];
  const { width, height } = rectangleOf(boundsOf(node, ownFrame(node)));
  const cos = Math.abs(Math.cos((pose.rotation || 0) * RADIANS));
  const sin = Math.abs(Math.sin((pose.rotation || 0) * RADIANS));
  const across = width * cos + height * sin;
  const down = width * sin + height * cos;
  let { scaleX, scaleY } = pose;
  if (side === 'width') {
    if (sin !== 0) scaleY = (width * sin * scaleX + height * cos * scaleY) / down;
    scaleX = size / across;
  } else {
    if (sin !== 0) scaleX = (width * cos * scaleX + height * sin * scaleY) / across;
    scaleY = size / down;
  }
  pose.setScale(finiteOrZero(scaleX), finiteOrZero(scaleY));
}
