import type { PointLike } from 'twips/fit';
import { isTyping } from '../dom.js';
import type { Editor, ToolName } from '../model/editor.js';
import { distance, inverse, mapped, mix } from '../model/geometry.js';
import type { Drag, Pointer, Tool } from '../tools/tool.js';
import type { Viewport } from './viewport.js';

/** Turns the canvas's pointer and wheel events into the drags of a tool, or into pan and zoom. */
export class PointerInput {
  readonly #canvas: HTMLCanvasElement;
  readonly #editor: Editor;
  readonly #viewport: Viewport;
  /** Where each pointer that is down is, on the canvas. */
  readonly #pressed = new Map<number, PointLike>();
  #drag: Drag | null = null;
  #isSpaceDown = false;
  #isPen = false;

  constructor(
    canvas: HTMLCanvasElement,
    editor: Editor,
    viewport: Viewport,
    tools: Record<ToolName, Tool>,
  ) {
    this.#canvas = canvas;
    this.#editor = editor;
    this.#viewport = viewport;
    editor.addEventListener('change', () => {
      const [before, tool] = [viewport.tool, tools[editor.tool]];
      if (tool === before) return;
      viewport.tool = tool;
      this.#drag = null;
      before?.leave?.();
      canvas.style.cursor = tool.cursor;
    });

    canvas.addEventListener('pointerdown', (event) => this.#press(event));
    canvas.addEventListener('pointermove', (event) => this.#move(event));
    canvas.addEventListener('pointerup', (event) => this.#release(event));
    canvas.addEventListener('pointercancel', ({ pointerId }) => {
      this.#pressed.delete(pointerId);
      this.cancel();
    });
    canvas.addEventListener('dblclick', (event) =>
      viewport.tool?.doubleClick?.(this.#pointerOf(event)),
    );
    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    for (const type of ['keydown', 'keyup'] as const)
      addEventListener(type, (event) => this.#space(event));
    addEventListener('blur', () => (this.#isSpaceDown = false));
  }

  get isDragging(): boolean {
    return this.#drag !== null;
  }

  /** Drops the drag or drawing that is under way. Returns whether there was one. */
  cancel(): boolean {
    const wasBusy = this.isDragging || !!this.#viewport.tool?.draft;
    this.#drag = null;
    this.#viewport.tool?.leave?.();
    this.#editor.revert();
    this.#editor.notify();
    return wasBusy;
  }

  #placeOf({ clientX, clientY }: MouseEvent): PointLike {
    const { left, top } = this.#canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  #pointerOf(event: MouseEvent): Pointer {
    const onCanvas = this.#placeOf(event);
    const at = mapped(inverse(this.#viewport.matrix), onCanvas);
    return {
      at,
      onCanvas,
      shift: event.shiftKey,
      alt: event.altKey,
      deep: event.ctrlKey || event.metaKey,
    };
  }

  #press(event: PointerEvent): void {
    // A touch while a pen draws is the hand that holds it.
    if (event.button > 1 || (this.#drag && this.#isPen)) return;
    this.#isPen = event.pointerType === 'pen';
    // A field that is being typed in finishes its change before this one begins.
    this.#canvas.focus();
    this.#canvas.setPointerCapture(event.pointerId);
    this.#pressed.set(event.pointerId, this.#placeOf(event));
    if (this.#pressed.size > 1) this.cancel();
    else if (event.button === 1 || this.#isSpaceDown) event.preventDefault();
    else this.#drag = this.#viewport.tool?.press?.(this.#pointerOf(event)) ?? null;
  }

  #move(event: PointerEvent): void {
    const viewport = this.#viewport;
    const [from, to] = [this.#pressed.get(event.pointerId), this.#placeOf(event)];
    if (!from) {
      const cursor = viewport.tool?.hover?.(this.#pointerOf(event)) ?? viewport.tool?.cursor;
      this.#canvas.style.cursor = this.#isSpaceDown ? 'grab' : (cursor ?? '');
      return;
    }
    this.#pressed.set(event.pointerId, to);
    const other = [...this.#pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      viewport.panBy((to.x - from.x) / 2, (to.y - from.y) / 2);
      viewport.zoomBy(distance(to, other) / distance(from, other) || 1, mix(to, other, 0.5));
    } else if (this.#drag) {
      // A browser reports one move a frame, and keeps the pen's other positions within it.
      const samples = event.getCoalescedEvents?.() ?? [];
      const trail = (samples.length > 0 ? samples : [event]).map(
        (sample) => this.#pointerOf(sample).at,
      );
      this.#drag.move(this.#pointerOf(event), trail);
      viewport.redraw();
    } else if (this.#isSpaceDown || event.buttons & 4 || this.#editor.tool === 'hand') {
      viewport.panBy(to.x - from.x, to.y - from.y);
    }
  }

  #release(event: PointerEvent): void {
    const drag = this.#drag;
    if (!this.#pressed.delete(event.pointerId)) return;
    this.#drag = null;
    drag?.release(this.#pointerOf(event));
    this.#editor.notify();
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      // A pinch arrives as many small steps and a mouse's notch as one large one.
      this.#viewport.zoomBy(Math.exp(-Math.min(Math.max(dy, -25), 25) / 100), this.#placeOf(event));
    } else if (event.shiftKey) {
      this.#viewport.panBy(-dx - dy, 0);
    } else {
      this.#viewport.panBy(-dx, -dy);
    }
  }

  #space(event: KeyboardEvent): void {
    if (event.code !== 'Space' || isTyping(event)) return;
    this.#isSpaceDown = event.type === 'keydown';
    this.#canvas.style.cursor = this.#isSpaceDown ? 'grab' : (this.#viewport.tool?.cursor ?? '');
    if (this.#canvas.matches(':hover')) event.preventDefault();
  }
}
