// Up to three passes of a box whose radius is at most 7, for one load and one store a pixel. Each
// pass keeps its box in registers, and feeds the next.

const SECOND_PASS = 2u;
const THIRD_PASS = 4u;
// The radius is at most 1, or at most 3.
const TINY = 8u;
const SMALL = 32u;

struct Box {
  // The pixels that have entered, the newest first and four to a vector.
  recent: array<vec4u, 4>,
  // Of those still inside, and the last to have left.
  sum: vec4f,
  behind: vec4f,
}

// Puts a pixel in the box and returns the oldest, which is at 2 * radius. An index that varies
// would move the array out of registers, so every place is named.
fn exchange(box: ptr<function, Box>, pixel: vec4f, radius: i32) -> vec4f {
  let a = (*box).recent[0];
  let b = (*box).recent[1];
  let c = (*box).recent[2];
  let d = (*box).recent[3];
  (*box).recent = array(
    vec4u(packPixel(pixel), a.xyz),
    vec4u(a.w, b.xyz),
    vec4u(b.w, c.xyz),
    vec4u(c.w, d.xyz),
  );
  var four = vec4u(a.xz, b.xz);
  if (!has(TINY | SMALL)) {
    four = select(vec4u(c.xz, d.xz), four, (radius & 4) == 0);
  }
  var pair = four.xy;
  if (!has(TINY)) {
    pair = select(four.zw, pair, (radius & 2) == 0);
  }
  return unpackPixel(select(pair.y, pair.x, (radius & 1) == 0));
}

// Lets a pixel in, and returns the average around the pixel that came radius + 1 before it.
fn slide(box: ptr<function, Box>, ahead: vec4f, radius: i32) -> vec4f {
  let result = average((*box).sum, (*box).behind + ahead);
  let behind = exchange(box, ahead, radius);
  (*box).behind = behind;
  (*box).sum += ahead - behind;
  return result;
}

fn blurSpan(start: vec2i, along: vec2i, count: i32) {
  let radius = i32(whole(job.args.radius));
  let delay = (radius + 1) * (1 + i32(has(SECOND_PASS)) + i32(has(THIRD_PASS)));
  let lead = start + job.first.offset + along * delay;
  var firstBox: Box;
  var secondBox: Box;
  var thirdBox: Box;
  // The boxes start out clear, so what lies before the input need not go through them.
  for (var done = min(max(-2 * delay, firstValue() - dot(lead, along)), 0); done < count; done++) {
    var pixel = slide(&firstBox, valueAt(lead + along * done), radius);
    if (has(SECOND_PASS)) {
      pixel = slide(&secondBox, pixel, radius);
    }
    if (has(THIRD_PASS)) {
      pixel = slide(&thirdBox, pixel, radius);
    }
    if (done >= 0) {
      store(start + along * done, pixel);
    }
  }
}
