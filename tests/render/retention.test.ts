import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage({ modules: { edits: 'tests/render/random-edits.ts' } });

/** The most channel values in which a patched picture ever differs from one painted whole. */
function worstDifference(seed, blendModes, slack, hasDepth = false) {
  return page.run(
    async (twips, seed, blendModes, slack, hasDepth) => {
      const { stage, canvas } = await kit.newStage({ width: 320, height: 320 });
      const editor = edits.randomEditor(stage, seed, blendModes, hasDepth);
      let worst = 0;
      for (let round = 0; round < 6; round++) {
        for (let i = 0; i < 12; i++) {
          editor.edit();
          stage.render();
        }
        const patched = kit.pixelsOf(canvas);
        editor.forget();
        stage.render();
        const differs = (level, i) => Math.abs(level - patched[i]) > slack;
        worst = Math.max(worst, kit.pixelsOf(canvas).filter(differs).length);
      }
      stage.dispose();
      return worst;
    },
    seed,
    blendModes,
    slack,
    hasDepth,
  );
}

describe('painting only what changed gives the whole picture', () => {
  const seeds = Array.from({ length: process.env.SOAK ? 60 : 3 }, (_, i) => i + 1);

  test.each(seeds)('seed %i', async (seed) => {
    expect(await worstDifference(seed, ['normal'], 0)).toBe(0);
  });

  test.each(seeds)('in perspective, seed %i', async (seed) => {
    expect(await worstDifference(seed, ['normal'], 0, true)).toBe(0);
  });

  // A blended object averages the samples behind it. Where two translucent edges cross in a pixel
  // of its tiles, it shows whether that object was in the painted area.
  test.each(seeds)('with blend modes, seed %i', async (seed) => {
    const modes = ['normal', 'layer', 'multiply', 'add', 'erase'];
    expect(await worstDifference(seed, modes, 3)).toBeLessThan(60);
  });
});

/** The counts of one frame after another; `build` returns the change to make before each. */
function framesOf(build) {
  return page.run(
    `async () => {
      const { stage } = await kit.newStage({ width: 256, height: 256 });
      const changes = (${build})(twips, stage);
      stage.tick();
      const frames = changes.map((change) => (change(), stage.tick(), stage.frameStats));
      stage.dispose();
      return frames;
    }`,
  );
}

test('a frame in which nothing changed gives the GPU no work', async () => {
  const [still] = await framesOf((twips, stage) => {
    const mask = kit.rect(stage, 0, [0, 0, 9, 9]);
    Object.assign(stage.addChild(new twips.Bitmap(new twips.BitmapData(9, 9))), { mask });
    return [() => {}];
  });
  expect(still).toMatchObject({ passes: 0, dispatches: 0, bytesUploaded: 0, tiles: 0 });
});

test('two small changes far apart paint only their own tiles', async () => {
  const [moved] = await framesOf((twips, stage) => {
    const dots = [8, 232].map((at) => kit.rect(stage, 0, [at, at, 6, 8]));
    return [() => dots.forEach((dot) => dot.x++)];
  });
  expect(moved.tiles).toBe(2);
});

test('after a change all over, the next small one paints all once, and then only itself', async () => {
  const frames = await framesOf((twips, stage) => {
    const [backdrop, dot] = [256, 4].map((size) => kit.rect(stage, size, [0, 0, size, size]));
    return [() => (backdrop.alpha = 0.5), () => {}, () => dot.x++, () => dot.x++];
  });
  expect(frames.map((frame) => frame.tiles)).toEqual([1024, 0, 1024, 1]);
});

test('a shape that moves, turns or fades is not uploaded again; one that grows is', async () => {
  const frames = await framesOf((twips, stage) => {
    const shape = kit.shape(stage, (g) => {
      g.lineStyle(1);
      for (let i = 0; i < 2000; i++) g.drawCircle(i % 50, 0, 4);
    });
    const changes = [{ x: 9, y: 20 }, { rotation: 33 }, { alpha: 0.5 }, { scaleX: 3, scaleY: 3 }];
    return changes.map((change) => () => Object.assign(shape, change));
  });
  const outlineBytes = 2000 * 8 * 12;
  expect(frames.map((frame) => frame.bytesUploaded > outlineBytes)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test('a shape is drawn anew from its own outline, whatever it was last drawn for', async () => {
  const differences = await page.run(async (twips) => {
    const detours = [
      (shape) => (shape.scaleX = shape.scaleY = 0),
      (shape) => (shape.scaleX = shape.scaleY = 1e6),
      (shape) => new twips.BitmapData(9, 9).draw(shape),
      (shape) => (shape.scale9Grid = new twips.Rectangle(-1, -1, 2, 2)),
    ];
    const pictureAfter = async (detour, isSeenOnTheWay) => {
      const { stage, canvas } = await kit.newStage({ width: 128, height: 128 });
      const shape = kit.shape(stage, (g) => {
        g.lineStyle(0);
        g.beginFill(0xff0000);
        g.drawCircle(0, 0, 2);
      });
      const place = (scale) => Object.assign(shape, { x: 64, y: 64, scaleX: scale, scaleY: scale });
      for (const step of [() => place(30), () => detour(shape), () => place(29)]) {
        step();
        if (isSeenOnTheWay) stage.render();
      }
      stage.render();
      const pixels = kit.pixelsOf(canvas);
      stage.dispose();
      return pixels;
    };
    const counts = [];
    for (const detour of detours) {
      const [seen, fresh] = [await pictureAfter(detour, true), await pictureAfter(detour, false)];
      counts.push(seen.filter((level, i) => level !== fresh[i]).length);
    }
    return counts;
  });
  expect(differences).toEqual([0, 0, 0, 0]);
});

test('a filtered object is filtered again only when it changes', async () => {
  const frames = await framesOf((twips, stage) => {
    const group = Object.assign(stage.addChild(new twips.Sprite()), { x: 50, y: 50 });
    group.filters = [new twips.GlowFilter()];
    const child = kit.rect(group, 0, [0, 0, 20, 20]);
    return [() => (group.x += 3), () => (group.alpha = 0.5), () => (child.x += 3)];
  });
  const [moved, faded, changed] = frames.map((frame) => frame.passes);
  // The picture takes two passes, and a canvas in another format one more.
  expect(Math.max(moved, faded)).toBeLessThanOrEqual(3);
  expect(changed).toBeGreaterThanOrEqual(moved + 3);
});
