import { openScene, saveScene, SceneGraph, StrokeLayer } from 'twips/scene';
import { History, type Snapshot } from './history.js';

export type ToolName =
  | 'select'
  | 'points'
  | 'hand'
  | 'pencil'
  | 'line'
  | 'curve'
  | 'rectangle'
  | 'ellipse'
  | 'polygon'
  | 'shape';

const INK = 0x1f2937;

export function blankScene(): SceneGraph {
  const scene = Object.assign(new SceneGraph(), { name: 'Sketch', width: 720, height: 480 });
  scene.updateStrokeAt(new StrokeLayer({ name: 'Page', line: null }), 0);
  return scene;
}

/** Whether a scene holds nothing that anyone drew. */
export function isBlank(scene: SceneGraph): boolean {
  return scene.length === 1 && scene.root.controlPoints.length === 0;
}

/**
 * The scene being edited, with its selection and history. It dispatches `change` whenever anything
 * that is shown may differ, `commit` when a change ends, and before that `step` if a step of the
 * history was made, undone or redone.
 */
export class Editor extends EventTarget {
  scene: SceneGraph;
  /** The last of these is also the scene's own selected layer. */
  selection: StrokeLayer[] = [];
  tool: ToolName = 'pencil';
  /** How far a fitted stroke may stray from the pointer's path, in pixels of the screen. */
  smoothness = 3;

  readonly #history: History;
  readonly #openStyle = new StrokeLayer({
    line: { thickness: 3, color: INK, alpha: 1, caps: 'round', joints: 'round' },
  });
  readonly #closedStyle = new StrokeLayer({
    line: this.#openStyle.line,
    fill: { type: 'solid', color: 0xffd9a0, alpha: 1 },
  });
  #isChanging = false;

  constructor(scene: SceneGraph) {
    super();
    this.scene = scene;
    this.select(scene.selectedIndex > 0 ? [scene.stroke] : []);
    this.#history = new History(this.#snapshot());
  }

  /** The scene's file, as of the last finished change. */
  get text(): string {
    return this.#history.current.text;
  }

  get isDrawing(): boolean {
    return !['select', 'points', 'hand'].includes(this.tool);
  }

  /** The layer whose line, fill and filters the present tool copies into what it draws. */
  get style(): StrokeLayer {
    const isClosed = ['rectangle', 'ellipse', 'polygon', 'shape'].includes(this.tool);
    return isClosed ? this.#closedStyle : this.#openStyle;
  }

  /** Where new layers go: into the selected layer if it is a group, and otherwise beside it. */
  get parentIndex(): number {
    const { scene } = this;
    if (scene.stroke.controlPoints.length === 0) return scene.selectedIndex;
    return Math.max(scene.getParentIndex(scene.selectedIndex), 0);
  }

  setTool(tool: ToolName): void {
    this.tool = tool;
    this.notify();
  }

  /** Selects layers, leaving out any that is locked or lies within another of them. */
  select(layers: StrokeLayer[]): void {
    const { scene } = this;
    const wanted = new Set(layers);
    const isOutermost = (layer: StrokeLayer): boolean =>
      !this.lineageOf(layer).some((above) => above !== layer && wanted.has(above));
    this.selection = [...wanted].filter((layer) => isOutermost(layer) && !this.isLocked(layer));
    scene.stroke = this.selection.at(-1) ?? scene.root;
    this.notify();
  }

  /** Whether a layer or any that holds it is locked. */
  isLocked(layer: StrokeLayer): boolean {
    return this.lineageOf(layer).some(({ locked }) => locked);
  }

  /** Locks a layer, which takes it out of the selection, or unlocks it. */
  setLocked(layers: StrokeLayer[], isLocked: boolean): void {
    for (const layer of layers) layer.locked = isLocked;
    this.select(this.selection);
  }

  /** The layers from the root down to `layer`. */
  lineageOf(layer: StrokeLayer): StrokeLayer[] {
    const lineage: StrokeLayer[] = [];
    for (let i = this.scene.indexOf(layer); i >= 0; i = this.scene.getParentIndex(i)) {
      lineage.unshift(this.scene.getStrokeAt(i)!);
    }
    return lineage;
  }

  /** Shows a change that is still under way, such as a drag. `commit` or `revert` ends it. */
  preview(change: () => void): void {
    this.#isChanging = true;
    try {
      change();
    } catch (error) {
      this.revert();
      throw error;
    }
    this.notify();
  }

  /** Makes one step of the history out of `change` and whatever was previewed before it. */
  commit(change?: () => void): void {
    if (change) this.preview(change);
    if (!this.#isChanging) return;
    const before = this.#history.current;
    // If the scene has grown beyond what a file can hold, this throws and the change is reverted.
    this.preview(() => {
      const snapshot = this.#snapshot();
      if (snapshot.text !== this.text) this.#history.push(snapshot);
    });
    this.#isChanging = false;
    if (this.#history.current !== before) this.dispatchEvent(new Event('step'));
    this.dispatchEvent(new Event('commit'));
  }

  /** Drops the change that is under way. */
  revert(): void {
    if (this.#isChanging) this.#restore();
  }

  /** Puts another scene in this one's place, as a step that can be undone. */
  replaceScene(scene: SceneGraph): void {
    this.commit(() => this.#adopt(scene, scene.selectedIndex > 0 ? [scene.selectedIndex] : []));
  }

  /** Whether there is a step to undo (-1) or to redo (1). */
  canTravel(offset: -1 | 1): boolean {
    return this.#history.has(offset);
  }

  travel(offset: -1 | 1): void {
    this.#history.go(offset);
    this.#restore();
    for (const type of ['step', 'commit']) this.dispatchEvent(new Event(type));
  }

  notify(): void {
    this.dispatchEvent(new Event('change'));
  }

  #snapshot(): Snapshot {
    const selection = this.selection.map((layer) => this.scene.indexOf(layer));
    return { text: saveScene(this.scene), selection };
  }

  #restore(): void {
    this.#isChanging = false;
    const { text, selection } = this.#history.current;
    this.#adopt(openScene(text), selection);
  }

  #adopt(scene: SceneGraph, selection: number[]): void {
    scene.viewTrace(this.scene.isInViewTrace);
    scene.viewSolo(this.scene.isInViewSolo);
    this.scene.dispose();
    this.scene = scene;
    this.select(selection.map((index) => scene.getStrokeAt(index)!));
  }
}
