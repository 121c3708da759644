import { ArgumentError, numberedError } from '../../lang/index.js';
import { announce } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { rehome } from './broadcast.js';
import { HOST, hostOf, type ListNode } from './host.js';
import { ENTERED_STAGE } from './keys.js';
import { followGrid } from './scale-grid.js';

/** The most levels that a display tree may have. Whatever walks one may then recurse. */
export const MAX_NESTING = 1024;

/** The nodes whose removal is being announced. A listener may well remove them again. */
const leaving = new Set<ListNode>();

export function indexIn(parent: ListNode, child: ListNode): number {
  const last = parent.children.length - 1;
  return parent.children[last] === child ? last : parent.children.indexOf(child);
}

/** Moves a child among its siblings. No events are sent. */
export function reorder(parent: ListNode, from: number, to: number): void {
  if (from === to) return;
  const child = parent.children[from];
  parent.remove(from);
  parent.insert(child, to);
}

/** Makes `child` a child of `parent`, taking it from any other, with all of Flash's events. */
export function attach(parent: ListNode, child: ListNode, index: number): void {
  if (child.parent === parent) {
    return reorder(parent, indexIn(parent, child), Math.min(index, parent.children.length - 1));
  }
  checkAdoption(parent, child);
  if (child.parent) {
    detach(child);
    // The listeners may have rearranged anything.
    unlink(child);
    checkAdoption(parent, child);
  }
  parent.insert(child, Math.min(index, parent.children.length));
  followGrid(child);
  announce(child.owner, Event.ADDED, true);
  const host = hostOf(child);
  if (!host) return;
  walk(child, (node) => {
    rehome(node.owner, host.realm);
    node.owner[ENTERED_STAGE]?.();
    announce(node.owner, Event.ADDED_TO_STAGE);
  });
}

/** Takes `child` from its parent, with all of Flash's events, which come first. */
export function detach(child: ListNode): void {
  const { parent } = child;
  const host = hostOf(child);
  if (announceLeaving(child)) leaving.delete(child);
  if (child.parent === parent) unlink(child);
  host?.childLeft();
}

/** As `detach`, for a run of children, in one pass over their siblings and not one for each. */
export function detachRange(parent: ListNode, begin: number, end: number): void {
  const { children } = parent;
  const host = hostOf(parent);
  const doomed = new Set(children.slice(begin, end));
  const announced = [...doomed].filter(
    (child) => child.parent === parent && announceLeaving(child),
  );
  for (const child of announced) leaving.delete(child);
  const staying = children.filter((child) => !doomed.has(child));
  const going = children.filter((child) => doomed.has(child));
  staying.concat(going).forEach((child, index) => (children[index] = child));
  while (children.length > staying.length) parent.remove(children.length - 1);
  host?.childLeft();
}

/** Adds a node to `leaving` and sends its events. Returns false if it was there already. */
function announceLeaving(child: ListNode): boolean {
  if (leaving.has(child)) return false;
  leaving.add(child);
  announce(child.owner, Event.REMOVED, true);
  if (hostOf(child)) walk(child, (node) => announce(node.owner, Event.REMOVED_FROM_STAGE));
  return true;
}

function unlink(child: ListNode): void {
  child.parent?.remove(indexIn(child.parent, child));
}

/** Visits a subtree, parents first, while the visits may be changing it. */
function walk(node: ListNode, visit: (node: ListNode) => void): void {
  visit(node);
  if (node.children.length === 0) return;
  for (const child of [...node.children]) {
    if (child.parent === node) walk(child, visit);
  }
}

function checkAdoption(parent: ListNode, child: ListNode): void {
  if (HOST in child.owner) {
    const text = 'A Stage object cannot be added as the child of another object.';
    throw numberedError(ArgumentError, 3783, text);
  }
  if (child === parent) {
    throw numberedError(ArgumentError, 2024, 'An object cannot be added as a child of itself.');
  }
  if (parent.isWithin(child)) {
    const text =
      "An object cannot be added as a child to one of it's children (or children's children, etc.).";
    throw numberedError(ArgumentError, 2150, text);
  }
  let levels = heightOf(child);
  for (let node: ListNode | null = parent; node; node = node.parent) levels++;
  if (levels > MAX_NESTING) {
    throw new RangeError(`Display objects can be nested at most ${MAX_NESTING} deep.`);
  }
}

function heightOf(node: ListNode): number {
  let below = 0;
  for (const child of node.children) below = Math.max(below, heightOf(child));
  return below + 1;
}
