import type { StrokeLayer } from './stroke-layer.js';

/** How many levels may lie below the root. */
export const MAX_DEPTH = 100;

/** Gives a new scene a whole tree at once, which must be sound. */
export const SET_NODES = Symbol();

export interface LayerNode {
  layer: StrokeLayer;
  parent: LayerNode | null;
  /** From back to front. */
  children: LayerNode[];
}

/** `node` and everything below it, each before its children: the order in which they are painted. */
export function branchOf(node: LayerNode): LayerNode[] {
  const branch: LayerNode[] = [];
  const collect = (next: LayerNode): void => {
    branch.push(next);
    next.children.forEach(collect);
  };
  collect(node);
  return branch;
}

/** `node`, its parent, and so on up to the root. */
export function lineageOf(node: LayerNode): LayerNode[] {
  const lineage = [node];
  for (let above = node.parent; above; above = above.parent) lineage.push(above);
  return lineage;
}

/** The child that masks `node`, if it has one that is visible. */
export function maskOf({ children }: LayerNode): LayerNode | undefined {
  return children.find(({ layer }) => layer.mask && layer.visible);
}

/** Makes `node` a child of `parent`, at `position` among the other children. */
export function attach(node: LayerNode, parent: LayerNode, position: number): void {
  const lineage = lineageOf(parent);
  if (lineage.includes(node)) throw new RangeError('A layer cannot be moved into its own branch.');
  if (lineage.length + levelsBelow(node) > MAX_DEPTH) {
    throw new RangeError(`Layers cannot be nested more than ${MAX_DEPTH} deep.`);
  }
  detach(node);
  node.parent = parent;
  parent.children.splice(Math.max(position, 0), 0, node);
  updateTypeName(parent);
}

export function detach(node: LayerNode): void {
  const { parent } = node;
  if (!parent) return;
  parent.children.splice(parent.children.indexOf(node), 1);
  node.parent = null;
  updateTypeName(parent);
}

export function updateTypeName({ layer, children }: LayerNode): void {
  layer.typeName = children.length > 0 ? 'Sprite' : 'Shape';
}

function levelsBelow({ children }: LayerNode): number {
  return children.reduce((most, child) => Math.max(most, 1 + levelsBelow(child)), 0);
}
