// Mixes channels of the first input into the second, on straight colour.

struct Args {
  // From the source's channels to those that they feed, and each one's share out of 256.
  feeds: mat4x4f,
  share: vec4f,
}

fn evaluate(position: vec2i) -> vec4f {
  let source = unpremultiply(first(position));
  let fed = job.args.feeds * source;
  let kept = unpremultiply(second(position));
  return premultiply(floor((fed * job.args.share + kept * (256.0 - job.args.share)) * (1.0 / 256.0)));
}
