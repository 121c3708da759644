import type { Gpu } from '../gpu.js';
import { uploadArea } from '../pixels/transfer.js';
import type { DrawableImage, Surface } from '../surface.js';
import { alignUp, COPY_ALIGNMENT, copyStride, MAX_BUFFER_WORDS, StorageBuffer } from '../words.js';
import { type BaseImage, MIN_BASE_PIXELS } from './base-image.js';

const FIRST_CAPACITY = 1 << 19;

type Size = Pick<Surface, 'width' | 'height'>;

/** Where an image's texels are. */
export interface TexelSlot {
  readonly start: number;
  readonly stride: number;
  /** While its texels are yet to be painted: the round of `Offscreens` that does that. Else 0. */
  round: number;
  /** That of the image. NaN disowns the texels. */
  version: number;
}

class Slot implements TexelSlot {
  start = 0;
  size = 0;
  stride = 0;
  round = 0;
  version = NaN;
  /** Draws that wait to be painted refer to the slots of the current `#pin`. */
  pin = -1;
  /** CLOCK's reference bit: whether it was used since the hand last passed it. */
  used = false;
  evicted = false;
  next: Slot | null = null;
}

/**
 * A cache of every image that paints read, in one buffer, so that no number of images ends a batch.
 * It holds no image alive and needs no word of their death: eviction is by the CLOCK (second chance)
 * algorithm, whose hand overwrites whatever has not been used since its last revolution.
 */
export class TexelHeap {
  readonly storage: StorageBuffer;
  /** Texels that have been written since the last `unpin`. */
  newlyPinned = 0;
  readonly #gpu: Gpu;
  readonly #makeRoom: () => void;
  readonly #slots = new WeakMap<DrawableImage, Slot>();
  /** An empty slot that heads the list, which is in address order. */
  readonly #first = new Slot();
  /** The slot after which the search for room goes on. */
  #clockHand = this.#first;
  #pin = 0;
  /** Texels in this revolution that were evicted and then wanted again: the sign of a heap too small. */
  #missed = 0;

  /** `makeRoom` is called if the heap is full. It must paint all waiting draws, and `unpin`. */
  constructor(gpu: Gpu, makeRoom: () => void) {
    this.#gpu = gpu;
    this.#makeRoom = makeRoom;
    this.storage = new StorageBuffer(gpu);
  }

  /** Says that no draw refers to a slot any more. */
  unpin(): void {
    this.#pin++;
    this.newlyPinned = 0;
  }

  /** The slot with the image's present pixels, pinned, if there is one. */
  find(image: DrawableImage): TexelSlot | null {
    const slot = this.#slots.get(image);
    if (!slot || slot.evicted || slot.version !== image.version) return null;
    slot.pin = this.#pin;
    slot.used = true;
    return slot;
  }

  /** As `find`, but asks the image for its pixels if need be. Null if it has none. */
  place(image: DrawableImage): TexelSlot | null {
    let slot = this.find(image);
    const pixels = slot ? null : image.pixels?.(this.#gpu);
    if (!pixels) return slot;
    const { width, height } = image;
    if ('texture' in pixels) {
      this.copy(pixels, 0, 0, image, (slot = this.reserve(image)));
      if (image.lendsPixels) this.#gpu.surfaces.release(pixels);
    } else if (image.opaque && width * height >= MIN_BASE_PIXELS) {
      // By way of a texture its rows get the stride that `copyOut` needs.
      const surface = this.#gpu.surfaces.borrow(width, height);
      uploadArea(this.#gpu, surface, { x: 0, y: 0, width, height }, pixels, 0, width);
      this.copy(surface, 0, 0, image, (slot = this.reserve(image)));
      this.#gpu.surfaces.release(surface);
    } else {
      slot = this.reserve(image, width);
      this.#gpu.upload(this.storage.buffer, slot.start, pixels.subarray(0, width * height));
    }
    return slot;
  }

  /** A pinned slot that counts as holding the image. The caller is to fill it. */
  reserve(image: DrawableImage, stride: number = copyStride(image.width)): TexelSlot {
    const size = alignUp(stride * image.height, COPY_ALIGNMENT);
    const slot = this.#slotFor(this.#slots.get(image), size);
    slot.stride = stride;
    slot.version = image.version;
    this.#slots.set(image, slot);
    this.newlyPinned += size;
    return this.find(image)!;
  }

  /** Fills a slot from a texture, in which the image starts at (u, v). */
  copy({ texture }: Surface, u: number, v: number, { width, height }: Size, slot: TexelSlot): void {
    const to = {
      buffer: this.storage.buffer,
      offset: slot.start * 4,
      bytesPerRow: slot.stride * 4,
    };
    this.#gpu.commands.copyTextureToBuffer({ texture, origin: [u, v] }, to, [width, height]);
    slot.round = 0;
  }

  copyOut({ picture, area, firstTexel, stride, x, y }: BaseImage, target: Surface): void {
    const { commands, surfaces } = this.#gpu;
    const [u, v] = [area.left - x, area.top - y];
    // Only every second row starts at a multiple of COPY_ALIGNMENT, so they stop off in a texture.
    const skipped = v % 2;
    const size = [u + area.width, skipped + area.height];
    const rows = surfaces.borrow(size[0], size[1]);
    const offset = (firstTexel + (v - skipped) * stride) * 4;
    const from = { buffer: this.storage.buffer, offset, bytesPerRow: stride * 4 };
    commands.copyBufferToTexture(from, { texture: rows.texture }, size);
    commands.copyTextureToTexture(
      { texture: rows.texture, origin: [u, skipped] },
      {
        texture: target.texture,
        origin: [area.left + picture.offsetX, area.top + picture.offsetY],
      },
      [area.width, area.height],
    );
    surfaces.release(rows);
  }

  #slotFor(old: Slot | undefined, size: number): Slot {
    if (old?.evicted) this.#missed += size;
    else if (old && old.pin !== this.#pin && size <= old.size) return old;
    else if (old) old.used = false;

    for (let revolutions = 0; ;) {
      const slot = this.#advance(size);
      if (slot) return slot;
      const { capacity } = this.storage;
      const isCramped =
        ++revolutions > 1 || this.#missed > capacity / 4 || capacity < FIRST_CAPACITY;
      this.#missed = 0;
      if (isCramped && capacity < MAX_BUFFER_WORDS) {
        const wanted = Math.max(FIRST_CAPACITY * 0.75, capacity + size);
        this.storage.reserve(Math.min(wanted, MAX_BUFFER_WORDS), true);
        continue;
      }
      if (revolutions > 6) throw new RangeError('An image is too large to paint with.');
      if (revolutions > 2) this.#makeRoom();
      this.#clockHand = this.#first;
    }
  }

  /** Moves the clock hand until there is room behind it, or it reaches the end. */
  #advance(size: number): Slot | null {
    for (;;) {
      const clockHand = this.#clockHand;
      const { next } = clockHand;
      const start = clockHand.start + clockHand.size;
      if (start + size <= (next ? next.start : this.storage.capacity)) {
        return (this.#clockHand = clockHand.next =
          Object.assign(new Slot(), { start, size, next }));
      }
      if (!next) return null;
      if (next.used || next.pin === this.#pin) {
        next.used = false;
        this.#clockHand = next;
      } else {
        clockHand.next = next.next;
        next.evicted = true;
        next.next = null;
      }
    }
  }
}
