// Paints the tiles whose list is one image or gradient that covers them whole, as most are in a
// program of bitmaps. There are no samples to count, and a thread reads the paint once for a column
// of eight strips. The arithmetic is that of the other painters, so the pixels are too.

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x >> 1u)) {
    return;
  }
  var strip = queuedStrip(id.x >> 1u, id.x & 1u, 0u);
  let link = strip.tile.head;
  let paint = paintAt(cells[link & LINK_CELL].paint);
  let layer = layerAt(link, strip.tile.bounds >> 16u);
  // But for a base image, what is behind is one colour or the target's whole levels, and so is
  // rounded only once.
  let flat = fraction(strip.tile.backdrop);
  let isRounded = isBlended(layer) | (HAS_BACKDROP & layer.startsPicture);
  let isBased = HAS_BASE && (strip.tile.corner & IS_BASED) != 0u;
  let rounded = quantize(Colors(flat, flat, flat, flat), TRUNCATE)[0];
  strip.tile.backdrop = select(flat, rounded, isRounded & !isBased);
  let bias = select(TRUNCATE, ROUND, isBlended(layer));
  loop {
    let painted = added(UNPAINTED, link, textureColors(paint, strip.x, strip.y), vec4f(1.0));
    var beneath = behind(strip);
    if (isRounded & isBased) {
      beneath = quantize(beneath, TRUNCATE);
    }
    var colors = over(painted, beneath);
    if (isBlended(layer)) {
      colors = blend(layer.mode, flattened(layer, painted), beneath);
    }
    store(strip, quantize(colors, bias));
    continuing {
      strip = stripBelow(strip);
      break if (strip.index & 7u) == 0u;
    }
  }
}
