import { blenders } from '../tree/blenders.js';
import type { Node } from '../tree/node.js';

/**
 * Stamps the nodes whose images or masks have changed since the last call. Those know nothing of
 * who shows them, which is why neither side has to be disposed.
 */
export function pollWatched(node: Node): void {
  if (!node.watches) return;
  // This also ends the walk if a mask leads back here.
  node.watches = false;
  let watches = false;
  for (let i = 0; i < node.children.length; i++) {
    pollWatched(node.children[i]);
    watches ||= node.children[i].watches;
  }

  let versions = 0;
  const paints = node.content?.drawing().livePaints;
  for (let i = 0; paints && i < paints.length; i++) versions += paints[i].version + 1;
  for (let i = 0; i < node.effects.length; i++) versions += (node.effects[i].version ?? -1) + 1;
  if (node.blendMode === 'shader') versions += (blenders.get(node)?.version ?? -1) + 1;
  if (versions !== node.imageVersions) {
    node.imageVersions = versions;
    node.changed();
  }

  if (node.mask) {
    pollWatched(node.mask);
    const maskAt = lastChangeOfMask(node, node.mask);
    if (maskAt !== node.maskAt) node.moved();
    node.maskAt = maskAt;
  }
  node.watches = watches || versions > 0 || node.mask !== null;
}

/** When the mask last changed, or anything moved that carries one of the two without the other. */
function lastChangeOfMask(node: Node, mask: Node): number {
  const apart = new Set<Node>();
  for (let above = node.parent; above; above = above.parent) apart.add(above);
  let latest = mask.subtreeAt;
  for (let above: Node | null = mask; above && above !== node; above = above.parent) {
    if (apart.has(above)) {
      for (let shared: Node | null = above; shared; shared = shared.parent) apart.delete(shared);
      break;
    }
    latest = Math.max(latest, above.movedAt, above.changedAt);
  }
  for (const above of apart) latest = Math.max(latest, above.movedAt, above.changedAt);
  return latest;
}
