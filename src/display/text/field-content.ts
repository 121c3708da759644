import { Affine, Box, type Drawing, Pen, Recorder, SolidPaint } from '../../graphics/index.js';
import type { Content } from '../tree/node.js';
import { TextRaster, type Tile } from './text-raster.js';
import { styleAt } from './styled-text.js';
import { GUTTER, type TextBox } from './text-box.js';

const OPAQUE = 0xff000000;
const BLINK_MILLISECONDS = 500;

/** Past this zoom a pixel is too small a part of the field for doubles to place it. */
const MAX_SCALE = 1e9;

function ignore(): void {}

/** One way in which the field is being looked at, and the drawing last made for it. */
class View {
  readonly raster: TextRaster;
  readonly recorder = new Recorder(ignore);
  tiles: readonly Tile[] = [];
  /** From the field to the raster, leaving out the shift that puts the raster on whole pixels. */
  readonly placement = new Affine();
  stamp = -1;

  constructor(box: TextBox) {
    this.raster = new TextRaster(box);
  }
}

/** What a `TextField` draws: background, glyphs, caret and border. */
export class FieldContent implements Content {
  // Call `changed`.
  background = false;
  backgroundColor = 0xffffff;
  border = false;
  borderColor = 0;

  readonly #box: TextBox;
  readonly #onChange: () => void;
  readonly #outline = new Recorder(ignore);
  #outlineStamp = -1;
  #stamp = 0;
  /** Two, the latest first, so that the stage and `BitmapData.draw` don't undo each other's work. */
  readonly #views: View[] = [];
  readonly #placement = new Affine();
  readonly #area = new Box();
  #caretLit = true;
  #blink: ReturnType<typeof setTimeout> | undefined;

  constructor(box: TextBox, onChange: () => void) {
    this.#box = box;
    this.#onChange = onChange;
  }

  /** Notes a change, and lights the caret, which stays lit while the user types. */
  changed(caretLit = true): void {
    clearTimeout(this.#blink);
    this.#blink = undefined;
    this.#caretLit = caretLit;
    this.#stamp++;
    this.#onChange();
  }

  drawing(): Drawing {
    const { left, top, width, height, revision, isTrimmed } = this.#box;
    const inset = isTrimmed ? GUTTER : 0;
    if (this.#outlineStamp !== revision) {
      this.#outlineStamp = revision;
      this.#outline.clear();
      this.#outline.setFill(new SolidPaint());
      this.#outline.rect(left + inset, top + inset, width - 2 * inset, height - 2 * inset);
    }
    return this.#outline.drawing();
  }

  drawingAt(matrix: Affine, visible: Box): Drawing {
    const placement = this.#placement;
    const isSane = matrix.maxScale() < MAX_SCALE && Number.isFinite(matrix.tx + matrix.ty);
    if (!isSane || !placement.invert(matrix)) return this.drawing();

    void this.#box.layout;
    const view = this.#viewFor(matrix);
    const { raster } = view;
    raster.update(matrix);
    const x = Math.round(matrix.tx - raster.matrix.tx);
    const y = Math.round(matrix.ty - raster.matrix.ty);
    const tiles = raster.tilesIn(this.#area.copy(visible).translate(-x, -y));
    placement.set(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx - x, matrix.ty - y);

    const stamp = this.#stamp + this.#box.revision;
    const sameTiles =
      tiles.length === view.tiles.length && tiles.every((tile, i) => tile === view.tiles[i]);
    if (stamp !== view.stamp || !sameTiles || !placement.equals(view.placement)) {
      view.stamp = stamp;
      view.tiles = tiles;
      view.placement.copy(placement);
      this.#record(view);
    }
    return view.recorder.drawing();
  }

  #viewFor(matrix: Affine): View {
    const views = this.#views;
    if (!views[0]?.raster.matrix.isParallelTo(matrix)) {
      if (views.length < 2) views.push(new View(this.#box));
      views.reverse();
    }
    return views[0];
  }

  #record({ recorder, tiles, placement, raster }: View): void {
    const box = this.#box;
    const toField = new Affine();
    toField.invert(placement);
    /** Moves the field's own geometry by the fraction of a pixel that its glyphs were moved. */
    const snapped = new Affine().compose(toField, raster.matrix);
    const frame = (): void =>
      recorder.rect(box.left + snapped.tx, snapped.ty, box.width, box.height);

    recorder.clear();
    if (this.background) {
      recorder.setFill(new SolidPaint(this.backgroundColor | OPAQUE));
      frame();
    }
    for (const image of tiles) {
      const matrix = new Affine().set(1, 0, 0, 1, image.x, image.y);
      matrix.compose(toField, matrix);
      recorder.setFill({
        kind: 'bitmap',
        image,
        source: null,
        matrix,
        repeat: false,
        smooth: false,
      });
      traceRectangle(recorder, matrix, image.width, image.height);
    }
    if (box.focused && box.editable && box.anchor === box.caret)
      this.#recordCaret(recorder, snapped, raster);
    recorder.setFill(null);
    if (this.border) {
      recorder.setStroke(new Pen(), new SolidPaint(this.borderColor | OPAQUE));
      frame();
    }
  }

  #recordCaret(recorder: Recorder, snapped: Affine, raster: TextRaster): void {
    // Only a caret that is being drawn blinks on, so no timer outlives its stage.
    this.#blink ??= setTimeout(() => this.changed(!this.#caretLit), BLINK_MILLISECONDS);
    const box = this.#box;
    const line = box.layout.lines[box.lineIndexOf(box.caret)];
    const scale = raster.matrix.maxScale();
    const x = Math.round(box.xOf(line, box.caret) * scale) / scale;
    const top = box.lineTop(line);
    const height = Math.min(line.ascent + line.descent, box.height - top);
    if (!this.#caretLit || top < 0 || height <= 0 || x < box.left || x >= box.left + box.width)
      return;
    recorder.setFill(
      new SolidPaint((styleAt(box.content, box.caret - 1) ?? box.defaultStyle).color | OPAQUE),
    );
    recorder.rect(x + snapped.tx, top + snapped.ty, Math.max(1, Math.round(scale)) / scale, height);
  }
}

function traceRectangle(recorder: Recorder, matrix: Affine, width: number, height: number): void {
  recorder.moveTo(matrix.tx, matrix.ty);
  recorder.lineTo(matrix.x(width, 0), matrix.y(width, 0));
  recorder.lineTo(matrix.x(width, height), matrix.y(width, height));
  recorder.lineTo(matrix.x(0, height), matrix.y(0, height));
}
