// A matrix of any size.

fn evaluate(position: vec2i) -> vec4f {
  let size = vec2i(job.args.size);
  let centre = position + job.first.offset;
  let corner = centre - (size >> vec2u(1u));
  var sum = CLEAR;
  for (var y = 0; y < size.y; y++) {
    for (var x = 0; x < size.x; x++) {
      let share = weight(y * size.x + x);
      if (share != 0.0) {
        sum += share * tap(corner + vec2i(x, y));
      }
    }
  }
  return pixelOf(sum, tap(centre).a);
}
