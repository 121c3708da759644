// Applies many small rectangles, in order, to the first input. The second is the atlas that their
// pictures come from. The table starts with the bounds of each 8×8 tile's list; an entry in a list
// is three words: a corner, a size with a mode above it, and a pixel or a place on the atlas.

const FILL = 0u;
const RECOLOR = 1u;
const COPY = 2u;
const BLEND = 3u;

const TILE_SHIFT = 3u;
const ENTRY_WORDS = 3u;

struct Args {
  tilesAcross: f32,
}

fn evaluate(position: vec2i) -> vec4f {
  let tile = u32(position.y >> TILE_SHIFT) * u32(job.args.tilesAcross) + u32(position.x >> TILE_SHIFT);
  let end = table(tile + 1u);
  var pixel = first(position);
  for (var at = table(tile); at < end; at += ENTRY_WORDS) {
    let inside = position - unpackPosition(table(at));
    let shape = table(at + 1u);
    if (!within(inside, unpackPosition(shape))) {
      continue;
    }
    let mode = shape >> 28u;
    let content = table(at + 2u);
    if (mode >= COPY) {
      let texel = secondTexel(unpackPosition(content) + inside);
      pixel = select(texel, over(texel, pixel), mode == BLEND);
    } else {
      let color = unpackPixel(content);
      pixel = select(color, premultiply(vec4f(color.rgb, pixel.a)), mode == RECOLOR);
    }
  }
  return pixel;
}
