import type { Effect } from '../../gpu/index.js';
import { areaBetween, type Area, type PlacedSurface } from '../../gpu/pixels/area.js';
import { KernelChain } from '../../gpu/pixels/kernel-chain.js';
import { ArgumentError, nonNull, numberedError } from '../../lang/index.js';
import type { BitmapFilter } from '../filters/bitmap-filter.js';

/** The key under which a filter offers a snapshot of itself as an `Operation`. */
export const OPERATION: unique symbol = Symbol();

/** How many whole pixels a filter reaches beyond each side of its source. */
export interface Padding {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NO_PADDING: Padding = { left: 0, top: 0, right: 0, bottom: 0 };

/** How the thing being filtered lies on the plane. */
export interface FilterContext {
  /** Where it is, without the padding of any filter. */
  readonly content: Area;
  /** Pixels of the plane to one pixel of the filter's parameters. */
  readonly zoom: number;
}

/** A filter on the CPU. */
export interface RowFilter {
  /** All of the plane that can reach the area that is wanted. */
  readonly plane: Area;
  /** Filters the rows of that, and returns the one of the two arrays that has the result. */
  run(rows: Int32Array, spare: Int32Array): Int32Array;
}

/** What a filter does, the same for display objects and for `applyFilter`. */
export interface Operation {
  /** Whether it makes no sense in a bitmap that has no alpha. */
  readonly needsAlpha?: boolean;
  /** Whether `applyFilter` gives it the whole bitmap, however small the rectangle. */
  readonly takesWholeSource?: boolean;
  /** The images that it reads, besides its source. Any operation that may read one has this. */
  readonly images?: readonly { readonly version: number }[];
  padding(zoom: number): Padding;
  /** What a display object grows by, if not by `padding`. */
  readonly objectPadding?: Padding;
  /** Works out `area` of the filtered plane, into a surface of the chain that is just that. */
  run(chain: KernelChain, source: PlacedSurface, area: Area, context: FilterContext): PlacedSurface;
  /** The same on the CPU, if that is cheaper than to read the area back. */
  onCpu?(area: Area): RowFilter | null;
}

export function operationOf(filter: BitmapFilter): Operation {
  if (!nonNull(filter, 'filter')[OPERATION]) throw notAFilter();
  return filter[OPERATION]();
}

export function notAFilter(): ArgumentError {
  const text = 'Parameter 0 is of the incorrect type. Should be type Filter.';
  return numberedError(ArgumentError, 2005, text);
}

export function evenPadding(x: number, y: number): Padding {
  return { left: x, top: y, right: x, bottom: y };
}

export function grownBy(
  { x, y, width, height }: Area,
  { left, top, right, bottom }: Padding,
): Area {
  return areaBetween(x - left, y - top, x + width + right, y + height + bottom);
}

/** An operation as the renderer takes it. */
export function effectOf(operation: Operation): Effect {
  const effect: Effect = {
    grow(box, zoom) {
      const { left, top, right, bottom } = operation.objectPadding ?? operation.padding(zoom);
      box.set(box.left - left, box.top - top, box.right + right, box.bottom + bottom);
    },
    // Its images may change before a later turn, and a user's shader knows nothing of atlases.
    runsAlone: operation.images !== undefined,
    createChain: (gpu) => new KernelChain(gpu),
    apply: (chain, source, { left, top, right, bottom }, zoom) =>
      operation.run(chain, source, source, {
        content: areaBetween(left, top, right, bottom),
        zoom,
      }),
  };
  const { images = [] } = operation;
  if (images.length === 0) return effect;
  return {
    ...effect,
    get version() {
      return totalVersion(images);
    },
  };
}

/** A number that rises whenever one of the images changes. */
export function totalVersion(images: readonly { readonly version: number }[]): number {
  return images.reduce((sum, { version }) => sum + version, 0);
}
