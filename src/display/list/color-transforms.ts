import { ColorTransform } from '../../geom/index.js';
import { FixedColorTransform } from '../../graphics/index.js';
import type { ListNode } from './host.js';

function toInt16(value: number): number {
  return Math.max(-32768, Math.min(32767, value)) | 0;
}

/** Truncates a multiplier to Flash's signed 8.8 fixed point. */
export function toFixedPoint(multiplier: number): number {
  return toInt16(multiplier * 256);
}

/** The engine's form of a colour transform: null for one that changes nothing. */
export function toFixedColorTransform(transform: ColorTransform): FixedColorTransform | null {
  const colorTransform = new FixedColorTransform();
  colorTransform.redMultiplier = toFixedPoint(transform.redMultiplier);
  colorTransform.greenMultiplier = toFixedPoint(transform.greenMultiplier);
  colorTransform.blueMultiplier = toFixedPoint(transform.blueMultiplier);
  colorTransform.alphaMultiplier = toFixedPoint(transform.alphaMultiplier);
  colorTransform.redOffset = toInt16(transform.redOffset);
  colorTransform.greenOffset = toInt16(transform.greenOffset);
  colorTransform.blueOffset = toInt16(transform.blueOffset);
  colorTransform.alphaOffset = toInt16(transform.alphaOffset);
  return colorTransform.isIdentity() ? null : colorTransform;
}

export function colorTransformOf(colorTransform: FixedColorTransform | null): ColorTransform {
  if (!colorTransform) return new ColorTransform();
  return new ColorTransform(
    colorTransform.redMultiplier / 256,
    colorTransform.greenMultiplier / 256,
    colorTransform.blueMultiplier / 256,
    colorTransform.alphaMultiplier / 256,
    colorTransform.redOffset,
    colorTransform.greenOffset,
    colorTransform.blueOffset,
    colorTransform.alphaOffset,
  );
}

/** `inner` followed by `outer`. The result may be one of the two. */
export function combineColorTransforms(
  outer: FixedColorTransform | null,
  inner: FixedColorTransform | null,
): FixedColorTransform | null {
  return outer && inner ? new FixedColorTransform().compose(outer, inner) : (outer ?? inner);
}

/** A node's colour transform together with those of all its ancestors. */
export function concatenatedColorTransform(node: ListNode | null): FixedColorTransform | null {
  return (
    node && combineColorTransforms(concatenatedColorTransform(node.parent), node.colorTransform)
  );
}
