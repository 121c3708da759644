import type { ListNode } from '../list/host.js';

/** The ends of the names that both mouse and touch events have for crossing an object's edge. */
type Crossing = 'Out' | 'RollOut' | 'RollOver' | 'Over';

/** A node and its ancestors, without the stage. */
export function lineage(node: ListNode | null, root: ListNode): ListNode[] {
  const nodes = [];
  for (; node && node !== root; node = node.parent) nodes.push(node);
  return nodes;
}

/** Reports, in Flash's order, the edges that a pointer crosses from one lineage to another. */
export function crossOver(
  before: ListNode[],
  after: ListNode[],
  report: (node: ListNode, crossing: Crossing, related: ListNode | null) => void,
): void {
  const [from = null] = before;
  const [to = null] = after;
  if (from && from !== to) report(from, 'Out', to);
  for (const node of before) if (!after.includes(node)) report(node, 'RollOut', to);
  for (const node of after) if (!before.includes(node)) report(node, 'RollOver', from);
  if (to && from !== to) report(to, 'Over', from);
}
