// Mixes channels of the first input into the second, on straight colour.

struct Args {
  // For each channel: the channel that feeds it, and that one's share out of 256.
  feed: vec4f,
  share: vec4f,
}

fn evaluate(position: vec2i) -> vec4f {
  let source = unpremultiply(first(position));
  let feed = vec4u(job.args.feed);
  let fed = vec4f(source[feed.r], source[feed.g], source[feed.b], source[feed.a]);
  let kept = unpremultiply(second(position));
  return premultiply(floor((fed * job.args.share + kept * (256.0 - job.args.share)) * (1.0 / 256.0)));
}
