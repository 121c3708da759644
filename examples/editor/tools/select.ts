import { Matrix, type Graphics, type Rectangle } from 'twips';
import type { StrokeLayer } from 'twips/scene';
import type { Viewport } from '../canvas/viewport.js';
import { duplicateInPlace, transformer, type Transformation } from '../model/arrange.js';
import type { Editor } from '../model/editor.js';
import { boundsOf, boxAround, distance, layerAt } from '../model/geometry.js';
import { Frame } from './frame.js';
import { ACCENT, REACH, type Drag, type Pointer, type Tool } from './tool.js';

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD = 3;

/** Selects layers by a click or a marquee, and moves, copies, scales and rotates them. */
export class SelectTool implements Tool {
  readonly cursor = 'default';
  /** In the canvas's space. */
  #marquee: Rectangle | null = null;

  constructor(
    private readonly editor: Editor,
    private readonly viewport: Viewport,
  ) {}

  get #frame(): Frame | null {
    return Frame.around(this.editor, this.viewport.matrix);
  }

  /** What is under the pointer, from the outermost layer to the innermost. */
  #lineageAt({ at }: Pointer): StrokeLayer[] {
    const layer = layerAt(this.editor.scene, at, REACH / this.viewport.zoom);
    const lineage = layer ? this.editor.lineageOf(layer) : [];
    return lineage.length > 1 ? lineage.slice(1) : lineage;
  }

  /** A click takes a whole group, unless the selection is within that group already. */
  #layerAt(pointer: Pointer): StrokeLayer | undefined {
    const entered = this.editor.lineageOf(this.editor.scene.stroke).slice(0, -1);
    const lineage = this.#lineageAt(pointer);
    return (!pointer.deep && lineage.find((layer) => !entered.includes(layer))) || lineage.at(-1);
  }

  hover(pointer: Pointer): string | undefined {
    const frame = this.#frame;
    const handle = frame?.handleAt(pointer);
    if (frame && handle) return frame.cursorOf(handle);
    return frame?.contains(pointer) || this.#layerAt(pointer) ? 'move' : undefined;
  }

  press(pressed: Pointer): Drag | null {
    const { editor } = this;
    const frame = this.#frame;
    const handle = frame?.handleAt(pressed);
    if (frame && handle)
      return this.#transform(pressed, (pointer) => frame.drag(handle, pressed.at, pointer));

    const layer = this.#layerAt(pressed);
    const others = editor.selection.filter((other) => other !== layer);
    const isSelected = others.length < editor.selection.length;
    if (!layer && (pressed.shift || !frame?.contains(pressed))) return this.#sweep(pressed);
    if (layer && !isSelected) editor.select(pressed.shift ? [...others, layer] : [layer]);

    const move = ({ at, shift }: Pointer): Transformation => {
      const [dx, dy] = [at.x - pressed.at.x, at.y - pressed.at.y];
      const isLevel = Math.abs(dx) > Math.abs(dy);
      return {
        matrix: new Matrix(1, 0, 0, 1, shift && !isLevel ? 0 : dx, shift && isLevel ? 0 : dy),
      };
    };
    return this.#transform(pressed, move, {
      begin: ({ alt }) => (alt || pressed.alt) && duplicateInPlace(editor),
      click: () => {
        if (!pressed.shift) editor.select(layer ? [layer] : []);
        else if (isSelected) editor.select(others);
      },
    });
  }

  #transform(
    pressed: Pointer,
    changeAt: (pointer: Pointer) => Transformation,
    { begin, click }: { begin?(pointer: Pointer): void; click?(): void } = {},
  ): Drag {
    let apply: ((change: Transformation) => void) | undefined;
    return {
      move: (pointer) => {
        if (!apply && distance(pointer.onCanvas, pressed.onCanvas) < DRAG_THRESHOLD) return;
        this.editor.preview(() => {
          if (!apply) begin?.(pointer);
          (apply ??= transformer(this.editor))(changeAt(pointer));
        });
      },
      release: () => (apply ? this.editor.commit() : click?.()),
    };
  }

  /** Selects the outermost layers that lie wholly within a marquee. */
  #sweep(pressed: Pointer): Drag {
    const { editor } = this;
    const { scene } = editor;
    const kept = pressed.shift ? editor.selection : [];
    const candidates = scene
      .getChildIndices(0)
      .map((index) => scene.getStrokeAt(index)!)
      .map((layer) => ({ layer, box: layer.visible && !layer.mask && boundsOf(scene, [layer]) }));
    editor.select(kept);
    return {
      move: ({ at, onCanvas }) => {
        this.#marquee = boxAround([pressed.onCanvas, onCanvas]);
        const area = boxAround([pressed.at, at])!;
        const within = candidates.filter(
          ({ box }) =>
            box && area.containsPoint(box.topLeft) && area.containsPoint(box.bottomRight),
        );
        editor.select([...kept, ...within.map(({ layer }) => layer)]);
      },
      release: () => this.leave(),
    };
  }

  /** Goes one level into a group or, at the last, on to the layer's points. */
  doubleClick(pointer: Pointer): void {
    const lineage = this.#lineageAt(pointer);
    const inner = lineage[lineage.indexOf(this.editor.scene.stroke) + 1];
    if (inner) this.editor.select([inner]);
    else if (lineage.length > 0) this.editor.setTool('points');
  }

  leave(): void {
    this.#marquee = null;
  }

  drawOverlay(graphics: Graphics): void {
    this.#frame?.draw(graphics);
    if (!this.#marquee) return;
    const { x, y, width, height } = this.#marquee;
    graphics.lineStyle(1, ACCENT);
    graphics.beginFill(ACCENT, 0.08);
    graphics.drawRect(x, y, width, height);
    graphics.endFill();
  }
}
