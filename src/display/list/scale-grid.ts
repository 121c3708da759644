import type { Rectangle } from '../../geom/index.js';
import {
  Affine,
  Box,
  coordinateCount,
  Drawing,
  drawingBounds,
  Pen,
  Region,
} from '../../graphics/index.js';
import { warnOnce } from '../../lang/index.js';
import type { Content } from '../tree/node.js';
import type { ListNode } from './host.js';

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

/** A node's content with its points moved as a `scale9Grid` asks. */
class SlicedContent implements Content {
  readonly source: Content | null;
  readonly grid: Rectangle;
  readonly #matrix: Affine;
  readonly #sliced = new Drawing();
  /** What `#sliced` was made from. */
  #key = '';

  constructor(source: Content | null, grid: Rectangle, matrix: Affine) {
    this.source = source;
    this.grid = grid;
    this.#matrix = matrix;
  }

  drawing(): Drawing {
    const plain = this.source?.drawing() ?? this.#sliced;
    const { a, b, c, d } = this.#matrix;
    // As in Flash, a turned or skewed object is scaled whole.
    if (b !== 0 || c !== 0 || plain.verbCount === 0) return plain;
    const key = `${plain.version} ${a} ${d}`;
    if (key !== this.#key) this.#slice(plain, Math.abs(a), Math.abs(d));
    this.#key = key;
    return this.#sliced;
  }

  /** It changes with the object's scale, of which `Node.changed` says nothing. */
  drawingAt(): Drawing {
    return this.drawing();
  }

  #slice(plain: Drawing, scaleX: number, scaleY: number): void {
    const { grid } = this;
    const { left, top, right, bottom } = drawingBounds(plain, false);
    const sliceX = slicer(left, grid.left, grid.right, right, scaleX);
    const sliceY = slicer(top, grid.top, grid.bottom, bottom, scaleY);
    const count = plain.verbs
      .subarray(0, plain.verbCount)
      .reduce((sum, verb) => sum + coordinateCount(verb), 0);
    const coordinates = plain.coordinates.slice(0, count);
    const hull = new Box();
    for (let i = 0; i < count; i += 2) {
      coordinates[i] = sliceX(coordinates[i]);
      coordinates[i + 1] = sliceY(coordinates[i + 1]);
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
    const { version, generation, record } = this.#sliced;
    Object.assign(this.#sliced, plain, {
      coordinates,
      hull,
      regions,
      generation,
      record,
      version: version + 1,
    });
  }
}

export function gridOf({ content }: ListNode): Rectangle | null {
  return content instanceof SlicedContent ? content.grid.clone() : null;
}

export function setGrid(node: ListNode, grid: Rectangle | null): void {
  const source = node.content instanceof SlicedContent ? node.content.source : node.content;
  if (grid && node.children.length > 0) {
    warnOnce("scale9Grid slices an object's own graphics; its children are scaled whole.");
  }
  node.content = grid ? new SlicedContent(source, grid.clone(), node.matrix) : source;
  node.changed();
}

/** Gives a node its content, under any grid that it has. */
export function setContent(node: ListNode, content: Content): void {
  const grid = gridOf(node);
  node.content = grid ? new SlicedContent(content, grid, node.matrix) : content;
}
