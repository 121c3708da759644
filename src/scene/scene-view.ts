import { Shape, Sprite, type DisplayObject } from '../display/index.js';
import { Matrix } from '../geom/index.js';
import { drawControls } from './control-view.js';
import { branchOf, lineageOf, maskOf, type LayerNode } from './layer-tree.js';
import { LayerView } from './layer-view.js';
import type { StrokeLayer } from './stroke-layer.js';

const DIMMED_ALPHA = 0.25;

export interface ViewState {
  root: LayerNode;
  selected: LayerNode;
  selectedPoint: number;
  isTracing: boolean;
  isSolo: boolean;
  zoom: number;
}

/** What is left out of a picture of the tree. */
interface Pass {
  selected: LayerNode;
  /** The layer whose outline is drawn in front instead. */
  traced: LayerNode | null;
  /** In solo view, the selected layer's ancestors, which show nothing else. */
  above: LayerNode[];
  zoom: number;
}

/** The display objects of a scene: its layers, the layer being traced above them, then controls. */
export class SceneView {
  readonly sprite = new Sprite();
  readonly #layers = new Sprite();
  readonly #traced = new Sprite();
  readonly #controls = new Shape();
  readonly #views = new WeakMap<StrokeLayer, LayerView>();
  /** The selected layer's lineage again, from the root down, for trace view. */
  #tracedViews: LayerView[] = [];

  constructor() {
    setChildren(this.sprite, [this.#layers, this.#traced, this.#controls]);
  }

  objectOf(layer: StrokeLayer): Shape | Sprite | null {
    return this.#views.get(layer)?.object ?? null;
  }

  render(state: ViewState): void {
    const { root, selected, isTracing, zoom } = state;
    const isSolo = state.isSolo && !isTracing;
    const above = isSolo ? lineageOf(selected).slice(1) : [];
    // A mask that was left out would hide all that it masks.
    const traced = isTracing && !selected.layer.mask ? selected : null;
    setChildren(this.#layers, [this.#renderBranch(root, { selected, traced, above, zoom })]);
    for (const sprite of [this.#layers, this.#traced]) sprite.scaleX = sprite.scaleY = zoom;
    // As one layer the background fades evenly, and what is hidden in it stays hidden.
    this.#layers.blendMode = isTracing ? 'layer' : 'normal';
    this.#layers.alpha = isTracing ? DIMMED_ALPHA : 1;
    this.#renderTraced(isTracing ? lineageOf(selected).reverse() : [], zoom);
    this.#renderControls(state);
  }

  dispose(): void {
    this.sprite.parent?.removeChild(this.sprite);
    this.#controls.graphics.clear();
    setChildren(this.#layers, []);
    this.#renderTraced([], 1);
  }

  #renderBranch(node: LayerNode, pass: Pass): DisplayObject {
    const { selected, traced, above, zoom } = pass;
    const { layer } = node;
    let view = this.#views.get(layer);
    if (!view || view.object instanceof Sprite !== (layer.typeName === 'Sprite')) {
      view = new LayerView(layer.typeName);
      this.#views.set(layer, view);
    }
    const isAbove = above.includes(node);
    view.draw(node === traced || isAbove ? null : layer);
    view.place(layer, zoom);
    const isWanted = (other: LayerNode): boolean => other === selected || above.includes(other);
    const mask = maskOf(node);
    if (view.object instanceof Sprite) {
      const shown = node.children.filter((child) => !isAbove || child === mask || isWanted(child));
      setChildren(
        view.object,
        shown.map((child) => this.#renderBranch(child, pass)),
      );
    }
    // Solo view shows a selected mask as the drawing that it is.
    const masking = mask && !(isAbove && isWanted(mask)) ? mask.layer : null;
    const maskObject = masking && this.objectOf(masking);
    if (view.object.mask !== maskObject) view.object.mask = maskObject;
    // A mask's opacity counts only if it and what it masks are both cached.
    view.object.cacheAsBitmap = [layer.mask, masking?.mask].some(
      (kind) => kind && kind !== 'outline',
    );
    return view.object;
  }

  /** Nests a bare copy of each ancestor, so that the traced layer looks just as it does in place. */
  #renderTraced(lineage: LayerNode[], zoom: number): void {
    this.#tracedViews = lineage.map(
      (_, depth) => this.#tracedViews[depth] ?? new LayerView('Sprite'),
    );
    let holder = this.#traced;
    lineage.forEach(({ layer }, depth) => {
      const view = this.#tracedViews[depth];
      view.draw(depth === lineage.length - 1 ? layer : null);
      view.place(layer, zoom);
      setChildren(holder, [view.object]);
      holder = view.object as Sprite;
    });
    setChildren(holder, []);
  }

  #renderControls({ root, selected, selectedPoint, isTracing, isSolo, zoom }: ViewState): void {
    const { graphics } = this.#controls;
    graphics.clear();
    for (const node of isTracing ? [selected] : branchOf(isSolo ? selected : root)) {
      if (!node.layer.showControlPoints && !node.layer.showIndicators) continue;
      const matrix = matrixOf(node);
      matrix.scale(zoom, zoom);
      drawControls(graphics, node.layer, matrix, node === selected ? selectedPoint : -1);
    }
  }
}

/** The matrix from a layer's space to the scene's. */
export function matrixOf(node: LayerNode): Matrix {
  const matrix = new Matrix();
  for (const { layer } of lineageOf(node)) matrix.concat(layer.matrix);
  return matrix;
}

/** Gives `parent` exactly these children, leaving alone those that are already in place. */
function setChildren(parent: Sprite, children: DisplayObject[]): void {
  const wanted = new Set(children);
  for (let i = parent.numChildren - 1; i >= 0; i--) {
    if (!wanted.has(parent.getChildAt(i))) parent.removeChildAt(i);
  }
  children.forEach((child, i) => {
    if (i >= parent.numChildren || parent.getChildAt(i) !== child) parent.addChildAt(child, i);
  });
}
