// Stands in for layers.wgsl in a painter whose lists have one plain layer.

const HAS_LAYERS = false;

fn stripColors(strip: Strip) -> Colors {
  // Nothing shows in a flat tile, which comes here until its own painter is compiled.
  let head = strip.tile.head;
  return over(walk(head, select(batch.sampleMask, Mask(), head == LIST_END), strip).painted, behind(strip));
}
