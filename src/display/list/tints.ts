import { ColorTransform } from '../../geom/index.js';
import { Tint } from '../../graphics/index.js';
import type { ListNode } from './host.js';

function toInt16(value: number): number {
  return Math.max(-32768, Math.min(32767, value)) | 0;
}

/** Truncates a multiplier to Flash's signed 8.8 fixed point. */
export function toFixedPoint(multiplier: number): number {
  return toInt16(multiplier * 256);
}

/** The engine's form of a colour transform: null for one that changes nothing. */
export function tintOf(transform: ColorTransform): Tint | null {
  const tint = new Tint();
  tint.redMultiplier = toFixedPoint(transform.redMultiplier);
  tint.greenMultiplier = toFixedPoint(transform.greenMultiplier);
  tint.blueMultiplier = toFixedPoint(transform.blueMultiplier);
  tint.alphaMultiplier = toFixedPoint(transform.alphaMultiplier);
  tint.redOffset = toInt16(transform.redOffset);
  tint.greenOffset = toInt16(transform.greenOffset);
  tint.blueOffset = toInt16(transform.blueOffset);
  tint.alphaOffset = toInt16(transform.alphaOffset);
  return tint.isIdentity() ? null : tint;
}

export function colorTransformOf(tint: Tint | null): ColorTransform {
  if (!tint) return new ColorTransform();
  return new ColorTransform(
    tint.redMultiplier / 256,
    tint.greenMultiplier / 256,
    tint.blueMultiplier / 256,
    tint.alphaMultiplier / 256,
    tint.redOffset,
    tint.greenOffset,
    tint.blueOffset,
    tint.alphaOffset,
  );
}

/** `inner` followed by `outer`. The result may be one of the two. */
export function combineTints(outer: Tint | null, inner: Tint | null): Tint | null {
  return outer && inner ? new Tint().compose(outer, inner) : (outer ?? inner);
}

/** A node's tint together with those of all its ancestors. */
export function concatenatedTint(node: ListNode | null): Tint | null {
  return node && combineTints(concatenatedTint(node.parent), node.tint);
}
