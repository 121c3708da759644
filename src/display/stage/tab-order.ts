import type { ListNode } from '../list/host.js';
import { INTERACTION, interactionOf, isTabStop } from '../list/interactive-object.js';
import { stageBoundsOf } from '../list/space.js';
import { objectOf } from './send.js';

/** Flash orders stops along a line this much steeper than a row: mostly down, then across. */
const ROW_WEIGHT = 6;

function collectStops(parent: ListNode, stops: ListNode[]): ListNode[] {
  if (!interactionOf(parent)?.tabChildren) return stops;
  for (const child of parent.children) {
    if (!child.visible || !interactionOf(child)) continue;
    if (isTabStop(objectOf(child))) stops.push(child);
    collectStops(child, stops);
  }
  return stops;
}

function tabIndexOf(node: ListNode): number {
  return objectOf(node)[INTERACTION].tabIndex;
}

function readingPosition(node: ListNode): number {
  const bounds = stageBoundsOf(node);
  return bounds.isEmpty() ? 0 : ROW_WEIGHT * bounds.top + bounds.left;
}

/** The nodes that the Tab key visits, in order. */
export function tabOrder(root: ListNode): ListNode[] {
  const stops = collectStops(root, []);
  const numbered = stops.filter((node) => tabIndexOf(node) >= 0);
  const [chosen, rankOf] = numbered.length > 0 ? [numbered, tabIndexOf] : [stops, readingPosition];
  return chosen
    .map((node) => ({ node, rank: rankOf(node) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
}
