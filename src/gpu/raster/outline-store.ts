import {
  type Affine,
  type Box,
  type Drawing,
  flatten,
  flattenClipped,
  MAX_POINTS,
  Outline,
  POINT_WORDS,
  Points,
} from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { StorageBuffer } from './words.js';

/** Changes are uploaded by the page, so that neighbouring outlines go together. */
const PAGE_POINTS = 256;
/** Unchanged pages are sent along if fewer than this lie between two changed ones. */
const MAX_GAP_PAGES = 4;
/** Dead outlines are not worth collecting below this many points. */
const MIN_COLLECTION = 1 << 17;

class StoredOutline extends Outline {
  /** The contents of the store to which it belongs. */
  generation: object | null = null;
  capacity = 0;
  version = -1;
  /** The scale band, or NaN if it was flattened for one view only. */
  band = NaN;
  lastPicture = -1;
}

/**
 * The outlines of all drawings on a device, in one buffer. An outline stays until its drawing or
 * its scale band changes, and is then replaced in place if it fits. Nothing is ever freed: when
 * most of the store is dead it starts afresh, and the drawings that are still seen come back.
 */
export class OutlineStore {
  readonly points = new Points();
  readonly storage: StorageBuffer;
  readonly #gpu: Gpu;
  readonly #dirtyPages = new Uint8Array(Math.ceil(MAX_POINTS / PAGE_POINTS) + 1);
  #generation = {};
  #picture = 0;
  #pointsInPicture = 0;
  #mostPointsInPicture = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.storage = new StorageBuffer(gpu);
  }

  /** Says that no draw refers to an outline any more. */
  beginPicture(): void {
    const live = Math.max(this.#mostPointsInPicture, this.#pointsInPicture);
    this.#mostPointsInPicture = live;
    this.#pointsInPicture = 0;
    this.#picture++;
    if (this.points.count > Math.max(MIN_COLLECTION, Math.min(4 * live, (MAX_POINTS + live) / 2))) {
      this.#generation = {};
      this.points.count = this.#mostPointsInPicture = 0;
    }
  }

  /** The drawing in local space, smooth up to a scale of `band`. */
  local(drawing: Drawing, band: number): Outline {
    const known = drawing.cache as StoredOutline | null;
    const isCurrent =
      known?.generation === this.#generation &&
      known.version === drawing.version &&
      known.band === band;
    return this.#use(isCurrent ? known : this.#rebuild(drawing, band, null, null));
  }

  /** The drawing in device space, cut down to `clip`. */
  clipped(drawing: Drawing, matrix: Affine, clip: Box): Outline {
    return this.#use(this.#rebuild(drawing, NaN, matrix, clip));
  }

  /** Sends the GPU what it lacks. */
  upload(): void {
    const { count, words } = this.points;
    const dirty = this.#dirtyPages.subarray(0, Math.ceil(count / PAGE_POINTS));
    if (this.storage.reserve(count * POINT_WORDS)) dirty.fill(1);
    for (let first = dirty.indexOf(1); first >= 0; first = dirty.indexOf(1, first)) {
      let last = first;
      for (let page = first; page <= last + MAX_GAP_PAGES; page++) if (dirty[page]) last = page;
      dirty.fill(0, first, last + 1);
      const start = first * PAGE_POINTS * POINT_WORDS;
      const end = Math.min((last + 1) * PAGE_POINTS, count) * POINT_WORDS;
      this.#gpu.upload(this.storage.buffer, start, words, start, end - start);
    }
  }

  #use(outline: StoredOutline): Outline {
    if (outline.lastPicture !== this.#picture) this.#pointsInPicture += outline.capacity;
    outline.lastPicture = this.#picture;
    return outline;
  }

  #rebuild(drawing: Drawing, band: number, matrix: Affine | null, clip: Box | null): StoredOutline {
    const { points } = this;
    let outline = drawing.cache as StoredOutline | null;
    // Draws that wait to be painted may still refer to the old outline.
    if (outline?.generation !== this.#generation || outline.lastPicture === this.#picture) {
      outline = new StoredOutline();
    }
    const home = outline.firstPoint;
    const end = points.count;
    drawing.cache = null;
    try {
      if (matrix && clip) flattenClipped(drawing, matrix, clip, points, outline);
      else flatten(drawing, band, points, outline);
    } finally {
      points.count = end;
    }

    const { pointCount } = outline;
    if (pointCount <= outline.capacity) {
      points.words.copyWithin(
        home * POINT_WORDS,
        end * POINT_WORDS,
        (end + pointCount) * POINT_WORDS,
      );
      outline.firstPoint = home;
    } else {
      // What has outgrown its place once will do so again.
      const wanted = outline.capacity > 0 ? pointCount + (pointCount >> 1) : pointCount;
      outline.capacity = Math.min(wanted, MAX_POINTS - end);
      points.reserve(outline.capacity);
      points.count += outline.capacity;
    }
    const lastPage = (outline.firstPoint + pointCount) / PAGE_POINTS;
    for (let page = (outline.firstPoint / PAGE_POINTS) | 0; page < lastPage; page++) {
      this.#dirtyPages[page] = 1;
    }
    outline.generation = this.#generation;
    outline.version = drawing.version;
    outline.band = band;
    return (drawing.cache = outline);
  }
}
