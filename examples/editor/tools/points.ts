import type { Viewport } from '../canvas/viewport.js';
import type { Editor } from '../model/editor.js';
import {
  distance,
  inverse,
  layerAt,
  mapped,
  matrixOf,
  nearestPlace,
  polylinesOf,
  type OutlinePlace,
} from '../model/geometry.js';
import { insertPoint, isHandle, pointMover } from '../model/reshape.js';
import { REACH, type Drag, type Pointer, type Tool } from './tool.js';

/** Drags the selected layer's control points, and adds one where its outline is pressed. */
export class PointsTool implements Tool {
  readonly cursor = 'default';
  /** The first press of a double click may add a point, which the second should leave as it is. */
  #pressesSinceAdding = Infinity;

  constructor(
    private readonly editor: Editor,
    private readonly viewport: Viewport,
  ) {}

  /** The index of the nearest control point within reach, or -1. */
  #pointAt({ at }: Pointer): number {
    const { scene } = this.editor;
    const matrix = matrixOf(scene, scene.stroke);
    const gaps = scene.stroke.controlPoints.map((point) => distance(mapped(matrix, point), at));
    const least = gaps.reduce((a, b) => Math.min(a, b), REACH / this.viewport.zoom);
    // The handles of a straight edge lie on its anchors.
    const anchor = gaps.findIndex((gap, i) => gap === least && !isHandle(scene.stroke, i));
    return anchor >= 0 ? anchor : gaps.indexOf(least);
  }

  #placeAt({ at }: Pointer): OutlinePlace | null {
    const { scene } = this.editor;
    const place = nearestPlace(polylinesOf(scene, scene.stroke), at);
    return place.distance * this.viewport.zoom <= REACH ? place : null;
  }

  hover(pointer: Pointer): string | undefined {
    if (this.#pointAt(pointer) >= 0) return 'move';
    return this.#placeAt(pointer) ? 'copy' : undefined;
  }

  press(pressed: Pointer): Drag | null {
    const { editor } = this;
    const { scene } = editor;
    const layer = scene.stroke;
    const place = this.#placeAt(pressed);
    this.#pressesSinceAdding++;
    scene.selectedPoint = this.#pointAt(pressed);
    if (scene.selectedPoint < 0 && place) {
      editor.preview(() => (scene.selectedPoint = insertPoint(layer, place)));
      this.#pressesSinceAdding = 0;
    }
    if (scene.selectedPoint < 0) {
      const other = layerAt(scene, pressed.at, REACH / this.viewport.zoom);
      editor.select(other ? [other] : []);
      return null;
    }

    editor.notify();
    const toLayer = inverse(matrixOf(scene, layer));
    const { x, y } = layer.controlPoints[scene.selectedPoint];
    const moveTo = pointMover(layer, scene.selectedPoint);
    return {
      move: ({ at, alt }) => {
        const moved = mapped(toLayer, at).subtract(mapped(toLayer, pressed.at));
        editor.preview(() => moveTo({ x: x + moved.x, y: y + moved.y }, alt));
      },
      release: () => editor.commit(),
    };
  }

  /** Switches a shape's point between smooth and corner. */
  doubleClick(pointer: Pointer): void {
    const { kind, points } = this.editor.scene.stroke;
    const point = points[this.#pointAt(pointer)];
    if (kind !== 'shape' || !point || this.#pressesSinceAdding < 2) return;
    this.editor.commit(() => (point.corner = point.corner ? undefined : true));
  }
}
