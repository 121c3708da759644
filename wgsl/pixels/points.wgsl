// Writes single pixels, no two in one place. The table has two words for each: a position with
// its flag, and a pixel. The first input is what the output held before.

// The pixel is a straight colour that takes on the alpha it finds.
const KEEP_ALPHA = 0x10000000u;

const WORKGROUP_SIZE = 64u;

struct Args {
  count: f32,
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  loadJob(id.z);
  if (id.x >= u32(job.args.count)) {
    return;
  }
  let place = table(2u * id.x);
  let position = unpackPosition(place);
  var pixel = unpackPixel(table(2u * id.x + 1u));
  if ((place & KEEP_ALPHA) != 0u) {
    pixel = premultiply(vec4f(pixel.rgb, first(position).a));
  }
  store(position, pixel);
}
