import type { Shape, Sprite } from '../display/index.js';
import type { Matrix } from '../geom/index.js';
import {
  attach,
  branchOf,
  detach,
  lineageOf,
  SET_NODES,
  updateTypeName,
  type LayerNode,
} from './layer-tree.js';
import { matrixOf, SceneView } from './scene-view.js';
import { StrokeLayer } from './stroke-layer.js';

type Callback<T> = ((value: T) => void) | null;

/** A layer's place on a grid, and its parent's: x counts levels, and y counts rows of siblings. */
type GridPlace = [parentX: number, parentY: number, x: number, y: number];

/**
 * A tree of stroke layers, one of which is selected. Layers are addressed by index: the root is 0,
 * a new layer takes the next free index, and removing layers closes the gaps.
 */
export class SceneGraph {
  /** The scene's name, from which generated code takes its class name. */
  name = 'Scene';
  /** The width of the page, in pixels. */
  width = 550;
  /** The height of the page, in pixels. */
  height = 400;
  /** The colour of the page, as 0xRRGGBB. The view does not paint it. */
  backgroundColor = 0xffffff;
  /** How much `render` enlarges the layers and their filters. Control points keep their size. */
  zoom = 1;

  #nodes: LayerNode[] = [];
  #indices = new Map<StrokeLayer, number>();
  #selected: LayerNode;
  #selectedPoint = -1;
  #isTracing = false;
  #isSolo = false;
  #view: SceneView | null = null;
  #hiddenControls: Map<StrokeLayer, [points: boolean, indicators: boolean]> | null = null;
  /** For each kind of default name, the last number given out. */
  #lastNumbers = { Shape: 0, Path: 0 };
  #onSizeChange: Callback<number>;
  #onStrokeChange: Callback<StrokeLayer>;
  #onSelectionChange: Callback<number>;

  /**
   * Makes a scene whose root is a default shape, with no points yet. It calls no callback.
   * @param onSizeChange Called with the number of layers when that changes.
   * @param onStrokeChange Called with the selected layer when that changes.
   * @param onSelectionChange Called with the selected control point's index when that changes.
   */
  constructor(
    onSizeChange: Callback<number> = null,
    onStrokeChange: Callback<StrokeLayer> = null,
    onSelectionChange: Callback<number> = null,
  ) {
    this.#onSizeChange = onSizeChange;
    this.#onStrokeChange = onStrokeChange;
    this.#onSelectionChange = onSelectionChange;
    this.#selected = { layer: this.#createDefault('Shape'), parent: null, children: [] };
    this.#setNodes([this.#selected]);
  }

  /** Takes the view off its parent, and lets go of every layer and callback. */
  dispose(): void {
    this.#view?.dispose();
    this.#view = this.#hiddenControls = null;
    this.#onSizeChange = this.#onStrokeChange = this.#onSelectionChange = null;
    this.#selected = { layer: new StrokeLayer(), parent: null, children: [] };
    this.#setNodes([]);
  }

  /** Replaces the callback for changes in the number of layers. */
  setSizeChangeCallback(callback: Callback<number>): void {
    this.#onSizeChange = callback;
  }

  /** Replaces the callback for changes of the selected layer. */
  setSelectionStrokeCallback(callback: Callback<StrokeLayer>): void {
    this.#onStrokeChange = callback;
  }

  /** Replaces the callback for changes of the selected control point. */
  setSelectionIndexCallback(callback: Callback<number>): void {
    this.#onSelectionChange = callback;
  }

  /** The layer at index 0, which holds all others. */
  get root(): StrokeLayer {
    return this.#node(0).layer;
  }

  /** The number of layers. */
  get length(): number {
    return this.#nodes.length;
  }

  // Adding, changing and removing

  /** Adds a layer in front of the other children of the layer at `parentIndex`; returns its index. */
  addStroke(layer: StrokeLayer, parentIndex: number = 0): number {
    this.#checkIsNew(layer);
    const node: LayerNode = { layer, parent: null, children: [] };
    attach(node, this.#node(parentIndex), Infinity);
    updateTypeName(node);
    const index = this.#nodes.push(node) - 1;
    this.#indices.set(layer, index);
    this.#onSizeChange?.(this.length);
    return index;
  }

  /** Adds a default shape, and returns its index. */
  addDefaultStroke(parentIndex: number): number {
    return this.addStroke(this.createDefaultStroke(), parentIndex);
  }

  /** Adds a default shape, selects it and returns it. */
  addDefaultSelectedStroke(parentIndex: number): StrokeLayer {
    return this.selectStrokeAt(this.addDefaultStroke(parentIndex));
  }

  /** Adds a default path, and returns its index. */
  addDefaultPath(parentIndex: number): number {
    return this.addStroke(this.createDefaultPath(), parentIndex);
  }

  /** A shape with an unused name, a black line, a grey fill and no points. It is not added. */
  createDefaultStroke(): StrokeLayer {
    return this.#createDefault('Shape');
  }

  /** A path with an unused name, a black line and no figures. It is not added. */
  createDefaultPath(): StrokeLayer {
    return this.#createDefault('Path');
  }

  #createDefault(label: 'Shape' | 'Path'): StrokeLayer {
    let name: string;
    do name = `${label} ${++this.#lastNumbers[label]}`;
    while (this.#nodes.some(({ layer }) => layer.name === name));
    if (label === 'Path') return new StrokeLayer({ name });
    return new StrokeLayer({
      name,
      kind: 'shape',
      fill: { type: 'solid', color: 0xcccccc, alpha: 1 },
    });
  }

  /** Puts another layer in the place of the one at `index`, and gives it that one's children. */
  updateStrokeAt(layer: StrokeLayer, index: number): void {
    const node = this.#node(index);
    if (node.layer === layer) return;
    this.#checkIsNew(layer);
    this.#indices.delete(node.layer);
    this.#indices.set(layer, index);
    node.layer = layer;
    updateTypeName(node);
    if (node === this.#selected) this.#select(node);
  }

  /**
   * Moves a layer and its branch to `position` among the other children of the layer at
   * `parentIndex`: 0 is the back, and the default is the front. No index changes.
   */
  moveStrokeAt(index: number, parentIndex: number, position: number = Infinity): void {
    attach(this.#node(index), this.#node(parentIndex), position);
  }

  /** Removes a layer and its branch. If the selected layer goes too, the parent is selected. */
  removeStrokeAt(index: number): void {
    const node = this.#node(index);
    const { parent } = node;
    if (!parent) throw new RangeError('The root layer cannot be removed.');
    const removed = new Set(branchOf(node));
    detach(node);
    this.#setNodes(this.#nodes.filter((other) => !removed.has(other)));
    if (removed.has(this.#selected)) this.#select(parent);
    this.#onSizeChange?.(this.length);
  }

  #checkIsNew(layer: StrokeLayer): void {
    if (!(layer instanceof StrokeLayer)) throw new TypeError('A scene holds only StrokeLayers.');
    if (this.#indices.has(layer)) throw new RangeError(`"${layer.name}" is in the scene already.`);
  }

  /** @internal */
  [SET_NODES](nodes: LayerNode[], selectedIndex: number): void {
    this.#setNodes(nodes);
    this.#selected = nodes[selectedIndex];
    this.updateParentChildTypeNames();
  }

  #setNodes(nodes: LayerNode[]): void {
    this.#nodes = nodes;
    this.#indices = new Map(nodes.map(({ layer }, index) => [layer, index]));
  }

  // Selection

  /** The selected layer. */
  get stroke(): StrokeLayer {
    return this.#selected.layer;
  }

  set stroke(layer: StrokeLayer) {
    if (!this.#indices.has(layer)) throw new RangeError('That layer is not in the scene.');
    this.selectStrokeAt(this.indexOf(layer));
  }

  /** The index of the selected layer. */
  get selectedIndex(): number {
    return this.indexOf(this.#selected.layer);
  }

  set selectedIndex(index: number) {
    this.selectStrokeAt(index);
  }

  /** Which of the selected layer's `controlPoints` is selected, or -1 for none. */
  get selectedPoint(): number {
    return this.#selectedPoint;
  }

  set selectedPoint(index: number) {
    if (index === this.#selectedPoint) return;
    if (index !== -1 && !this.stroke.controlPoints[index]) {
      throw new RangeError(`"${this.stroke.name}" has no control point ${index}.`);
    }
    this.#selectedPoint = index;
    this.#onSelectionChange?.(index);
  }

  /** Selects the layer at `index`, and returns it. */
  selectStrokeAt(index: number): StrokeLayer {
    const node = this.#node(index);
    if (node !== this.#selected) this.#select(node);
    return node.layer;
  }

  /** Selects the first layer of that name, and returns it. Throws a RangeError if there is none. */
  selectStrokeByName(name: string): StrokeLayer {
    const index = this.getStrokeIndexByName(name);
    if (index < 0) throw new RangeError(`The scene has no layer named "${name}".`);
    return this.selectStrokeAt(index);
  }

  #select(node: LayerNode): void {
    this.#selected = node;
    this.selectedPoint = -1;
    if (this.#isTracing || this.#isSolo) this.#refresh();
    this.#onStrokeChange?.(node.layer);
  }

  // Looking up

  /** The layer at `index`, or null. */
  getStrokeAt(index: number): StrokeLayer | null {
    return this.#nodes[index]?.layer ?? null;
  }

  /** The index of the first layer of that name, or -1. */
  getStrokeIndexByName(name: string): number {
    return this.#nodes.findIndex(({ layer }) => layer.name === name);
  }

  /** The index of a layer, or -1. */
  indexOf(layer: StrokeLayer): number {
    return this.#indices.get(layer) ?? -1;
  }

  /** Whether the layer at `index` has children. */
  hasChildren(index: number): boolean {
    return this.#node(index).children.length > 0;
  }

  /** The indices of a layer's children, from back to front. */
  getChildIndices(index: number): number[] {
    return this.#node(index).children.map(({ layer }) => this.indexOf(layer));
  }

  /** The index of a layer's parent, or -1 for the root. */
  getParentIndex(index: number): number {
    const { parent } = this.#node(index);
    return parent ? this.indexOf(parent.layer) : -1;
  }

  /** The matrix from the space of the layer at `index` to the scene's. */
  getMatrixAt(index: number): Matrix {
    return matrixOf(this.#node(index));
  }

  /** Sets each layer's `typeName`, as the scene does by itself whenever the tree changes. */
  updateParentChildTypeNames(): void {
    this.#nodes.forEach(updateTypeName);
  }

  #node(index: number): LayerNode {
    const node = this.#nodes[index];
    if (node) return node;
    if (this.length === 0) throw new RangeError('The scene has been disposed of.');
    throw new RangeError(`There is no layer ${index} in a scene of ${this.length}.`);
  }

  // Traversal

  /** Calls `visit` for each layer of a branch, depth first, with `argument` unless that is null. */
  apply<A = undefined>(
    visit: (layer: StrokeLayer, argument: A) => void,
    argument: A | null = null,
    startIndex: number = 0,
  ): void {
    this.map(visit, argument, startIndex);
  }

  /** Like `apply`, and returns the results. */
  map<T, A = undefined>(
    visit: (layer: StrokeLayer, argument: A) => T,
    argument: A | null = null,
    startIndex: number = 0,
  ): T[] {
    const rest = (argument === null ? [] : [argument]) as [A];
    return branchOf(this.#node(startIndex)).map(({ layer }) => visit(layer, ...rest));
  }

  /**
   * Like `apply`, with each layer's place on a grid and its parent's. The first layer is at (0, 0)
   * and is given as its own parent. A first child is to the right of its parent, and each further
   * child is on the first row that its elder siblings' branches leave free.
   */
  traverse(
    visit: (layer: StrokeLayer, ...place: GridPlace) => void,
    argument?: null,
    startIndex?: number,
  ): void;
  traverse<A>(
    visit: (layer: StrokeLayer, argument: A, ...place: GridPlace) => void,
    argument: A,
    startIndex?: number,
  ): void;
  traverse(
    visit: (...args: never[]) => void,
    argument: unknown = null,
    startIndex: number = 0,
  ): void {
    const rest = argument === null ? [] : [argument];
    const walk = (node: LayerNode, ...place: GridPlace): number => {
      Reflect.apply(visit, undefined, [node.layer, ...rest, ...place]);
      const [, , x, y] = place;
      const freeRow = [...node.children].reduce((row, child) => walk(child, x, y, x + 1, row), y);
      return Math.max(freeRow, y + 1);
    };
    walk(this.#node(startIndex), 0, 0, 0, 0);
  }

  // Display

  /** The scene's picture, to add to a display list. It is drawn when first read, and by `render`. */
  get view(): Sprite {
    if (!this.#view) this.render();
    return this.#view!.sprite;
  }

  /** Brings the view up to date with the layers. Those that did not change are not redrawn. */
  render(): void {
    const root = this.#node(0);
    this.updateParentChildTypeNames();
    this.#view ??= new SceneView();
    this.#view.render({
      root,
      selected: this.#selected,
      selectedPoint: this.#selectedPoint,
      isTracing: this.#isTracing,
      isSolo: this.#isSolo,
      zoom: this.zoom,
    });
  }

  #refresh(): void {
    if (this.#view) this.render();
  }

  /** The display object that showed the layer at `index` at the last `render`, or null. */
  getDisplayObjectAt(index: number): Shape | Sprite | null {
    return this.#view?.objectOf(this.#node(index).layer) ?? null;
  }

  /** Whether trace view is on. */
  get isInViewTrace(): boolean {
    return this.#isTracing;
  }

  /** In trace view the selected layer is in front, and all others are dimmed, each in its place. */
  viewTrace(state: boolean): void {
    this.#isTracing = state;
    this.#refresh();
  }

  /** Whether solo view is on. */
  get isInViewSolo(): boolean {
    return this.#isSolo;
  }

  /** In solo view, while trace view is off, only the selected layer and its children are shown. */
  viewSolo(state: boolean): void {
    this.#isSolo = state;
    this.#refresh();
  }

  /** Hides every layer's control points and indicators, and remembers which were shown. */
  hideControlViews(): void {
    const hidden = (this.#hiddenControls ??= new Map());
    for (const { layer } of this.#nodes) {
      if (!hidden.has(layer)) hidden.set(layer, [layer.showControlPoints, layer.showIndicators]);
      layer.showControlPoints = layer.showIndicators = false;
    }
    this.#refresh();
  }

  /** Shows again what `hideControlViews` hid. */
  restoreControlViews(): void {
    for (const [layer, shown] of this.#hiddenControls ?? []) {
      [layer.showControlPoints, layer.showIndicators] = shown;
    }
    this.#hiddenControls = null;
    this.#refresh();
  }

  // Queries

  /** Whether any layer has a gradient, in its fill or its line. */
  hasGradients(): boolean {
    return this.#nodes.some(
      ({ layer }) => (layer.fill && layer.fill.type !== 'solid') || layer.line?.gradient,
    );
  }

  /** Whether any layer is a path. */
  hasPathStrokes(): boolean {
    return this.#nodes.some(({ layer }) => layer.kind === 'path');
  }

  /** Whether any layer has a bevel. */
  usesBevelFilter(): boolean {
    return this.#nodes.some(({ layer }) => layer.bevel);
  }

  /** Whether any layer is blurred. */
  usesBlurFilter(): boolean {
    return this.#nodes.some(({ layer }) => layer.blur);
  }

  /** Whether any layer has a shadow. */
  usesShadowFilter(): boolean {
    return this.#nodes.some(({ layer }) => layer.shadow);
  }

  /** The tree as indented lines, with a star at the selected layer, for debugging. */
  toString(): string {
    const describe = (node: LayerNode): string =>
      '  '.repeat(lineageOf(node).length) +
      `${this.indexOf(node.layer)}: ${node.layer}${node === this.#selected ? ' *' : ''}`;
    const lines = this.#nodes.slice(0, 1).flatMap(branchOf).map(describe);
    return [`SceneGraph ${JSON.stringify(this.name)}`, ...lines].join('\n');
  }
}
