// Stands in for layers.wgsl in a painter whose lists have one plain layer.

const HAS_LAYERS = false;

fn stripColors(strip: Strip) -> Colors {
  return over(walk(strip.tile.head, samplesOf(strip), strip).painted, behind(strip));
}
