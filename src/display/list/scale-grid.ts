import type { Rectangle } from '../../geom/index.js';
import {
  Affine,
  Box,
  coordinateCount,
  Drawing,
  drawingBounds,
  Pen,
  Recorder,
  Region,
} from '../../graphics/index.js';
import { invalidParameter } from '../../lang/index.js';
import type { Content } from '../tree/node.js';
import { Placement } from '../tree/placement.js';
import type { ListNode } from './host.js';
import { boundsOf, inverseOf } from './space.js';

/**
 * Moves coordinates along one axis so that, after `scale`, the margins outside `from`..`to` have
 * their own size again. Margins that do not fit share what room there is.
 */
function slicer(
  min: number,
  from: number,
  to: number,
  max: number,
  scale: number,
): (value: number) => number {
  from = Math.max(from, min);
  to = Math.min(to, max);
  if (!(from < to && scale > 0)) return (value) => value;
  const margin = Math.min(1 / scale, (max - min) / (from - min + max - to));
  const start = min + (from - min) * margin;
  const end = max - (max - to) * margin;
  return (value) => {
    if (value < from) return min + (value - min) * margin;
    if (value > to) return max - (max - value) * margin;
    return start + ((value - from) / (to - from)) * (end - start);
  };
}

const grids = new WeakMap<ListNode, Rectangle>();

const IDENTITY = /* @__PURE__ */ new Affine();

/** Whether its parent's grid applies to a node, as it does to a `Shape` and to nothing else. */
function followsParent(node: ListNode, source: Content | null): boolean {
  const isShape = source instanceof Recorder && !('numChildren' in node.owner);
  return isShape && node.parent !== null && grids.has(node.parent) && !grids.has(node);
}

function unsliced({ content }: ListNode): Content | null {
  return content instanceof SlicedContent ? content.source : content;
}

/** The box that a node's grid divides: around what it and its children draw, before slicing. */
function gridBounds(node: ListNode, withStrokes: boolean): Box {
  const bounds = new Box();
  const own = unsliced(node);
  if (own) bounds.add(drawingBounds(own.drawing(), withStrokes));
  for (const child of node.children) {
    const frame = new Placement();
    frame.matrix.copy(child.matrix);
    const source = unsliced(child);
    if (source && child.children.length === 0) {
      bounds.add(frame.bound(drawingBounds(source.drawing(), withStrokes), new Box()));
    } else {
      bounds.add(boundsOf(child, frame, withStrokes));
    }
  }
  return bounds;
}

/** A node's content with its points moved as its own `scale9Grid` asks, or its parent's. */
class SlicedContent implements Content {
  readonly source: Content | null;
  readonly followsChildren = true;
  readonly #node: ListNode;
  readonly #sliced = new Drawing();
  /** What `#sliced` was made from. */
  #key = '';

  constructor(source: Content | null, node: ListNode) {
    this.source = source;
    this.#node = node;
  }

  drawing(): Drawing {
    const node = this.#node;
    const plain = this.source?.drawing() ?? this.#sliced;
    const holder = grids.has(node) ? node : node.parent;
    const grid = holder && grids.get(holder);
    if (!grid || plain.verbCount === 0) return plain;
    const { a, b, c, d } = holder.matrix;
    // As in Flash, a turned or skewed object is scaled whole.
    if (b !== 0 || c !== 0 || holder.matrix3D || node.matrix3D) return plain;
    const toHolder = holder === node ? IDENTITY : node.matrix;
    const bounds = gridBounds(holder, false);
    const key = `${plain.version} ${a} ${d} ${grid} ${[bounds, toHolder].map(Object.values)}`;
    if (key !== this.#key) this.#slice(plain, toHolder, grid, bounds, Math.abs(a), Math.abs(d));
    this.#key = key;
    return this.#sliced;
  }

  /** It changes with the object's scale, of which `Node.changed` says nothing. */
  drawingAt(): Drawing {
    return this.drawing();
  }

  #slice(
    plain: Drawing,
    toHolder: Affine,
    grid: Rectangle,
    { left, top, right, bottom }: Box,
    scaleX: number,
    scaleY: number,
  ): void {
    const back = inverseOf(toHolder);
    const sliceX = slicer(left, grid.left, grid.right, right, scaleX);
    const sliceY = slicer(top, grid.top, grid.bottom, bottom, scaleY);
    const count = plain.verbs
      .subarray(0, plain.verbCount)
      .reduce((sum, verb) => sum + coordinateCount(verb), 0);
    const coordinates = plain.coordinates.slice(0, count);
    const hull = new Box();
    for (let i = 0; i < count; i += 2) {
      const x = sliceX(toHolder.x(coordinates[i], coordinates[i + 1]));
      const y = sliceY(toHolder.y(coordinates[i], coordinates[i + 1]));
      coordinates[i] = back.x(x, y);
      coordinates[i + 1] = back.y(x, y);
      hull.addPoint(coordinates[i], coordinates[i + 1]);
    }
    // Strokes keep their width too: this is what the object's scale would multiply it by.
    const widening = Math.hypot(scaleX, scaleY) / Math.SQRT2 || 1;
    const regions = plain.regions.slice(0, plain.regionCount).map((region) => {
      const pen = new Pen();
      pen.copy(region.pen);
      if (pen.scaleMode === 'normal') pen.thickness /= widening;
      return Object.assign(new Region(), region, { pen });
    });
    const { version } = this.#sliced;
    Object.assign(this.#sliced, plain, {
      coordinates,
      hull,
      regions,
      version: version + 1,
    });
  }
}

export function gridOf(node: ListNode): Rectangle | null {
  return grids.get(node)?.clone() ?? null;
}

export function setGrid(node: ListNode, grid: Rectangle | null): void {
  const bounds = gridBounds(node, true);
  const middle = grid && new Box().set(grid.left, grid.top, grid.right, grid.bottom);
  if (middle && !bounds.isEmpty() && !bounds.encloses(middle)) throw invalidParameter();
  if (grid) grids.set(node, grid.clone());
  else grids.delete(node);
  for (const each of [node, ...node.children]) setContent(each, unsliced(each));
  node.changed();
}

/** Gives a node its content, under any grid that applies to it. */
export function setContent(node: ListNode, content: Content | null): void {
  const isSliced = grids.has(node) || followsParent(node, content);
  if (!isSliced && content === node.content) return;
  node.content = isSliced ? new SlicedContent(content, node) : content;
  node.changed();
}

/** Brings a node under its new parent's grid, or out from under its last one's. */
export function followGrid(node: ListNode): void {
  if (node.content instanceof SlicedContent || node.parent?.content instanceof SlicedContent) {
    setContent(node, unsliced(node));
  }
}
