// One pass of Flash's box blur, along one axis. A thread slides the box down a run of pixels, so a
// pixel costs two loads however wide the box is.

const VERTICAL = 1u;
// The radius is at most 1, so the box fits in registers and a pixel costs one load.
const NARROW = 2u;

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
  let args = job.args;
  let size = job.first.size;
  let along = select(vec2i(1, 0), vec2i(0, 1), has(VERTICAL));
  let start = i32(id.y) * i32(args.runLength);
  var position = along * start + along.yx * i32(id.x);
  if (!within(position, job.output.size)) {
    return;
  }

  // The box is `behind`, then `taps` pixels that add up to `sum`, then the one at `next`.
  let taps = 2 * i32(args.radius) + 1;
  var next = position + job.first.offset - along * (i32(args.radius) + 1);
  var behind = firstOrClear(next, size);
  var sum = CLEAR;
  var recent = array(CLEAR, CLEAR, CLEAR);
  next += along;
  for (var tap = 0; tap < taps; tap++) {
    recent = array(firstOrClear(next, size), recent[0], recent[1]);
    sum += recent[0];
    next += along;
  }

  let count = min(i32(args.runLength), dot(job.output.size, along) - start);
  for (var done = 0; done < count; done++) {
    let ahead = firstOrClear(next, size);
    store(position, floor((sum + (behind + ahead) * args.edgeWeight) * args.inverseWidth + NUDGE));
    if (has(NARROW)) {
      behind = select(recent[2], recent[0], taps == 1);
      recent = array(ahead, recent[0], recent[1]);
    } else {
      behind = firstOrClear(next - along * taps, size);
    }
    sum += ahead - behind;
    position += along;
    next += along;
  }
}
