// One pass of a box of any width: a pixel is loaded as it enters the box and again as it leaves.

fn blurSpan(start: vec2i, along: vec2i, count: i32) {
  let radius = i32(job.args.radius);
  let centre = start + job.first.offset;
  var sum = CLEAR;
  var behind = CLEAR;
  for (var tap = radius; tap >= -radius - 1; tap--) {
    sum += behind;
    behind = valueAt(centre + along * tap);
  }
  for (var done = 0; done < count; done++) {
    let ahead = valueAt(centre + along * (done + radius + 1));
    store(start + along * done, average(sum, behind + ahead));
    behind = valueAt(centre + along * (done - radius));
    sum += ahead - behind;
  }
}
