// Reads the first input at places that the second, the map, moves each pixel to.

// What becomes of a place beyond the input's edges.
const WRAP = 0u;
const CLAMP = 1u;
const IGNORE = 2u;
const COLOR = 3u;

struct Args {
  // The pixels that a level of each of the map's channels moves by.
  acrossByChannel: vec4f,
  downByChannel: vec4f,
  outside: vec4f,
  // The map's texel is at (the pixel's centre - mapOrigin) * mapScale.
  mapOrigin: vec2f,
  mapScale: f32,
}

fn tap(texel: vec2i) -> vec4f {
  let size = job.first.size;
  if (is(WRAP)) {
    return firstTexel(select(texel, texel - size, texel >= size));
  }
  return firstTexel(clamp(texel, vec2i(0), size - 1));
}

fn evaluate(position: vec2i) -> vec4f {
  let onMap = floored((vec2f(position) + 0.5 - job.args.mapOrigin) * job.args.mapScale);
  if (!within(onMap, job.second.size)) {
    return first(position);
  }
  let push = unpremultiply(secondTexel(onMap)) - 128.0;
  let shift = vec2f(dot(push, job.args.acrossByChannel), dot(push, job.args.downByChannel));
  var corner = position + job.first.offset + floored(shift);
  if (is(WRAP)) {
    // The remainder of a negative number differs between drivers, so none is taken.
    let size = vec2u(job.first.size);
    let back = size - 1u - vec2u(-1 - corner) % size;
    corner = vec2i(select(vec2u(corner) % size, back, corner < vec2i(0)));
  } else if (!is(CLAMP) && !within(corner, job.first.size)) {
    return select(job.args.outside, first(position), is(IGNORE));
  }
  let share = shift - floor(shift);
  let top = mix(tap(corner), tap(corner + vec2i(1, 0)), share.x);
  let bottom = mix(tap(corner + vec2i(0, 1)), tap(corner + vec2i(1, 1)), share.x);
  return nearest(mix(top, bottom, share.y));
}
