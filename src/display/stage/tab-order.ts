// Where the keys take the focus.

import type { Box } from '../../graphics/index.js';
import type { ListNode } from '../list/host.js';
import {
  INTERACTION,
  interactionOf,
  isTabStop,
  TABS_BY_DEFAULT,
} from '../list/interactive-object.js';
import { boundsOf, stageBoundsOf } from '../list/space.js';
import { contentOnStage } from '../tree/node-space.js';
import { isRoot, objectOf } from './send.js';

/** Flash orders stops along a line this much steeper than a row: mostly down, then across. */
const ROW_WEIGHT = 6;

/** Where the ring goes: around what takes a button's clicks, and around all of anything else. */
export function focusBoundsOf(node: ListNode): Box {
  const { hitArea, hitAreaIsLocal } = objectOf(node)[INTERACTION];
  if (!hitArea || !hitAreaIsLocal) return stageBoundsOf(node);
  const placement = contentOnStage(node);
  return boundsOf(hitArea, placement.enter(placement, hitArea));
}

function collectStops(parent: ListNode, stops: ListNode[]): ListNode[] {
  if (!interactionOf(parent)?.tabChildren) return stops;
  for (const child of parent.children) {
    if (!child.visible || !interactionOf(child)) continue;
    const object = objectOf(child);
    // Text that cannot be edited is no stop, whatever its `tabEnabled`.
    const isStop = isTabStop(object) && object[TABS_BY_DEFAULT]?.() !== false;
    if (isStop && !isRoot(child)) stops.push(child);
    collectStops(child, stops);
  }
  return stops;
}

function tabIndexOf(node: ListNode): number {
  return objectOf(node)[INTERACTION].tabIndex;
}

/** In twips, so that ties are exact. */
function readingPosition(node: ListNode): number {
  const bounds = focusBoundsOf(node);
  return bounds.isEmpty() ? Infinity : Math.round(20 * (ROW_WEIGHT * bounds.top + bounds.left));
}

/** In the order of the display list. Once any has a `tabIndex`, only those that do count. */
function stopsOf(root: ListNode): ListNode[] {
  const stops = collectStops(root, []);
  const numbered = stops.filter((node) => tabIndexOf(node) >= 0);
  return numbered.length > 0 ? numbered : stops;
}

/** The nodes that the Tab key visits, in order. */
export function tabOrder(root: ListNode): ListNode[] {
  const stops = stopsOf(root);
  if (stops.some((node) => tabIndexOf(node) >= 0)) {
    return stops.sort((a, b) => tabIndexOf(a) - tabIndexOf(b));
  }
  // Of two at one position Flash visits only the first.
  const byPosition = new Map<number, ListNode>();
  for (const node of stops.reverse()) byPosition.set(readingPosition(node), node);
  return [...byPosition].sort(([a], [b]) => a - b).map(([, node]) => node);
}

/** A box's two ends along a direction, and then across it. */
function along({ left, top, right, bottom }: Box, key: string): number[] {
  if (key === 'ArrowRight') return [left, right, top, bottom];
  if (key === 'ArrowLeft') return [-right, -left, top, bottom];
  return key === 'ArrowDown' ? [top, bottom, left, right] : [-bottom, -top, left, right];
}

/** The stop that an arrow key leads to: the nearest straight ahead, or else the nearest ahead. */
export function stopToward(root: ListNode, from: ListNode, key: string): ListNode | null {
  const [, front, start, end] = along(focusBoundsOf(from), key);
  const candidates = stopsOf(root).flatMap((node) => {
    const [back, otherFront, otherStart, otherEnd] = along(focusBoundsOf(node), key);
    if (!(otherFront > front)) return [];
    const aside = Math.max(0, otherStart - end, start - otherEnd);
    return [{ node, isAside: aside > 0, distance: Math.hypot(Math.max(0, back - front), aside) }];
  });
  candidates.sort((a, b) => +a.isAside - +b.isAside || a.distance - b.distance);
  return candidates.at(0)?.node ?? null;
}
