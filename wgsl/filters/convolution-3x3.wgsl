// The commonest matrix. A thread slides it down a short column, and so loads three taps a pixel.

const COLUMN_HEIGHT = 32u;
const WORKGROUP_SIZE = 64u;

fn rowOfWeights(y: i32) -> vec3f {
  return vec3f(weight(3 * y), weight(3 * y + 1), weight(3 * y + 2));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  loadJob(id.z);
  let top = vec2i(vec2u(id.x, id.y * COLUMN_HEIGHT));
  if (!within(top, job.output.size)) {
    return;
  }
  let end = min(top.y + i32(COLUMN_HEIGHT), job.output.size.y);
  let weights = array(rowOfWeights(0), rowOfWeights(1), rowOfWeights(2));
  // The sums so far of the pixels that the row in hand lies below, and on.
  var above = CLEAR;
  var level = CLEAR;
  var alpha = 0.0;
  for (var y = top.y - 1; y <= end; y++) {
    let centre = vec2i(top.x, y) + job.first.offset;
    let taps = mat3x4f(tap(centre - vec2i(1, 0)), tap(centre), tap(centre + vec2i(1, 0)));
    if (y > top.y) {
      store(vec2i(top.x, y - 1), pixelOf(above + taps * weights[2], alpha));
    }
    above = level + taps * weights[1];
    level = taps * weights[0];
    alpha = taps[1].a;
  }
}
