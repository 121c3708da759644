import clip from '../../../wgsl/raster/clip.wgsl?raw';
import cover from '../../../wgsl/raster/cover.wgsl?raw';
import coverEvenOdd from '../../../wgsl/raster/cover-even-odd.wgsl?raw';
import coverFill from '../../../wgsl/raster/cover-fill.wgsl?raw';
import coverNonZero from '../../../wgsl/raster/cover-non-zero.wgsl?raw';
import coverStroke from '../../../wgsl/raster/cover-stroke.wgsl?raw';
import coverThinStroke from '../../../wgsl/raster/cover-thin-stroke.wgsl?raw';
import entry from '../../../wgsl/raster/entry.wgsl?raw';
import layout from '../../../wgsl/raster/layout.wgsl?raw';
import list from '../../../wgsl/raster/list.wgsl?raw';
import paintFlat from '../../../wgsl/raster/paint-flat.wgsl?raw';
import paintMasks from '../../../wgsl/raster/paint-masks.wgsl?raw';
import paintSamples from '../../../wgsl/raster/paint-samples.wgsl?raw';
import resolveFill from '../../../wgsl/raster/resolve-fill.wgsl?raw';
import resolveWinding from '../../../wgsl/raster/resolve-winding.wgsl?raw';
import solid from '../../../wgsl/raster/solid.wgsl?raw';
import strip from '../../../wgsl/raster/strip.wgsl?raw';
import stroke from '../../../wgsl/raster/stroke.wgsl?raw';
import texture from '../../../wgsl/raster/texture.wgsl?raw';
import { FLAT_TILES, SAMPLED_STRIPS } from './layout.js';
import type { Stage } from './stages.js';

// WGSL has no imports, so a module is layout.wgsl followed by the files that it needs. It gets no
// others, because compiling takes time for dead code too.

const STAGE_FILES: Record<Stage, string[]> = {
  evenOddEdges: [cover, coverFill, coverEvenOdd],
  nonZeroEdges: [cover, coverFill, coverNonZero],
  thinStrokes: [cover, stroke, coverThinStroke],
  strokes: [cover, stroke, coverStroke],
  windingRows: [cover, resolveWinding],
  fillRows: [resolveFill],
  maskRows: [cover, clip],
  clippedRows: [cover, clip],
  bins: [list],
};

export function stageSource(stage: Stage): string {
  return [layout, ...STAGE_FILES[stage]].join('\n');
}

export function painterSource(queue: number, hasTexture: boolean): string {
  const walk = queue === SAMPLED_STRIPS ? paintSamples : paintMasks;
  const files = queue === FLAT_TILES ? [paintFlat] : [entry, hasTexture ? texture : solid, walk];
  return [layout, strip, ...files].join('\n');
}
