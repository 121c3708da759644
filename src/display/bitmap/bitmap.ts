import { IMAGE, imageDrawing } from '../../graphics/index.js';
import { nonNull, oneOf } from '../../lang/index.js';
import { DisplayObject } from '../list/display-object.js';
import { NODE } from '../tree/node.js';
import type { BitmapData } from './bitmap-data.js';
import { anyStoreOf, SHOWN } from './store-of.js';

const SNAPPINGS = ['auto', 'never', 'always'] as const;

/**
 * Shows a `BitmapData`, and every later change to it.
 * @flash flash.display
 */
export class Bitmap extends DisplayObject {
  /** @internal */
  [SHOWN]: BitmapData | null = null;
  #smoothing: boolean;

  constructor(
    bitmapData: BitmapData | null = null,
    pixelSnapping: string = 'auto',
    smoothing: boolean = false,
  ) {
    super();
    this.#smoothing = Boolean(smoothing);
    this.#snap(pixelSnapping);
    this.#show(bitmapData);
  }

  /** The pixels that it shows. As in Flash, giving it others turns `smoothing` off. */
  get bitmapData(): BitmapData {
    return this[SHOWN]!;
  }
  set bitmapData(value: BitmapData | null) {
    if (value === this[SHOWN] && !value?.[IMAGE].disposed) return;
    this.#smoothing = false;
    this.#show(value);
  }

  /** One of the `PixelSnapping` values. */
  get pixelSnapping(): string {
    return this[NODE].pixelSnapping;
  }
  set pixelSnapping(value: string) {
    this.#snap(value);
  }

  /** Whether pixels are blended when it is scaled or turned. */
  get smoothing(): boolean {
    return this.#smoothing;
  }
  set smoothing(value: boolean) {
    if (Boolean(value) === this.#smoothing) return;
    this.#smoothing = Boolean(value);
    this.#refresh();
  }

  #snap(value: string): void {
    this[NODE].pixelSnapping = oneOf(nonNull(value, 'pixelSnapping'), SNAPPINGS, 'pixelSnapping');
    this[NODE].moved();
  }

  #show(bitmapData: BitmapData | null): void {
    if (bitmapData) anyStoreOf(bitmapData, 'bitmapData');
    this[SHOWN] = bitmapData ?? null;
    this.#refresh();
  }

  #refresh(): void {
    const node = this[NODE];
    const store = this[SHOWN]?.[IMAGE];
    const picture = store && !store.disposed && imageDrawing(store, this.#smoothing);
    node.content = picture ? { drawing: () => picture } : null;
    node.changed();
  }
}
