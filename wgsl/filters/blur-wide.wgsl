// One pass of a box of any width: a pixel is loaded as it enters the box and again as it leaves.

fn blurSpan(start: vec2i, along: vec2i, count: i32, args: Args) {
  let size = job.first.size;
  let radius = i32(args.radius);
  let centre = start + job.first.offset;
  var sum = Value();
  for (var tap = -radius; tap <= radius; tap++) {
    sum += valueAt(centre + along * tap, size);
  }
  var behind = valueAt(centre - along * (radius + 1), size);
  for (var done = 0; done < count; done++) {
    let ahead = valueAt(centre + along * (done + radius + 1), size);
    store(start + along * done, vec4f(average(sum, behind + ahead, args)));
    behind = valueAt(centre + along * (done - radius), size);
    sum += ahead - behind;
  }
}
