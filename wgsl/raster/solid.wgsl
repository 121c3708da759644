// Stands in for texture.wgsl in a painter whose lists have only solid colours.

const HAS_TEXTURE = false;

fn entryColors(link: u32, paint: u32, strip: Strip) -> Colors {
  return spread(premultiplied(paint));
}
