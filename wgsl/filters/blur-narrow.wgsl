// Up to three passes of a box whose radius is at most 7, for one load and one store a pixel. Each
// pass keeps its box in registers, and feeds the next.

const SECOND_PASS = 2u;
const THIRD_PASS = 4u;
// The radius is at most 1.
const TINY = 8u;

struct Box {
  // The pixels that have entered, the newest first: packed four to a vector, unless TINY.
  recent: array<vec4i, 4>,
  // Of those still inside, and the last to have left.
  sum: Value,
  behind: Value,
}

// Puts a pixel in the box and returns the oldest, which is at 2 * radius. An index that varies
// would move the array out of registers, so every place is named.
fn exchange(box: ptr<function, Box>, pixel: Value, radius: i32) -> Value {
  let a = (*box).recent[0];
  let b = (*box).recent[1];
  let c = (*box).recent[2];
  if (has(TINY)) {
    (*box).recent[0] = bitcast<vec4i>(vec4f(pixel));
    (*box).recent[1] = a;
    (*box).recent[2] = b;
    return toValue(bitcast<vec4f>(select(a, c, radius == 1)));
  }
  let d = (*box).recent[3];
  (*box).recent = array(
    vec4i(toWord(pixel), a.xyz),
    vec4i(a.w, b.xyz),
    vec4i(b.w, c.xyz),
    vec4i(c.w, d.xyz),
  );
  let four = select(vec4i(a.xz, b.xz), vec4i(c.xz, d.xz), (radius & 4) != 0);
  let pair = select(four.xy, four.zw, (radius & 2) != 0);
  return fromWord(select(pair.x, pair.y, (radius & 1) != 0));
}

// Lets a pixel in, and returns the average around the pixel that came radius + 1 before it.
fn slide(box: ptr<function, Box>, ahead: Value, radius: i32, args: Args) -> Value {
  let result = average((*box).sum, (*box).behind + ahead, args);
  let behind = exchange(box, ahead, radius);
  (*box).behind = behind;
  (*box).sum += ahead - behind;
  return result;
}

fn blurSpan(start: vec2i, along: vec2i, count: i32, args: Args) {
  let size = job.first.size;
  let radius = i32(args.radius);
  let delay = (radius + 1) * (1 + i32(has(SECOND_PASS)) + i32(has(THIRD_PASS)));
  let lead = start + job.first.offset + along * delay;
  var firstBox: Box;
  var secondBox: Box;
  var thirdBox: Box;
  for (var done = -2 * delay; done < count; done++) {
    var pixel = slide(&firstBox, valueAt(lead + along * done, size), radius, args);
    if (has(SECOND_PASS)) {
      pixel = slide(&secondBox, pixel, radius, args);
    }
    if (has(THIRD_PASS)) {
      pixel = slide(&thirdBox, pixel, radius, args);
    }
    if (done >= 0) {
      store(start + along * done, vec4f(pixel));
    }
  }
}
