import {
  Bean,
  ChevronRight,
  Circle,
  Eye,
  EyeOff,
  Folder,
  Lock,
  LockOpen,
  Scissors,
  Pentagon,
  LineSquiggle,
  Slash,
  Spline,
  Square,
  type IconNode,
} from 'lucide';
import type { StrokeLayer } from 'twips/scene';
import { byId, cssColor, element, icon, iconButton, oncePerFrame } from '../dom.js';
import { movableLayers, reparent, slotOf } from '../model/arrange.js';
import type { Editor } from '../model/editor.js';

const FIGURE_ICONS = {
  stroke: LineSquiggle,
  line: Slash,
  curve: Spline,
  rectangle: Square,
  ellipse: Circle,
};

/** In a scene of more layers than this, groups start out collapsed. */
const CROWD = 40;

type DropZone = 'above' | 'into' | 'below';

function iconOf(layer: StrokeLayer): IconNode {
  if (layer.mask) return Scissors;
  if (layer.controlPoints.length === 0) return Folder;
  if (layer.kind === 'shape') return layer.points.every(({ corner }) => corner) ? Pentagon : Bean;
  const [{ type }] = layer.figures;
  if (layer.fill && type === 'line') return Pentagon;
  return layer.fill && type === 'stroke' ? Bean : FIGURE_ICONS[type];
}

/** The colour in which a layer's icon is filled. */
function tintOf({ fill, mask }: StrokeLayer): string {
  return fill && !mask ? cssColor((fill.type === 'solid' ? fill : fill.stops[0]).color) : 'none';
}

/** The list of layers, frontmost first. Rows are dragged to reorder and to nest them. */
export class LayerTree {
  readonly #editor: Editor;
  readonly #list = byId('layer-list');
  /** The layers by index, as they last were, and whether each is collapsed. */
  #layers: StrokeLayer[] = [];
  #collapsed = new Map<StrokeLayer, boolean>();
  #revealed: StrokeLayer | null = null;
  /** The rows by layer index, in the order shown. */
  #rows = new Map<number, HTMLElement>();
  #shown = '';

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.addEventListener('change', this.#refresh);
    this.#list.addEventListener('keydown', (event) => this.#step(event));
  }

  /** Lets the selected layer's name be typed over. */
  rename(): void {
    const editor = this.#editor;
    const layer = editor.scene.stroke;
    const label = this.#rows.get(editor.scene.selectedIndex)?.querySelector('.name');
    if (!label) return;
    const input = element('input', { type: 'text', value: layer.name, ariaLabel: 'Layer name' });
    input.onkeydown = ({ key }) => {
      if (key === 'Escape') input.value = layer.name;
      if (key === 'Enter' || key === 'Escape') this.#list.focus();
    };
    input.onblur = () => {
      input.replaceWith(label);
      editor.commit(() => (layer.name = input.value.trim() || layer.name));
    };
    label.replaceWith(input);
    input.focus();
    input.select();
  }

  #layer(index: number): StrokeLayer {
    return this.#editor.scene.getStrokeAt(index)!;
  }

  /** The rows to show, as an index and a depth. The root has one only if it draws something. */
  #outline(index: number, depth: number): [number, number][] {
    const layer = this.#layer(index);
    const hasRow = index > 0 || layer.locked || layer.controlPoints.length > 0;
    const children =
      hasRow && this.#collapsed.get(layer)
        ? []
        : this.#editor.scene.getChildIndices(index).reverse();
    const below = children.flatMap((child) => this.#outline(child, hasRow ? depth + 1 : depth));
    return hasRow ? [[index, depth], ...below] : below;
  }

  /** Decides which groups are open. Undo replaces the layers, so each takes after the one in its place. */
  #updateCollapsed(): void {
    const editor = this.#editor;
    const { scene } = editor;
    const layers = Array.from({ length: scene.length }, (_, index) => this.#layer(index));
    const stateOf = (layer: StrokeLayer, index: number): boolean => {
      const twin = this.#layers[index]?.name === layer.name ? this.#layers[index] : layer;
      const isCrowded = scene.length > CROWD && scene.hasChildren(index);
      return this.#collapsed.get(layer) ?? this.#collapsed.get(twin) ?? isCrowded;
    };
    this.#collapsed = new Map(layers.map((layer, index) => [layer, stateOf(layer, index)]));
    this.#layers = layers;
    if (scene.stroke === this.#revealed) return;
    this.#revealed = scene.stroke;
    for (const above of editor.lineageOf(scene.stroke).slice(0, -1))
      this.#collapsed.set(above, false);
  }

  readonly #refresh = oncePerFrame(() => {
    const { scene, selection } = this.#editor;
    this.#updateCollapsed();
    const outline = this.#outline(0, 0);
    // Rows are rebuilt only when they differ, so that a drag or a double click keeps its element.
    const shown = JSON.stringify(
      outline.map(([index, depth]) => {
        const layer = this.#layer(index);
        const { name, visible, locked, typeName } = layer;
        return [
          index,
          depth,
          name,
          visible,
          locked,
          typeName,
          this.#collapsed.get(layer),
          iconOf(layer),
          tintOf(layer),
        ];
      }),
    );
    if (shown !== this.#shown) {
      this.#shown = shown;
      this.#rows = new Map(outline.map(([index, depth]) => [index, this.#createRow(index, depth)]));
      this.#list.replaceChildren(...this.#rows.values());
    }
    const selected = new Set(selection);
    for (const [index, row] of this.#rows) {
      const isSelected = selected.has(this.#layer(index));
      if (index === scene.selectedIndex && isSelected && row.ariaSelected !== 'true')
        row.scrollIntoView({ block: 'nearest' });
      row.ariaSelected = String(isSelected);
    }
    byId('no-layers').hidden = outline.length > 0;
  });

  #createRow(index: number, depth: number): HTMLElement {
    const editor = this.#editor;
    const layer = this.#layer(index);
    const { name, visible, locked } = layer;
    const twisty = iconButton(ChevronRight, 'Expand or collapse', () => {
      this.#collapsed.set(this.#layer(index), !this.#collapsed.get(this.#layer(index)));
      this.#refresh();
    });
    const eye = iconButton(visible ? Eye : EyeOff, visible ? 'Hide' : 'Show', () =>
      editor.commit(() => (this.#layer(index).visible = !visible)),
    );
    const padlock = iconButton(locked ? Lock : LockOpen, locked ? 'Unlock' : 'Lock', () =>
      editor.commit(() => editor.setLocked([this.#layer(index)], !locked)),
    );
    padlock.classList.toggle('idle', !locked);
    eye.classList.toggle('idle', visible);
    const isLocked = editor.isLocked(layer);
    const mark = icon(iconOf(layer));
    mark.style.fill = tintOf(layer);
    const row = element(
      'li',
      {
        role: 'treeitem',
        ariaLevel: `${depth + 1}`,
        ariaDisabled: String(isLocked),
        draggable: index > 0 && !isLocked,
        className: visible ? '' : 'unseen',
      },
      twisty,
      mark,
      element('span', { className: 'name' }, name),
      padlock,
      eye,
    );
    if (editor.scene.hasChildren(index)) row.ariaExpanded = String(!this.#collapsed.get(layer));
    row.style.setProperty('--depth', `${depth}`);

    const isOnRow = ({ target }: Event): boolean =>
      !isLocked && !(target as Element).closest('button, input');
    row.onclick = (event) => isOnRow(event) && this.#pick(index, event);
    row.ondblclick = (event) => isOnRow(event) && this.rename();
    row.ondragstart = (event) => {
      if (!editor.selection.includes(this.#layer(index))) editor.select([this.#layer(index)]);
      event.dataTransfer!.setData('application/x-twips-layer', name);
    };
    row.ondragover = (event) => {
      const zone = this.#zoneAt(event, index);
      if (!zone) return;
      event.preventDefault();
      row.dataset.drop = zone;
    };
    row.ondragleave = () => delete row.dataset.drop;
    row.ondrop = (event) => {
      const zone = this.#zoneAt(event, index);
      delete row.dataset.drop;
      if (zone) editor.commit(() => this.#drop(index, zone));
    };
    return row;
  }

  #pick(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const editor = this.#editor;
    const layer = this.#layer(index);
    const order = [...this.#rows.keys()];
    const ends = [order.indexOf(editor.scene.selectedIndex), order.indexOf(index)];
    const others = editor.selection.filter((other) => other !== layer);
    if (shiftKey && ends[0] >= 0) {
      const range = order
        .slice(Math.min(...ends), Math.max(...ends) + 1)
        .filter((i) => i !== index);
      editor.select([...others, ...range.map((i) => this.#layer(i)), layer]);
    } else if (ctrlKey || metaKey) {
      editor.select(others.length < editor.selection.length ? others : [...others, layer]);
    } else {
      editor.select([layer]);
    }
    // Picking a group while drawing says where to draw. Picking anything else is to edit it.
    if (editor.isDrawing && layer.controlPoints.length > 0) editor.setTool('select');
  }

  #step(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || event.target !== this.#list) return;
    event.preventDefault();
    event.stopPropagation();
    const order = [...this.#rows.keys()].filter((i) => !this.#editor.isLocked(this.#layer(i)));
    const next = order[order.indexOf(this.#editor.scene.selectedIndex) + step];
    if (next !== undefined) this.#pick(next, event);
  }

  /** Where the dragged layers would go, or null if they cannot go to this row. */
  #zoneAt({ clientY, dataTransfer }: DragEvent, index: number): DropZone | null {
    const { selection } = this.#editor;
    if (!dataTransfer?.types.includes('application/x-twips-layer')) return null;
    if (
      this.#editor
        .lineageOf(this.#layer(index))
        .some((layer) => layer.locked || selection.includes(layer))
    )
      return null;
    const { top, height } = this.#rows.get(index)!.getBoundingClientRect();
    const share = (clientY - top) / height;
    return index === 0 || Math.abs(share - 0.5) < 0.22 ? 'into' : share < 0.5 ? 'above' : 'below';
  }

  #drop(index: number, zone: DropZone): void {
    const { scene } = this.#editor;
    const layers = movableLayers(this.#editor);
    if (zone === 'into') return reparent(scene, layers, index);
    const [parent, position] = slotOf(scene, this.#layer(index));
    const inFront = scene.getChildIndices(parent).slice(zone === 'above' ? position + 1 : position);
    reparent(
      scene,
      layers,
      parent,
      inFront.find((sibling) => !layers.includes(this.#layer(sibling))),
    );
  }
}
