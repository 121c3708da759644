// One pass of Flash's box blur, along one axis. A thread slides the box down a run of pixels, so a
// pixel costs two loads however wide the box is.

const VERTICAL = 1u;

struct Args {
  // Taps this far from the centre count in full, and the next on each side by `edgeWeight`.
  radius: f32,
  edgeWeight: f32,
  inverseWidth: f32,
  runLength: f32,
}

// Far more than the error of the sum, and less than the least fraction that a whole width gives.
const NUDGE = 0.001;

@compute @workgroup_size(32)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let along = select(vec2i(1, 0), vec2i(0, 1), has(VERTICAL));
  let radius = i32(job.args.radius);
  let start = i32(id.y) * i32(job.args.runLength);
  var position = along * start + along.yx * i32(id.x);
  if (!within(position, job.output.size)) {
    return;
  }

  var sum = CLEAR;
  for (var tap = -radius; tap <= radius; tap++) {
    sum += first(position + along * tap);
  }
  var behind = first(position - along * (radius + 1));
  for (var left = min(i32(job.args.runLength), dot(job.output.size, along) - start); left > 0; left--) {
    let ahead = first(position + along * (radius + 1));
    let total = sum + (behind + ahead) * job.args.edgeWeight;
    store(position, floor(total * job.args.inverseWidth + NUDGE));
    behind = first(position - along * radius);
    sum += ahead - behind;
    position += along;
  }
}
