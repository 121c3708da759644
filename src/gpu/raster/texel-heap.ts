import type { Gpu } from '../gpu.js';
import type { DrawableImage, Surface } from '../surface.js';
import { copyStride, MAX_BUFFER_WORDS, StorageBuffer } from '../words.js';

const FIRST_CAPACITY = 1 << 19;

/** Where an image's texels are. */
export interface TexelSlot {
  readonly start: number;
  readonly stride: number;
}

class Slot implements TexelSlot {
  start = 0;
  size = 0;
  stride = 0;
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
  readonly #gpu: Gpu;
  readonly #slots = new WeakMap<DrawableImage, Slot>();
  /** An empty slot that heads the list, which is in address order. */
  readonly #first = new Slot();
  /** The slot after which the search for room goes on. */
  #clockHand = this.#first;
  #pin = 0;
  /** Texels in this revolution that were evicted and then wanted again: the sign of a heap too small. */
  #missed = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.storage = new StorageBuffer(gpu, GPUBufferUsage.COPY_SRC);
  }

  /** Says that no draw refers to a slot any more. */
  unpin(): void {
    this.#pin++;
  }

  /**
   * The slot with the image's present pixels, or null if it has none. If the heap is full of
   * pinned slots, `makeRoom` must paint all waiting draws and call `unpin`.
   */
  place(image: DrawableImage, makeRoom: () => void): TexelSlot | null {
    let slot = this.#slots.get(image);
    if (!slot || slot.evicted || slot.version !== image.version) {
      // This may paint other pictures, and so change the heap.
      const pixels = image.pixels(this.#gpu);
      if (!pixels) return null;
      const onGpu = 'texture' in pixels;
      const stride = onGpu ? copyStride(image.width) : image.width;
      slot = this.#slotFor(slot, stride * image.height, makeRoom);
      slot.stride = stride;
      slot.version = image.version;
      this.#slots.set(image, slot);
      if (!onGpu)
        this.#gpu.upload(
          this.storage.buffer,
          slot.start,
          pixels.subarray(0, stride * image.height),
        );
      else this.#copy(pixels, image, slot);
    }
    slot.pin = this.#pin;
    slot.used = true;
    return slot;
  }

  #copy(surface: Surface, image: DrawableImage, { start, stride }: Slot): void {
    this.#gpu.commands.copyTextureToBuffer(
      { texture: surface.texture },
      { buffer: this.storage.buffer, offset: start * 4, bytesPerRow: stride * 4 },
      [image.width, image.height],
    );
    if (image.lendsPixels) this.#gpu.surfaces.release(surface);
  }

  #slotFor(old: Slot | undefined, size: number, makeRoom: () => void): Slot {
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
      if (revolutions > 2) makeRoom();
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
