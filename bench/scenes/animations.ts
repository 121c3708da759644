import { blob, blobRadii, card, chequers, Drifter, times, TURN, wander } from './parts.js';
import { anyColor, hsl, seeded } from './random.js';
import { type ArtworkPath, HEIGHT, type Paint, type Pose, type Scene, WIDTH } from './scene.js';

/** Poses have their own seed, so that a smaller scene is the start of a larger one. */
function drifting(count: number, firstMoving = 0) {
  const random = seeded(0);
  const drifters = times(count, () => new Drifter(random));
  const moving = drifters.slice(firstMoving);
  return {
    poses: drifters.map(({ pose }) => pose),
    advance: (frame: number) => moving.forEach((drifter) => drifter.advance(frame)),
  };
}

export function sprites(count: number, firstMoving = 0): Scene {
  const random = seeded(1);
  const { poses, advance } = drifting(count, firstMoving);
  const sprites = poses.map((pose) => ({
    outline: blob(blobRadii(random, random(8, 20))),
    paint: { kind: 'solid' as const, color: anyColor(random) },
    isStroked: true,
    pose,
  }));
  return { kind: 'sprites', sprites, firstMoving, advance };
}

/** On a black sprite that covers the stage, since nothing shows when it is screened over white. */
export function screens(count: number): Scene {
  const random = seeded(7);
  const { poses, advance } = drifting(count);
  const sprite = (radius: number, color: number, pose: Pose) => ({
    outline: blob(blobRadii(random, radius)),
    paint: { kind: 'solid' as const, color },
    isStroked: false,
    pose,
  });
  const sprites = [
    sprite(2 * WIDTH, 0x000000, { x: WIDTH / 2, y: HEIGHT / 2, radians: 0 }),
    ...poses.map((pose) => sprite(random(20, 40), anyColor(random), pose)),
  ];
  return { kind: 'sprites', sprites, firstMoving: 1, isScreened: true, advance };
}

export function cards(count: number): Scene {
  const random = seeded(9);
  const { poses, advance } = drifting(count);
  const cards = poses.map((pose) => ({
    outline: card(random(14, 24), random(20, 32), 6),
    color: anyColor(random),
    pose,
  }));
  return { kind: 'cards', cards, advance };
}

export function redraw(count: number): Scene {
  const random = seeded(2);
  const { poses, advance } = drifting(count);
  const radii = poses.map(() => blobRadii(random, random(10, 40)));
  const shapes = radii.map((reach) => ({ outline: blob(reach), color: anyColor(random) }));
  return {
    kind: 'redraw',
    shapes,
    advance(frame) {
      advance(frame);
      shapes.forEach(({ outline }, i) => blob(radii[i], poses[i], outline));
    },
  };
}

export function lines(count: number, segments: number, fill: number | null): Scene {
  const random = seeded(3);
  const { poses, advance } = drifting(count);
  const turns = poses.map(() => times(segments, () => random(-0.5, 0.5)));
  const lines = poses.map(() => ({
    points: new Float64Array(2 * segments + 2),
    color: anyColor(random),
    fill,
  }));
  return {
    kind: 'lines',
    lines,
    advance(frame) {
      advance(frame);
      lines.forEach(({ points }, i) => wander(poses[i], turns[i], 6, points));
    },
  };
}

/** Waves from one side of the stage to the other, each with a box that is nearly all of it. */
export function waves(count: number, segments: number): Scene {
  const random = seeded(8);
  const phases = times(count, () => random(0, TURN));
  const lines = phases.map(() => ({
    points: new Float64Array(2 * segments + 2),
    color: anyColor(random),
    fill: null,
  }));
  return {
    kind: 'lines',
    lines,
    advance(frame) {
      lines.forEach(({ points }, line) => {
        for (let i = 0; i <= segments; i++) {
          const angle = phases[line] + frame / 10 + ((1 + line / count) * TURN * i) / segments;
          points[2 * i] = (WIDTH * i) / segments;
          points[2 * i + 1] = (HEIGHT / 2) * (1 + 0.95 * Math.sin(angle));
        }
      });
    },
  };
}

/** Zooms a picture 720 pixels square between its own size and twice that. */
export function artwork(paths: ArtworkPath[]): Scene {
  const view = { x: 0, y: 0, scale: 1 };
  return {
    kind: 'artwork',
    paths,
    view,
    advance(frame) {
      view.scale = 1.5 - 0.5 * Math.cos((TURN * frame) / 40);
      view.x = Math.round(WIDTH / 2 - 360 * view.scale);
      view.y = Math.round(HEIGHT / 2 - 360 * view.scale);
    },
  };
}

export function fills(count: number): Scene {
  const random = seeded(4);
  const { poses, advance } = drifting(count);
  const colors = (): number[] => times(3, () => anyColor(random));
  const paints = times(4, (i): Paint[] => [
    { kind: 'linear', colors: colors(), radius: 40 },
    { kind: 'radial', colors: colors(), radius: 50 },
    { kind: 'bitmap', texture: chequers(64, 90 * i) },
  ]).flat();
  const sprites = poses.map((pose, i) => ({
    outline: blob(blobRadii(random, random(20, 40))),
    paint: paints[i % paints.length],
    isStroked: false,
    pose,
  }));
  return { kind: 'sprites', sprites, firstMoving: 0, advance };
}

/** A waving flag: a square grid of about `triangles` triangles. */
export function mesh(triangles: number): Scene {
  const cells = Math.ceil(Math.sqrt(triangles / 2));
  const side = cells + 1;
  const uvs = Float32Array.from(
    times(side * side, (i) => [(i % side) / cells, Math.floor(i / side) / cells]).flat(),
  );
  const indices = Uint32Array.from(
    times(cells * cells, (cell) => {
      const i = cell + Math.floor(cell / cells);
      return [i, i + 1, i + side, i + 1, i + side + 1, i + side];
    }).flat(),
  );
  const vertices = new Float32Array(uvs.length);
  return {
    kind: 'mesh',
    texture: chequers(512, 200),
    vertices,
    uvs,
    indices,
    advance(frame) {
      for (let i = 0; i < uvs.length; i += 2) {
        const [u, v] = [uvs[i], uvs[i + 1]];
        vertices[i] = 60 + (WIDTH - 120) * u + 24 * Math.sin(7 * v + frame / 5);
        vertices[i + 1] = 50 + (HEIGHT - 100) * v + 30 * Math.sin(11 * u + frame / 4);
      }
    },
  };
}

export function filters(count: number, glow: number | null): Scene {
  const random = seeded(5);
  const { poses, advance } = drifting(count);
  const sprites = poses.map((pose) => ({
    outline: blob(blobRadii(random, random(25, 50))),
    color: anyColor(random),
    pose,
    sigma: 0,
  }));
  return {
    kind: 'filters',
    sprites,
    glow,
    advance(frame) {
      advance(frame);
      sprites.forEach((sprite, i) => (sprite.sigma = 4.5 + 2 * Math.sin(i + frame / 4)));
    },
  };
}

export function feedback(count: number): Scene {
  const random = seeded(6);
  const { poses, advance } = drifting(count);
  const dots = poses.map((pose) => ({ color: hsl(random(0, 360), 0.9, 0.6), pose }));
  return { kind: 'feedback', dots, advance };
}

export function stamps(count: number): Scene {
  const random = seeded(10);
  const { poses, advance } = drifting(count);
  const stamps = poses.map((pose) => ({ color: anyColor(random), pose }));
  return { kind: 'stamps', stamps, advance };
}
