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
  withRoom,
} from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import {
  SCALE_BUCKET,
  FIRST_POINT,
  LAST_PICTURE,
  POINT_ROOM,
  recordLength,
  ROOM,
  VERSION,
  writeRecord,
} from './record.js';
import { StorageBuffer } from '../words.js';

/** Changes are uploaded by the page, so that neighbouring outlines go together. */
const PAGE_POINTS = 256;
/** Unchanged pages are sent along if fewer than this lie between two changed ones. */
const MAX_GAP_PAGES = 4;
/** Dead outlines are not worth collecting below this many points. */
const MIN_COLLECTION = 1 << 17;
const FEW_POINTS = 1024;

/** Where a store has a drawing's outline. Only that store can tell whether it still does. */
export interface CacheHandle {
  readonly drawing: Drawing;
  generation: object;
  record: number;
}

/**
 * The outlines of all drawings on a device: their points in one buffer, and a record for each. An
 * outline stays until its drawing or its scale bucket changes, and is then replaced in place if it
 * fits. Nothing is ever freed: when most of the store is dead it starts afresh, and the drawings
 * that are still seen come back.
 */
export class OutlineStore {
  readonly points = new Points();
  readonly storage: StorageBuffer;
  /** See record.ts. */
  records = new Float64Array(0);
  /** The points that draws may refer to. */
  pointsInPicture = 0;
  readonly #gpu: Gpu;
  readonly #dirtyPages = new Uint8Array(Math.ceil(MAX_POINTS / PAGE_POINTS) + 1);
  readonly #handles = new WeakMap<Drawing, CacheHandle>();
  readonly #outline = new Outline();
  #recordsLength = 0;
  /** Stands for the contents of the store since it last started afresh. */
  #generation = {};
  #picture = 0;
  #mostPointsInPicture = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.storage = new StorageBuffer(gpu);
  }

  /** Says that no draw refers to an outline any more. */
  beginPicture(): void {
    const live = Math.max(this.#mostPointsInPicture, this.pointsInPicture);
    this.#mostPointsInPicture = live;
    this.pointsInPicture = 0;
    this.#picture++;
    if (this.points.count > Math.max(MIN_COLLECTION, Math.min(4 * live, (MAX_POINTS + live) / 2))) {
      this.#generation = {};
      this.points.count = this.#recordsLength = this.#mostPointsInPicture = 0;
    }
  }

  holds({ generation }: CacheHandle): boolean {
    return generation === this.#generation;
  }

  /** Keeps a record as it is until the next picture, so that draws can refer to its points. */
  use(record: number): number {
    const { records } = this;
    if (records[record + LAST_PICTURE] !== this.#picture) {
      records[record + LAST_PICTURE] = this.#picture;
      this.pointsInPicture += records[record + POINT_ROOM];
    }
    return record;
  }

  /** The record of a drawing in local space, smooth up to a scale of `bucket`. */
  local(drawing: Drawing, bucket: number): CacheHandle {
    const handle = this.#handleOf(drawing);
    const isCurrent =
      this.holds(handle) &&
      this.records[handle.record + VERSION] === drawing.version &&
      this.records[handle.record + SCALE_BUCKET] === bucket;
    if (!isCurrent) this.#rebuild(drawing, handle, bucket, null, null);
    this.use(handle.record);
    return handle;
  }

  /** The record of a drawing in device space, cut down to `clip`. */
  clipped(drawing: Drawing, matrix: Affine, clip: Box): CacheHandle {
    const handle = this.#handleOf(drawing);
    this.#rebuild(drawing, handle, NaN, matrix, clip);
    this.use(handle.record);
    return handle;
  }

  /** Sends the GPU what it lacks. */
  upload(): void {
    const { count, words } = this.points;
    const dirty = this.#dirtyPages.subarray(0, Math.ceil(count / PAGE_POINTS));
    // Dead outlines pile up until they are collected, which would double the buffer time after time.
    const room = count > FEW_POINTS ? Math.max(count, MIN_COLLECTION) : count;
    if (this.storage.reserve(room * POINT_WORDS)) dirty.fill(1);
    for (let first = dirty.indexOf(1); first >= 0; first = dirty.indexOf(1, first)) {
      let last = first;
      for (let page = first; page <= last + MAX_GAP_PAGES; page++) if (dirty[page]) last = page;
      dirty.fill(0, first, last + 1);
      const start = first * PAGE_POINTS * POINT_WORDS;
      const end = Math.min((last + 1) * PAGE_POINTS, count) * POINT_WORDS;
      this.#gpu.upload(this.storage.buffer, start, words.subarray(start, end));
    }
  }

  #handleOf(drawing: Drawing): CacheHandle {
    let handle = this.#handles.get(drawing);
    if (!handle) this.#handles.set(drawing, (handle = { drawing, generation: this, record: 0 }));
    return handle;
  }

  #rebuild(
    drawing: Drawing,
    handle: CacheHandle,
    bucket: number,
    matrix: Affine | null,
    clip: Box | null,
  ): void {
    const { points } = this;
    const outline = this.#outline;
    const end = points.count;
    try {
      if (matrix && clip) flattenClipped(drawing, matrix, clip, points, outline);
      else flatten(drawing, Math.abs(bucket), points, outline);
    } finally {
      points.count = end;
    }

    const { pointCount } = outline;
    const record = this.#findRoom(drawing, handle, pointCount, recordLength(drawing, outline));
    const home = (outline.firstPoint = this.records[record + FIRST_POINT] | 0);
    if (home !== end) {
      points.words.copyWithin(
        home * POINT_WORDS,
        end * POINT_WORDS,
        (end + pointCount) * POINT_WORDS,
      );
    }
    const lastPage = (home + pointCount) / PAGE_POINTS;
    for (let page = (home / PAGE_POINTS) | 0; page < lastPage; page++) this.#dirtyPages[page] = 1;
    writeRecord(this.records, record, drawing, outline);
    this.records[record + SCALE_BUCKET] = bucket;
    handle.generation = this.#generation;
    handle.record = record;
  }

  /** The drawing's old record if that will do, or else a new one. */
  #findRoom(drawing: Drawing, handle: CacheHandle, pointCount: number, length: number): number {
    const { points, records } = this;
    const old = handle.record;
    // Draws that wait to be painted may still refer to the old points.
    const isFree = this.holds(handle) && records[old + LAST_PICTURE] !== this.#picture;
    if (isFree && pointCount <= records[old + POINT_ROOM] && length <= records[old + ROOM]) {
      return old;
    }
    // What has outgrown its place once will do so again.
    const margin = isFree ? 1.5 : 1;
    // Only points are counted when the store is judged, so a region weighs at least one.
    const wanted = Math.max(pointCount, drawing.regionCount) * margin;
    const pointRoom = Math.min(wanted | 0, MAX_POINTS - points.count);
    const record = this.#recordsLength;
    this.#recordsLength += (length * margin) | 0;
    const grown = (this.records = withRoom(records, this.#recordsLength));
    grown[record + LAST_PICTURE] = -1;
    grown[record + FIRST_POINT] = points.count;
    grown[record + POINT_ROOM] = pointRoom;
    grown[record + ROOM] = this.#recordsLength - record;
    points.reserve(pointRoom);
    points.count += pointRoom;
    return record;
  }
}
