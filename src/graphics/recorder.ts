import { Affine } from './affine.js';
import {
  BARE_LINE,
  coordinateCount,
  Drawing,
  LINE,
  MOVE,
  Pen,
  Region,
  type Winding,
} from './drawing.js';
import { withRoom } from './grow.js';
import { type Image, type Paint, SolidPaint } from './paint.js';
import { toTwips } from './twips.js';

/**
 * The coordinates of the step about to be taken. They wait here because V8 allocates for each
 * fraction that it passes to a function too large to inline.
 */
const nextStep = /* @__PURE__ */ new Float64Array(6);

/** Sets a control point or the anchor of the next step, counted from its first. */
export function setNextPoint(index: number, x: number, y: number): void {
  nextStep[2 * index] = x;
  nextStep[2 * index + 1] = y;
}

/**
 * Flash's pen: turns moves, edges and changes of style into a `Drawing`. It takes finite numbers
 * as they come; checking arguments is the work of `Graphics`.
 */
export class Recorder {
  readonly #onChange: () => void;
  readonly #drawing = new Drawing();
  /** Whether the drawing's counts are up to date, and the owner is yet to hear of a change. */
  #sealed = true;
  #verbCount = 0;
  #coordinateCount = 0;
  #uvtCount = 0;
  /** How many of the coordinates the hull is known to hold. */
  #hullCount = 0;

  #x = 0;
  #y = 0;
  /** Where the subpath began, which is where a fill closes it. */
  #startX = 0;
  #startY = 0;
  /** Whether the path lacks a move to the pen. It is put off so that moves alone leave no trace. */
  #lifted = true;

  #fill: Paint | null = null;
  readonly #fillColor = new SolidPaint();
  #fillKind: Region['kind'] = 'evenOdd';
  #closingVerb = LINE;
  #line: Paint | null = null;
  readonly #lineColor = new SolidPaint();
  readonly #pen = new Pen();

  /** The regions that the next edge joins. They are opened by their first edge. */
  #fillRegion: Region | null = null;
  #strokeRegion: Region | null = null;
  /** Whether an edge can be appended with no move, region or notice before it. */
  #flowing = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** All that has been recorded. A fill that is still open is closed, until the next edit. */
  drawing(): Drawing {
    const drawing = this.#drawing;
    if (this.#sealed) return drawing;
    const verbCount = this.#verbCount;
    const coordinateEnd = this.#coordinateCount;
    if (this.#needsClosing()) {
      this.#beginEdge();
      this.#append(LINE, this.#startX, this.#startY);
    }
    drawing.verbCount = this.#verbCount;
    drawing.hull.addPoints(drawing.coordinates, this.#hullCount, coordinateEnd);
    this.#hullCount = coordinateEnd;
    if (this.#fillRegion) this.#fillRegion.last = this.#verbCount - 1;
    if (this.#strokeRegion) this.#strokeRegion.last = this.#verbCount - 1;
    this.#verbCount = verbCount;
    this.#coordinateCount = coordinateEnd;
    this.#sealed = true;
    this.#flowing = false;
    return drawing;
  }

  /** The open fill's paint, provided that no line would outline what it fills. */
  get unstrokedFill(): Paint | null {
    return this.#line === null ? this.#fill : null;
  }

  clear(): void {
    this.#edit();
    const drawing = this.#drawing;
    drawing.regionCount = 0;
    drawing.hull.clear();
    drawing.hasCurves = false;
    if (drawing.livePaints.length > 0) drawing.livePaints.length = 0;
    // Spare regions must not keep a bitmap alive.
    for (const region of drawing.regions) region.paint = region.solid;
    this.#verbCount = this.#coordinateCount = this.#uvtCount = this.#hullCount = 0;
    this.#fill = this.#line = this.#fillRegion = this.#strokeRegion = null;
    this.#lift(0, 0);
  }

  /** Takes over another recorder's drawing, styles and pen, so that drawing can go on from them. */
  copy(other: Recorder): void {
    if (other === this) return;
    this.clear();
    const from = other.#drawing;
    const to = this.#drawing;
    to.verbs = from.verbs.slice();
    to.coordinates = from.coordinates.slice();
    to.uvt = from.uvt.slice();
    to.hasCurves = from.hasCurves;
    for (const region of from.regions.slice(0, from.regionCount)) {
      const twin = this.#openRegion(region.kind, region.paint);
      twin.first = region.first;
      twin.last = region.last;
      twin.firstCoordinate = region.firstCoordinate;
      twin.firstUvt = region.firstUvt;
      twin.pen.copy(region.pen);
      if (region === other.#fillRegion) this.#fillRegion = twin;
      if (region === other.#strokeRegion) this.#strokeRegion = twin;
    }
    this.#verbCount = other.#verbCount;
    this.#coordinateCount = other.#coordinateCount;
    this.#uvtCount = other.#uvtCount;
    this.#lift(other.#startX, other.#startY);
    this.#x = other.#x;
    this.#y = other.#y;
    this.#lifted = other.#lifted;
    this.#fill = other.#fill && this.#fillColor.hold(other.#fill);
    this.#line = other.#line && this.#lineColor.hold(other.#line);
    this.#pen.copy(other.#pen);
  }

  /** Closes the open fill, if any, and begins another at the pen. */
  setFill(paint: Paint | null): void {
    if (paint === null && this.#fill === null) return;
    this.#endFillRegion();
    this.#fill = paint && this.#fillColor.hold(paint);
  }

  /** Ends the stroke, and begins another at the pen. The pen is copied. */
  setStroke(pen: Pen | null, paint: Paint): void {
    this.#edit();
    this.#endStrokeRegion();
    this.#line = pen && this.#lineColor.hold(paint);
    if (pen) this.#pen.copy(pen);
  }

  /** Swaps the paint of the line style. With no line style it does nothing. */
  setStrokePaint(paint: Paint): void {
    if (this.#line !== null) this.setStroke(this.#pen, paint);
  }

  /** Moves or draws to the points given to `setNextPoint`, perhaps truncated to twips. */
  step(verb: number, inTwips: boolean): void {
    if (verb === MOVE) this.#closeSubpath();
    else if (!this.#flowing) this.#beginEdge();
    const count = coordinateCount(verb);
    const x = inTwips ? toTwips(nextStep[count - 2]) : nextStep[count - 2];
    const y = inTwips ? toTwips(nextStep[count - 1]) : nextStep[count - 1];
    if (verb === MOVE) return this.#lift(x, y);
    const at = this.#extend(verb, count);
    const { coordinates } = this.#drawing;
    coordinates[at + count - 2] = this.#x = x;
    coordinates[at + count - 1] = this.#y = y;
    if (verb === LINE) return;
    this.#drawing.hasCurves = true;
    for (let i = 0; i < count - 2; i++)
      coordinates[at + i] = inTwips ? toTwips(nextStep[i]) : nextStep[i];
  }

  moveTo(x: number, y: number): void {
    setNextPoint(0, x, y);
    this.step(MOVE, false);
  }

  lineTo(x: number, y: number): void {
    setNextPoint(0, x, y);
    this.step(LINE, false);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.lineTo(x, y);
  }

  /**
   * Until `endFigure`, edges form a fill region of their own, and the edges that close it are not
   * stroked.
   */
  beginFigure(kind: Winding | 'triangles'): void {
    if (this.#fill !== null) this.#endFillRegion();
    this.#fillKind = kind;
    this.#closingVerb = BARE_LINE;
  }

  endFigure(): void {
    if (this.#fill !== null) {
      const x = this.#x;
      const y = this.#y;
      this.#endFillRegion();
      this.#lift(x, y);
    }
    this.#fillKind = 'evenOdd';
    this.#closingVerb = LINE;
  }

  /** Gives the next corner of the triangle just drawn its place in the paint's image. */
  mapCorner(u: number, v: number, t: number): void {
    const region = this.#fillRegion;
    if (!region) return;
    if (region.firstUvt < 0) region.firstUvt = this.#uvtCount;
    const uvt = (this.#drawing.uvt = withRoom(this.#drawing.uvt, this.#uvtCount + 3));
    uvt[this.#uvtCount++] = u;
    uvt[this.#uvtCount++] = v;
    uvt[this.#uvtCount++] = t;
  }

  #edit(): void {
    if (!this.#sealed) return;
    this.#sealed = false;
    this.#drawing.version++;
    this.#onChange();
  }

  #lift(x: number, y: number): void {
    this.#x = this.#startX = x;
    this.#y = this.#startY = y;
    this.#lifted = true;
    this.#flowing = false;
  }

  #needsClosing(): boolean {
    return this.#fill !== null && (this.#x !== this.#startX || this.#y !== this.#startY);
  }

  #closeSubpath(): void {
    if (!this.#needsClosing()) return;
    this.#beginEdge();
    this.#append(this.#closingVerb, (this.#x = this.#startX), (this.#y = this.#startY));
  }

  /** Ends the stroke too: it lies above this fill and below the next. */
  #endFillRegion(): void {
    this.#edit();
    this.#closeSubpath();
    if (this.#fillRegion) this.#fillRegion.last = this.#verbCount - 1;
    this.#fillRegion = null;
    this.#endStrokeRegion();
    this.#startX = this.#x;
    this.#startY = this.#y;
  }

  #endStrokeRegion(): void {
    if (this.#strokeRegion) this.#strokeRegion.last = this.#verbCount - 1;
    this.#strokeRegion = null;
    this.#flowing = false;
  }

  #beginEdge(): void {
    this.#edit();
    if (this.#lifted) this.#append(MOVE, this.#x, this.#y);
    this.#lifted = false;
    if (this.#fill !== null) this.#fillRegion ??= this.#openRegion(this.#fillKind, this.#fill);
    if (this.#line !== null && !this.#strokeRegion) {
      this.#strokeRegion = this.#openRegion('stroke', this.#line);
      this.#strokeRegion.pen.copy(this.#pen);
    }
    this.#flowing = true;
  }

  #openRegion(kind: Region['kind'], paint: Paint): Region {
    const drawing = this.#drawing;
    const region = (drawing.regions[drawing.regionCount++] ??= new Region());
    region.kind = kind;
    region.paint = region.solid.hold(paint);
    region.first = region.last = this.#verbCount - 1;
    region.firstCoordinate = this.#coordinateCount - 2;
    region.firstUvt = -1;
    if (paint.kind === 'bitmap' || paint.kind === 'shader') {
      const live = paint.kind === 'bitmap' ? paint.image : paint.fill;
      if (drawing.livePaints.at(-1) !== live) drawing.livePaints.push(live);
    }
    return region;
  }

  #append(verb: number, x: number, y: number): void {
    const at = this.#extend(verb, 2);
    this.#drawing.coordinates[at] = x;
    this.#drawing.coordinates[at + 1] = y;
  }

  /** Appends a verb, and returns where its `count` coordinates go. */
  #extend(verb: number, count: number): number {
    const drawing = this.#drawing;
    if (this.#verbCount === drawing.verbs.length) {
      drawing.verbs = withRoom(drawing.verbs, this.#verbCount + 1);
    }
    drawing.verbs[this.#verbCount++] = verb;
    const end = (this.#coordinateCount += count);
    if (end > drawing.coordinates.length) {
      drawing.coordinates = withRoom(drawing.coordinates, Math.max(32, end));
    }
    return end - count;
  }
}

/** The rectangle from the origin to an image's size, or to another, filled with the image. */
export function imageDrawing(
  image: Image,
  smooth: boolean,
  { width, height }: Pick<Image, 'width' | 'height'> = image,
): Drawing {
  const recorder = new Recorder(() => {});
  const matrix = new Affine().set(width / image.width, 0, 0, height / image.height, 0, 0);
  recorder.setFill({ kind: 'bitmap', image, source: null, matrix, repeat: false, smooth });
  recorder.rect(0, 0, width, height);
  return recorder.drawing();
}
