/** Changes to whole layers: adding, nesting, ordering and transforming them. */
import { Matrix } from 'twips';
import type { PointLike } from 'twips/fit';
import {
  openScene,
  saveScene,
  type SceneGraph,
  StrokeLayer,
  type LayerMask,
  type LayerTransform,
} from 'twips/scene';
import { blankScene, type Editor } from './editor.js';
import { boundsOf, centerOf, inverse, mapped, matrixOf, snapped, toParentOf } from './geometry.js';

function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}

/** Sets a transform, rounded to what is worth writing in code. */
function setTransform(
  layer: StrokeLayer,
  { x, y, scaleX, scaleY, rotation }: LayerTransform,
): void {
  const scale = (value: number): number => Number(value.toPrecision(5)) || 0.0001;
  const turn = rounded(rotation - 360 * Math.round(rotation / 360), 2);
  layer.transform = {
    ...snapped({ x, y }),
    scaleX: scale(scaleX),
    scaleY: scale(scaleY),
    rotation: turn,
  };
}

/** Gives a layer the transform that takes it to the scene's space by `matrix`, but for any skew. */
export function place(scene: SceneGraph, layer: StrokeLayer, matrix: Matrix): void {
  const local = matrix.clone();
  local.concat(toParentOf(scene, layer));
  const { a, b, c, d, tx: x, ty: y } = local;
  const scaleX = Math.hypot(a, b);
  const rotation = (Math.atan2(b, a) * 180) / Math.PI;
  setTransform(layer, { x, y, scaleX, scaleY: (a * d - b * c) / scaleX || 0, rotation });
}

/** `Stroke 3`: the label, and one more than the highest number that it has in the scene. */
function unusedName(scene: SceneGraph, label: string): string {
  const numbers = scene.map(
    ({ name }) => (name.startsWith(`${label} `) && Number(name.slice(label.length))) || 0,
  );
  return `${label} ${numbers.reduce((most, number) => Math.max(most, number)) + 1}`;
}

/** Adds a layer that was drawn in the scene's space, with its origin at its centre, and selects it. */
export function addDrawn(editor: Editor, layer: StrokeLayer, label: string): void {
  const { scene, parentIndex } = editor;
  const center = centerOf(layer.bounds!);
  const [x, y] = [Math.round(center.x), Math.round(center.y)];
  for (const point of layer.controlPoints)
    Object.assign(point, snapped({ x: point.x - x, y: point.y - y }));
  layer.name = unusedName(scene, label);
  editor.commit(() => {
    scene.addStroke(layer, parentIndex);
    place(scene, layer, new Matrix(1, 0, 0, 1, x, y));
    editor.select([layer]);
  });
}

/** The selected layers from back to front, without the root, which has no place to change. */
export function movableLayers({ scene, selection }: Editor): StrokeLayer[] {
  const selected = new Set(selection);
  return scene.map((layer) => layer).filter((layer, i) => i > 0 && selected.has(layer));
}

/** A layer's parent, and its position among that one's children. */
export function slotOf(scene: SceneGraph, layer: StrokeLayer): [parent: number, position: number] {
  const index = scene.indexOf(layer);
  const parent = scene.getParentIndex(index);
  return [parent, scene.getChildIndices(parent).indexOf(index)];
}

/** Moves layers in the tree, to just behind the child `before` or else to the front, and not on the page. */
export function reparent(
  scene: SceneGraph,
  layers: StrokeLayer[],
  parent: number,
  before?: number,
): void {
  for (const layer of layers) {
    const index = scene.indexOf(layer);
    const [matrix, oldParent] = [scene.getMatrixAt(index), scene.getParentIndex(index)];
    const others = scene.getChildIndices(parent).filter((child) => child !== index);
    scene.moveStrokeAt(index, parent, before === undefined ? Infinity : others.indexOf(before));
    if (parent === oldParent) continue;
    place(scene, layer, matrix);
    // A mask belongs to the layer that it masked.
    layer.mask = null;
  }
}

/** Adds a layer without an outline, and moves `members` into it. */
export function addGroup(editor: Editor, members: StrokeLayer[]): void {
  const { scene } = editor;
  const name = unusedName(scene, members.length > 0 ? 'Group' : 'Layer');
  const group = new StrokeLayer({ name, line: null });
  const beside = members.at(-1) ?? movableLayers(editor).at(-1);
  const [parent, position] = beside ? slotOf(scene, beside) : [0, Infinity];
  const index = scene.addStroke(group, parent);
  scene.moveStrokeAt(index, parent, position + 1);
  const bounds = boundsOf(scene, members, toParentOf(scene, group));
  if (bounds)
    Object.assign(group.transform, {
      x: Math.round(centerOf(bounds).x),
      y: Math.round(centerOf(bounds).y),
    });
  reparent(scene, members, index);
  editor.select([group]);
}

/** Lifts the children of each selected layer out of it, and removes it if nothing is left. */
export function ungroup(editor: Editor): void {
  const { scene } = editor;
  const freed = movableLayers(editor).flatMap((group) => {
    const index = scene.indexOf(group);
    const children = scene.getChildIndices(index).map((child) => scene.getStrokeAt(child)!);
    const [parent, position] = slotOf(scene, group);
    reparent(scene, children, parent, scene.getChildIndices(parent)[position + 1]);
    if (group.controlPoints.length > 0) return [group, ...children];
    scene.removeStrokeAt(index);
    return children;
  });
  editor.select(freed);
}

/** Moves the selected layers `steps` places toward the front among their siblings. */
export function restack(editor: Editor, steps: number): void {
  const { scene } = editor;
  const layers = movableLayers(editor);
  // Whichever is nearest to where they are going moves first, and is not overtaken.
  const limits = new Map<number, number>();
  for (const layer of steps > 0 ? layers.reverse() : layers) {
    const [parent, position] = slotOf(scene, layer);
    const limit = limits.get(parent) ?? (steps > 0 ? scene.getChildIndices(parent).length - 1 : 0);
    const target =
      steps > 0 ? Math.min(position + steps, limit) : Math.max(position + steps, limit);
    scene.moveStrokeAt(scene.indexOf(layer), parent, target);
    limits.set(parent, target - Math.sign(steps));
  }
}

export function removeSelected(editor: Editor): void {
  for (const layer of movableLayers(editor))
    editor.scene.removeStrokeAt(editor.scene.indexOf(layer));
  editor.select([]);
}

/** Copies the branch at `index` of one scene into a layer of another, where it looks the same. */
function copyBranch(from: SceneGraph, index: number, to: SceneGraph, parent: number): StrokeLayer {
  const taken = new Set(to.map(({ name }) => name));
  const lastNumbers = new Map<string, number>();
  const copyInto = (source: number, target: number): StrokeLayer => {
    const copy = from.getStrokeAt(source)!.clone();
    const label = copy.name.replace(/ \d+$/, '');
    while (taken.has(copy.name)) {
      lastNumbers.set(label, (lastNumbers.get(label) ?? 1) + 1);
      copy.name = `${label} ${lastNumbers.get(label)}`;
    }
    taken.add(copy.name);
    const copyIndex = to.addStroke(copy, target);
    for (const child of from.getChildIndices(source)) copyInto(child, copyIndex);
    return copy;
  };
  const top = copyInto(index, parent);
  top.mask = null;
  if (from !== to) place(to, top, from.getMatrixAt(index));
  return top;
}

/** Puts a copy of each selected layer just in front of it, and selects the copies. */
export function duplicateInPlace(editor: Editor): void {
  const { scene } = editor;
  const copies = movableLayers(editor).map((layer) => {
    const [parent, position] = slotOf(scene, layer);
    const copy = copyBranch(scene, scene.indexOf(layer), scene, parent);
    scene.moveStrokeAt(scene.indexOf(copy), parent, position + 1);
    return copy;
  });
  editor.select(copies);
}

/** How wide and how high a layer and its children are on the page, along the layer's own axes. */
export function sizeOf(scene: SceneGraph, layer: StrokeLayer): { width: number; height: number } {
  const matrix = matrixOf(scene, layer);
  const { width = 0, height = 0 } = boundsOf(scene, [layer], inverse(matrix)) ?? {};
  return {
    width: width * Math.hypot(matrix.a, matrix.b),
    height: height * Math.hypot(matrix.c, matrix.d),
  };
}

/** Stretches the one selected layer about its centre. A flat one has nothing to stretch. */
export function resize(editor: Editor, side: 'width' | 'height', length: number): void {
  const now = sizeOf(editor.scene, editor.scene.stroke)[side];
  if (now < 1e-6) return;
  transformer(editor)({
    matrix: new Matrix(),
    [side === 'width' ? 'scaleX' : 'scaleY']: length / now,
  });
}

/** Makes a layer its parent's one mask, or a drawing again. */
export function setMask(scene: SceneGraph, layer: StrokeLayer, mask: LayerMask | null): void {
  const siblings = mask ? scene.getChildIndices(slotOf(scene, layer)[0]) : [];
  for (const index of siblings) scene.getStrokeAt(index)!.mask = null;
  layer.mask = mask;
}

/** The selected layers as a scene file of their own, for the clipboard. */
export function copySelected(editor: Editor): string {
  const clip = blankScene();
  for (const layer of movableLayers(editor))
    copyBranch(editor.scene, editor.scene.indexOf(layer), clip, 0);
  return saveScene(clip);
}

/** Adds the layers of a scene file beside the selection, a little offset, and selects them. */
export function paste(editor: Editor, text: string): void {
  const { scene } = editor;
  const clip = openScene(text);
  const parent = Math.max(scene.getParentIndex(scene.selectedIndex), 0);
  const tops = clip.root.controlPoints.length > 0 ? [0] : clip.getChildIndices(0);
  editor.select(tops.map((index) => copyBranch(clip, index, scene, parent)));
  transformer(editor)({ matrix: new Matrix(1, 0, 0, 1, 12, 12) });
}

/** A change to the selection: what it does to the scene's space, and to each layer's own settings. */
export interface Transformation {
  matrix: Matrix;
  scaleX?: number;
  scaleY?: number;
  degrees?: number;
}

/** A function that sets the selected layers to a transformation of how they lie now. */
export function transformer({ scene, selection }: Editor): (change: Transformation) => void {
  const starts = selection.map((layer) => {
    const matrix = matrixOf(scene, layer);
    const bounds = boundsOf(scene, [layer], inverse(matrix));
    const pivot: PointLike = bounds ? centerOf(bounds) : { x: 0, y: 0 };
    return { layer, pivot, onPage: mapped(matrix, pivot), ...layer.transform };
  });
  return ({ matrix, scaleX = 1, scaleY = 1, degrees = 0 }) => {
    for (const start of starts) {
      const { layer } = start;
      const toParent = toParentOf(scene, layer);
      const handedness = Math.sign(toParent.a * toParent.d - toParent.b * toParent.c);
      const rotation = start.rotation + degrees * handedness;
      setTransform(layer, {
        x: 0,
        y: 0,
        scaleX: start.scaleX * scaleX,
        scaleY: start.scaleY * scaleY,
        rotation,
      });
      const offset = mapped(toParent, mapped(matrix, start.onPage)).subtract(
        mapped(layer.matrix, start.pivot),
      );
      Object.assign(layer.transform, snapped(offset));
    }
  };
}
