import type { Graphics } from 'twips';
import { Stroke } from 'twips/fit';
import type { Viewport } from '../canvas/viewport.js';
import { addDrawn } from '../model/arrange.js';
import type { Editor } from '../model/editor.js';
import { mapped } from '../model/geometry.js';
import { drawPolyline, type Drag, type Pointer, type Tool } from './tool.js';

/** Shows the pointer's raw path as ink, and fits curves to it on release. */
export class Pencil implements Tool {
  readonly cursor = 'crosshair';
  #stroke: Stroke | null = null;

  constructor(
    private readonly editor: Editor,
    private readonly viewport: Viewport,
  ) {}

  press({ at }: Pointer): Drag {
    const stroke = (this.#stroke = new Stroke());
    stroke.appendPoint(at.x, at.y);
    return {
      move: (_, trail) => trail.forEach(({ x, y }) => stroke.appendPoint(x, y)),
      release: () => {
        this.leave();
        // A tap makes a dot: the shortest line whose round caps are drawn.
        if (stroke.getLength() < 0.2) stroke.appendPoint(at.x + 0.2, at.y);
        const layer = this.editor.style.clone();
        layer.appendStroke(stroke, this.editor.smoothness / this.viewport.zoom);
        addDrawn(this.editor, layer, 'Stroke');
      },
    };
  }

  leave(): void {
    this.#stroke = null;
  }

  drawOverlay(graphics: Graphics): void {
    if (!this.#stroke) return;
    const { matrix, zoom } = this.viewport;
    const { thickness = 0, color = 0x888888, alpha = 1 } = this.editor.style.line ?? {};
    graphics.lineStyle(thickness * zoom, color, alpha);
    drawPolyline(
      graphics,
      this.#stroke.getCurvePoints().map((point) => mapped(matrix, point)),
    );
  }
}
