import { Probe } from '../list/hit-test.js';
import type { ListNode } from '../list/host.js';
import { interactionOf, type Interaction } from '../list/interactive-object.js';
import { frameOnStage } from '../tree/node-space.js';
import { Placement } from '../tree/placement.js';
import { isRoot } from './send.js';

/** The target; or true for a hit that is left to an ancestor to claim; or false for a miss. */
type Pick = ListNode | boolean;

/** The node that a mouse event at a point of the stage goes to: `root` if there is no other. */
export function pick(root: ListNode, x: number, y: number): ListNode {
  const found = pickIn(root, frameOnStage(root), new Probe(x, y));
  return typeof found === 'object' ? found : root;
}

/** `placement` is that of the node's frame on the stage, and is changed. */
function pickIn(node: ListNode, placement: Placement, probe: Probe): Pick {
  if (!node.visible || node.maskOf) return false;
  const interaction = interactionOf(node);
  if (!interaction) return probe.hits(node, placement);
  if (!probe.enters(node, placement)) return false;
  const found = pickBelow(node, interaction, placement, probe);
  if (!found || (found !== true && interaction.mouseChildren)) return found;
  return interaction.mouseEnabled && !isRoot(node) ? node : true;
}

function pickBelow(
  node: ListNode,
  interaction: Interaction,
  placement: Placement,
  probe: Probe,
): Pick {
  const { hitArea, hitAreaIsLocal, mouseChildren } = interaction;
  const { children } = node;
  if (children.length === 0 && !hitArea) return probe.hitsContent(node, placement);
  const inner = new Placement();
  // As in Flash, a child that is a target wins over any that is merely hit, even one in front.
  let isHit = false;
  for (let i = hitArea && !mouseChildren ? -1 : children.length - 1; i >= 0; i--) {
    const child = children[i];
    if (isHit && !interactionOf(child)) continue;
    const found = pickIn(child, inner.enter(placement, child), probe);
    if (typeof found === 'object') return found;
    isHit ||= found;
  }
  if (!hitArea) return isHit || probe.hitsContent(node, placement);
  return probe.hits(hitArea, hitAreaIsLocal ? inner.enter(placement, hitArea) : undefined);
}
