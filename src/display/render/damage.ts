import { Box, padByStrokes } from '../../graphics/index.js';
import type { Node } from '../tree/node.js';
import { Placement } from '../tree/placement.js';
import { isCached, outerBox, place, toTarget, type View, withFilterPadding } from './extent.js';

/** Each area costs a walk of the tree and a batch, so there are few. */
const MAX_AREAS = 4;
/** Two areas are joined if that paints no more pixels than this besides. */
const JOINING_SLACK = 128 * 128;

/** Once this share of the screen has changed, it is cheaper to paint it all than to look further. */
const MOST = 0.9;

/** The areas of a screen that have to be painted again. */
export class DamageTracker {
  readonly areas = Array.from({ length: MAX_AREAS }, () => new Box());
  count = 0;
  /** Whether every node's `onScreen` is right. A walk that is cut short leaves them stale. */
  knowsBoxes = false;
  readonly #screen = new Box();
  readonly #box = new Box();
  readonly #joined = new Box();
  /** One for each depth of the walk. */
  readonly #placements: Placement[] = [];
  #since = 0;
  #isMost = false;
  #view!: View;

  /** Finds what has changed after the time `since`. A time of 0 damages everything. */
  track(root: Node, stage: Placement, view: View, screen: Box, since: number): void {
    this.count = 0;
    if (Math.max(root.movedAt, root.subtreeAt) <= since) return;
    this.#screen.copy(screen);
    this.#since = since;
    this.#view = view;
    this.#isMost = false;
    if (since > 0) this.#visit(root, stage, 0, false);
    if (since > 0 && this.knowsBoxes && !this.#isMost) return;

    this.knowsBoxes = !this.#isMost;
    if (this.knowsBoxes) this.#visit(root, stage, 0, true);
    this.areas[0].copy(screen);
    this.count = 1;
  }

  /** `isCovered` says that an ancestor has changed, and damages all that it holds. */
  #visit(node: Node, parent: Placement, depth: number, isCovered: boolean): void {
    const since = this.#since;
    const { onScreen, vacated } = node;
    const hasChanged =
      node.movedAt > since ||
      node.changedAt > since ||
      // These spread a change within them over more than its own pixels.
      (node.subtreeAt > since &&
        (isCached(node) || node.opaqueBackground !== null || !!node.content?.followsChildren));
    if (!isCovered) {
      if (!hasChanged && node.subtreeAt <= since) return;
      if (hasChanged) this.#add(onScreen);
      else if (vacated) this.#add(vacated);
    }
    vacated?.clear();
    onScreen.clear();
    if (!node.visible || node.maskOf) return;

    const placement = (this.#placements[depth] ??= new Placement());
    const { matrix, plane } = place(node, parent, placement).scroll(node.scrollRect);
    if (node.content) {
      const drawing = node.content.drawing();
      const margin = node.content.drawingAt ? 2 : 0;
      onScreen.transform(drawing.hull, matrix).pad(margin);
      padByStrokes(onScreen, drawing, matrix, this.#view.pixelRatio);
      toTarget(onScreen, placement);
    }
    const { children } = node;
    for (let i = 0; i < children.length; i++) {
      this.#visit(children[i], placement, depth + 1, isCovered || hasChanged);
      if (this.#isMost) return;
      onScreen.add(children[i].onScreen);
    }
    if (node.scrollRect) toTarget(onScreen.transform(node.scrollRect, matrix), placement);
    withFilterPadding(node, onScreen, this.#view);
    // A background has Flash's bounds, which can be wider than the strokes that are drawn. And in a
    // turned plane filters spread within it, of which the children's boxes say nothing.
    if (node.opaqueBackground !== null || (plane.isProjected && isCached(node))) {
      onScreen.add(outerBox(node, place(node, parent, placement), this.#view)).roundOut();
    }
    if (hasChanged && !isCovered) this.#add(onScreen);
  }

  #add(changed: Box): void {
    if (this.count > 0 && this.areas[0].encloses(changed)) return;
    const box = this.#box.copy(changed).intersect(this.#screen);
    if (!box.hasArea()) return;
    // An area that has grown may now be worth joining with the others.
    for (let nearest = this.#nearest(box); nearest >= 0; nearest = this.#nearest(box)) {
      box.add(this.areas[nearest]);
      this.areas[nearest].copy(this.areas[--this.count]);
    }
    this.areas[this.count++].copy(box);
    let pixels = 0;
    for (let i = 0; i < this.count; i++) pixels += pixelCount(this.areas[i]);
    this.#isMost = pixels >= MOST * pixelCount(this.#screen);
  }

  /** The area that `box` should join, or -1 if it is better off alone. */
  #nearest(box: Box): number {
    let nearest = -1;
    let least = this.count < MAX_AREAS ? JOINING_SLACK : Infinity;
    for (let i = 0; i < this.count; i++) {
      const area = this.areas[i];
      const joined = this.#joined.copy(area).add(box);
      const waste = pixelCount(joined) - pixelCount(area) - pixelCount(box);
      if (waste >= least) continue;
      least = waste;
      nearest = i;
    }
    return nearest;
  }
}

function pixelCount(box: Box): number {
  return box.width * box.height;
}
