// Seeded scenes in the sampler's terms, and the calls that draw them.

export function seeded(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  const next = () => (state = (state * 16807) % 2147483647) / 2147483647;
  return Object.assign(next, {
    between: (low, high) => low + next() * (high - low),
    pick: (choices) => choices[Math.floor(next() * choices.length)],
    times: (low, high, make) =>
      Array.from({ length: low + Math.floor(next() * (high - low + 1)) }, make),
  });
}

/** `options` may ask for `curves`, `strokes`, `masks`, a `widest` pen and a `margin` off stage. */
export function randomShape(random, size, options) {
  const { curves, strokes, masks, widest = 14, margin = 8 } = options;
  const point = () => [0, 0].map(() => random.between(-margin, size + margin) - size / 2);
  const step = () => random.times(1, curves ? 3 : 1, point).flat();
  const paths = random.times(1, 2, () => {
    const path = [point(), ...random.times(2, curves ? 2 : 6, step)];
    return random() < 0.3 ? [...path, path[0]] : path;
  });
  const angle = random.between(0.1, 1.4);
  const [sx, sy] = [random.between(0.7, 1.3), random.between(0.7, 1.3)];
  const linear = [
    sx * Math.cos(angle),
    sx * Math.sin(angle),
    -sy * Math.sin(angle),
    sy * Math.cos(angle),
  ];
  const shape = {
    paths,
    matrix: [...linear.map(Math.fround), size / 2, size / 2],
    color: Math.floor(random() * 0xffffff),
    alpha: random.pick([1, 1, 0.5, 0.3]),
    winding: random.pick(['evenOdd', 'nonZero']),
  };
  if (strokes && random() < 0.7) {
    const isRound = random() < 0.3;
    shape.pen = {
      width: Math.ceil(random.between(0, widest) * 4) / 4,
      caps: isRound ? 'round' : random.pick(['round', 'none', 'square']),
      joints: isRound ? 'round' : random.pick(['round', 'bevel', 'miter']),
      miterLimit: random.pick([1, 1.5, 3, 10]),
    };
  }
  if (masks && random() < 0.6) {
    shape.mask = random.times(1, 2, () => randomShape(random, size, {}));
  }
  return shape;
}

export function traceShape(graphics, { paths, color, alpha, winding, pen }) {
  if (pen) {
    const { width, caps, joints, miterLimit } = pen;
    graphics.lineStyle(width, color, alpha, false, 'normal', caps, joints, miterLimit);
  } else {
    graphics.beginFill(color, alpha);
  }
  const command = (step, i) => (i === 0 ? 1 : { 2: 2, 4: 3, 6: 6 }[step.length]);
  graphics.drawPath(
    paths.flatMap((path) => path.map(command)),
    paths.flat(2),
    winding,
  );
}

export function displayShape(twips, stage, spec) {
  const shape = new twips.Shape();
  traceShape(shape.graphics, spec);
  if (spec.matrix) shape.transform.matrix = new twips.Matrix(...spec.matrix);
  if (spec.mask) {
    shape.mask = stage.addChild(new twips.Sprite());
    for (const part of spec.mask) shape.mask.addChild(displayShape(twips, stage, part));
  }
  return shape;
}
