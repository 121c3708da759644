// Paints the tiles whose list is one image or gradient that covers them whole, as most are in a
// program of bitmaps. There are no samples to count, and a thread reads the paint once for a column
// of eight strips. The arithmetic is that of the other painters, so the pixels are too.

@compute @workgroup_size(WORKGROUP_SIZE)
fn paint(@builtin(global_invocation_id) id: vec3u) {
  if (!isQueued(id.x / THREADS_PER_IMAGE_TILE)) {
    return;
  }
  var strip = queuedStrip(id.x * TILE_PIXELS);
  let link = strip.tile.head;
  let paint = paintAt(cells[link & LINK_CELL].paint);
  let layer = layerAt(link, strip.tile.bounds >> 16u);
  // What is behind is either one colour or the target's whole levels, so it is rounded only once.
  let flat = saturate(strip.tile.backdrop);
  let isRounded = isBlended(layer) || (HAS_BACKDROP && layer.startsPicture);
  strip.tile.backdrop = select(flat, quantize(Colors(flat, flat, flat, flat), TRUNCATE)[0], isRounded);
  let bias = select(TRUNCATE, ROUND, isBlended(layer));
  let columns = strip.tile.bounds >> ((id.x % THREADS_PER_IMAGE_TILE) * 4u);
  var rowBit = 0x100u;
  loop {
    var painted = UNPAINTED;
    add(&painted, link, textureColors(paint, strip.x, strip.y), vec4f(1.0));
    strip.bounds = columns & carried(strip.tile.bounds, rowBit);
    let beneath = behind(strip);
    var colors = over(painted, beneath);
    if (isBlended(layer)) {
      colors = blend(layer.mode, flattened(layer, painted), beneath);
    }
    store(strip, colors, bias);
    continuing {
      strip.corner.y++;
      strip.y += 1.0;
      rowBit += rowBit;
      break if rowBit > 0x8000u;
    }
  }
}
