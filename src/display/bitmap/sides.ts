import { acquireGpu, currentGpu, type Gpu } from '../../gpu/index.js';
import type { Area } from '../../gpu/pixels/area.js';
import { canvasReads } from '../../gpu/pixels/canvas-probe.js';
import { warnOnce } from '../../lang/index.js';
import type { PixelStore } from './pixel-store.js';
import type { Transfer } from './region.js';
import { createResidency } from './residency.js';

const MIN_EDITED_PIXELS = 1 << 21;

/** Tells a device that is being replaced from one that never was. */
let hadDevice = false;

function ready(gpu: Gpu): Gpu {
  hadDevice = true;
  gpu.part(createResidency).makeRoom();
  return gpu;
}

/**
 * The device for an edit that either side can do, or null for the CPU. The work goes to where the
 * pixels are, so that neither a loop on the GPU nor one on the CPU ever crosses over.
 */
export function sideFor(
  area: Area,
  target: PixelStore,
  source?: PixelStore,
  mask?: PixelStore,
): Gpu | null {
  const input = source?.unsaved ? source : mask?.unsaved ? mask : null;
  if (input && input !== target) target.editedPixels = 0;
  if (target.unsaved) return isWorthFetching(target, area) ? null : ready(target.home!);
  if (!input) return null;
  if (!target.wasRead) return ready(input.home!);
  // Fetching the input once may spare fetching the target time after time. If the input keeps
  // changing instead, the next edit finds `wasRead` unset.
  target.wasRead = false;
  return null;
}

/**
 * A software adapter edits several times slower than the CPU. So there a bitmap comes back once
 * the edits since it last needed the device have cost more than a read-back.
 */
function isWorthFetching(store: PixelStore, { width, height }: Area): boolean {
  if (!store.home!.isSoftware || canvasReads() !== 'exact') return false;
  store.editedPixels += width * height;
  if (store.editedPixels < MIN_EDITED_PIXELS + 8 * store.width * store.height) return false;
  store.editedPixels = 0;
  return true;
}

/** The device for work that only a GPU does; null while a lost one is being replaced. */
export function deviceFor(method: string, target: PixelStore, source?: PixelStore): Gpu | null {
  target.editedPixels = 0;
  const stores = source ? [target, source] : [target];
  const home = stores.find((store) => store.unsaved)?.home ?? target.home;
  const gpu = home && !home.lost ? home : currentGpu();
  if (gpu) return ready(gpu);
  if (!hadDevice && !home) {
    throw new Error(
      `${method} needs WebGPU, and there is no device yet: await createStage() first.`,
    );
  }
  warnOnce(`${method} does nothing between the loss of a GPU device and the next one.`);
  // With no stage to ask for one, there might never be a next one.
  acquireGpu().catch(() => {});
  return null;
}

/** Works on `count` pixels of a row: those from `from[i]` and `to[j]` on. */
export type RowEdit = (
  from: Uint32Array,
  i: number,
  to: Uint32Array,
  j: number,
  count: number,
) => void;

/**
 * Edits a target row by row on the CPU. A source that is the target is seen as it was before,
 * unless the edit `cascades`.
 */
export function editRows(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  edit: RowEdit,
  cascades: boolean = false,
): void {
  const { x, y, width, height, dx, dy } = transfer;
  const to = target.edit(transfer);
  let from = source === target ? to : source.read();
  let i = (y + dy) * source.width + x + dx;
  if (from === to && !cascades && (dx !== 0 || dy !== 0)) {
    from = from.slice(i, i + (height - 1) * source.width + width);
    i = 0;
  }
  for (let row = y; row < y + height; row++, i += source.width) {
    edit(from, i, to, row * target.width + x, width);
  }
}

/** `area` of a bitmap as a transfer to itself. */
export function inPlace({ x, y, width, height }: Area): Transfer {
  return { x, y, width, height, dx: 0, dy: 0 };
}
