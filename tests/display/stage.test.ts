import { afterEach, describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();

afterEach(() => page.run(() => document.body.replaceChildren()));

describe('programs', () => {
  // The order of events in this block is what the same ActionScript traces in Ruffle.
  test('the main class is on the stage in its constructor', async () => {
    const log = await page.run(async ({ Sprite, Shape }) => {
      const { stage } = await kit.newStage({ parameters: { level: '3' } });
      const log = [];
      const listen = (target, name, types) =>
        types.forEach((type) => target.addEventListener(type, () => log.push(`${type} ${name}`)));
      class Main extends Sprite {
        constructor() {
          super();
          log.push(`${this.name} ${this.parent} ${this.root} ${this.loaderInfo.parameters.level}`);
          const child = new Shape();
          listen(child, 'child', ['addedToStage']);
          this.addChild(child);
          listen(this, 'main', [
            'added',
            'addedToStage',
            'enterFrame',
            'frameConstructed',
            'exitFrame',
          ]);
          listen(this.loaderInfo, 'info', ['init', 'complete']);
        }
      }
      stage.run(Main);
      stage.dispose();
      return log;
    });
    expect(log).toEqual([
      'root1 [object Stage] [object Main] 3',
      'addedToStage child',
      'added main',
      'addedToStage main',
      'frameConstructed main',
      'exitFrame main',
      'init info',
      'complete info',
    ]);
  });

  test('a move between parents leaves the stage and returns; one among siblings is silent', async () => {
    const log = await page.run(async ({ Sprite }) => {
      const { stage } = await kit.newStage();
      const [a, b, c, d] = [...'abcd'].map((name) => Object.assign(new Sprite(), { name }));
      stage.addChild(a).addChild(b).addChild(c);
      stage.addChild(d);
      const log = [];
      for (const type of ['added', 'addedToStage', 'removed', 'removedFromStage']) {
        for (const sprite of [a, b, c, d]) {
          sprite.addEventListener(type, ({ target }) =>
            log.push(`${type} ${target.name} at ${sprite.name} in ${target.parent.name}`),
          );
        }
      }
      stage.addChild(a);
      d.addChild(b);
      const result = [...log];
      stage.dispose();
      return result;
    });
    expect(log).toEqual([
      'removed b at b in a',
      'removed b at a in a',
      'removedFromStage b at b in a',
      'removedFromStage c at c in b',
      'added b at b in d',
      'added b at d in d',
      'addedToStage b at b in d',
      'addedToStage c at c in b',
    ]);
  });

  test('frame events go by order of listening, on or off the list, and RENDER only on request', async () => {
    const log = await page.run(async ({ MovieClip, Shape }) => {
      const { stage } = await kit.newStage();
      const [off, on] = [new Shape(), stage.addChild(new MovieClip())];
      const log = [];
      for (const type of ['render', 'exitFrame', 'frameConstructed', 'enterFrame']) {
        off.addEventListener(type, () => log.push(`${type} off`));
        on.addEventListener(type, () => log.push(`${type} on`));
        stage.addEventListener(type, () => log.push('captured'), true);
      }
      on.addFrameScript(0, () => log.push('script'));
      stage.invalidate();
      stage.tick();
      stage.render();
      stage.dispose();
      return log.join();
    });
    expect(log).toBe(
      'enterFrame off,enterFrame on,frameConstructed off,frameConstructed on,script,exitFrame off,exitFrame on,render off,render on',
    );
  });

  test("stages keep their frames apart, and a program's timers end with its stage", async () => {
    const result = await page.run(async ({ Shape, Timer }) => {
      const stages = [(await kit.newStage()).stage, (await kit.newStage()).stage];
      const programs = stages.map((stage) =>
        stage.run(() => {
          const program = { frames: 0, ticker: new Shape(), timer: new Timer(1000) };
          program.ticker.addEventListener('enterFrame', () => program.frames++);
          program.timer.start();
          return program;
        }),
      );
      stages[1].tick();
      stages[0].tick();
      stages[0].dispose();
      stages[1].tick();
      const result = programs.map(({ frames, timer }) => [frames, timer.running]);
      stages[1].addChild(programs[0].ticker);
      stages[1].tick();
      stages[1].dispose();
      return [...result, programs[0].frames];
    });
    expect(result).toEqual([[1, false], [2, true], 2]);
  });

  test('a listener that throws is reported, and frames go on', async () => {
    const result = await page.run(async () => {
      const { stage } = await kit.newStage({ autoStart: true, frameRate: 60 });
      const reports = [];
      const { reportError } = globalThis;
      globalThis.reportError = ({ message }) => reports.push(message);
      let frames = 0;
      stage.loaderInfo.uncaughtErrorEvents.addEventListener('uncaughtError', (event) => {
        if (event.error.message === 'frame 2') event.preventDefault();
      });
      stage.addEventListener('enterFrame', () => {
        throw new Error(`frame ${++frames}`);
      });
      await new Promise((done) =>
        stage.addEventListener('enterFrame', () => frames === 3 && done(stage.dispose())),
      );
      await new Promise((later) => setTimeout(later, 100));
      globalThis.reportError = reportError;
      return reports;
    });
    expect(result).toEqual(['frame 1', 'frame 3']);
  });
});

test('the stage refuses what Flash refuses, and says why', async () => {
  const messages = await page.run(async ({ createStage, Sprite, Stage }) => {
    const { stage } = await kit.newStage();
    const attempts = [
      () => (stage.x = 1),
      () => (stage.scaleMode = 'x'),
      () => new Sprite().addChild(stage),
      () => new Stage(),
      () => stage.run({}),
      () => createStage({}),
      () => kit.newStage({ width: NaN }),
      () => kit.newStage({ width: 5000, pixelRatio: 2 }),
      () => (stage.dispose(), stage.dispose(), stage.tick()),
    ];
    const messages = [];
    for (const attempt of attempts)
      await (async () => attempt())().catch(({ message }) => messages.push(message));
    return messages;
  });
  const causes = [
    '#2071',
    '#2008',
    '#3783',
    '#2012',
    'Sprite subclass',
    'needs a canvas',
    'width',
    'at most 8192',
    'disposed',
  ];
  expect(messages).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('settings read back as in Flash', async () => {
  const settings = await page.run(async ({ Shape, Point, Rectangle }) => {
    const { stage } = await kit.newStage({ width: 550, height: 400 });
    Object.assign(stage, {
      quality: 'medium',
      align: 'ltx',
      scaleMode: 'NOSCALE',
      frameRate: 5000,
    });
    stage.quality = 'unknown';
    const { focalLength, projectionCenter } = stage.transform.perspectiveProjection;
    const pane = stage.addChild(
      Object.assign(new Shape(), { scrollRect: new Rectangle(7, 0, 9, 9) }),
    );
    const origins = [pane.localToGlobal(new Point()).x];
    stage.render();
    origins.push(pane.localToGlobal(new Point()).x);
    const { quality, align, scaleMode, frameRate, name } = stage;
    const stray = new Shape().transform.concatenatedMatrix.a;
    stage.dispose();
    return [
      quality,
      align,
      scaleMode,
      frameRate,
      name,
      focalLength,
      `${projectionCenter}`,
      origins,
      stray,
    ];
  });
  expect(settings).toEqual([
    'MEDIUM',
    'TL',
    'noScale',
    1000,
    null,
    expect.closeTo(480.24554, 4),
    '(x=250, y=250)',
    [0, -7],
    10,
  ]);
});

describe('size', () => {
  test.each([
    ['showAll', '', [20, 0, 60, 40], [20, 20]],
    ['showAll', 'R', [40, 0, 80, 40], [20, 20]],
    ['exactFit', '', [0, 0, 80, 40], [20, 20]],
    ['noScale', '', [30, 10, 50, 30], [80, 40]],
    ['noScale', 'BL', [0, 20, 20, 40], [80, 40]],
    ['noBorder', 'T', [0, 0, 80, 40], [20, 20]],
  ])(
    '%s, aligned "%s", places a 20×20 stage on an 80×40 canvas',
    async (scaleMode, align, box, size) => {
      const result = await page.run(
        async ({ Shape }, settings) => {
          const { stage, canvas } = await kit.newStage({ width: 20, height: 20 });
          const { graphics } = Object.assign(stage, settings).addChild(new Shape());
          graphics.beginFill(0);
          graphics.drawRect(0, 0, 20, 20);
          let resizes = 0;
          stage.addEventListener('resize', () => resizes++);
          Object.assign(canvas.style, { width: '80px', height: '40px' });
          stage.tick();
          const dark = [...kit.pixelsOf(canvas)].flatMap((byte, at) =>
            at % 4 || byte ? [] : at / 4,
          );
          const [first, last] = [dark[0], dark.at(-1)];
          const box = [
            first % 80,
            Math.floor(first / 80),
            (last % 80) + 1,
            Math.floor(last / 80) + 1,
          ];
          const size = [stage.stageWidth, stage.stageHeight];
          stage.dispose();
          return { box, size, resizes };
        },
        { scaleMode, align },
      );
      expect(result).toEqual({ box, size, resizes: scaleMode === 'noScale' ? 1 : 0 });
    },
  );

  test.each([
    ['', [300, 150], [300, 150]],
    ['width: 100%', [200, 100], [120, 60]],
    ['width: 100%; height: 70px; padding: 5px; box-sizing: border-box', [190, 60], [110, 60]],
    ['height: 40px', [80, 40], [80, 40]],
  ])(
    'a stage follows a dense canvas styled "%s" without feeding back',
    async (css, before, after) => {
      const sizes = await page.run(async ({ createStage }, css) => {
        document.body.innerHTML = `<div style="width: 200px"><canvas style="${css}"></canvas></div>`;
        const canvas = document.querySelector('canvas');
        const stage = await createStage({ canvas, pixelRatio: 2, autoStart: false });
        const sizes = ['200px', '120px'].map((width) => {
          canvas.parentElement.style.width = width;
          for (let frame = 0; frame < 3; frame++) stage.tick();
          return [stage.stageWidth, stage.stageHeight, canvas.width, canvas.height];
        });
        stage.dispose();
        return sizes;
      }, css);
      expect(sizes).toEqual(
        [before, after].map(([width, height]) => [width, height, 2 * width, 2 * height]),
      );
    },
  );

  test("follows the screen's density", async () => {
    await page.run(
      async () => (globalThis.made = await kit.newStage({ pixelRatio: undefined })) && null,
    );
    await page.tab.setViewport({ width: 800, height: 600, deviceScaleFactor: 1.5 });
    const sizes = await page.run(() => {
      const { stage, canvas } = globalThis.made;
      stage.render();
      stage.dispose();
      return [stage.stageWidth, canvas.clientWidth, canvas.width, stage.contentsScaleFactor];
    });
    await page.tab.setViewport({ width: 800, height: 600, deviceScaleFactor: 1 });
    expect(sizes).toEqual([32, 32, 48, 1.5]);
  });

  test('draws on an OffscreenCanvas', async () => {
    const result = await page.run(async ({ createStage }) => {
      const canvas = new OffscreenCanvas(8, 4);
      const stage = await createStage({ canvas, backgroundColor: 0x102030, autoStart: false });
      canvas.width = 16;
      stage.render();
      const pixel = [...kit.pixelsOf(canvas).slice(-4)];
      stage.dispose();
      return [stage.stageWidth, stage.stageHeight, pixel];
    });
    expect(result).toEqual([16, 4, [16, 32, 48, 255]]);
  });
});

test('a frame in which setters change nothing does no GPU work', async () => {
  const passes = await page.run(async ({ Shape }) => {
    const { stage } = await kit.newStage();
    const shape = stage.addChild(new Shape());
    shape.graphics.beginFill(0);
    shape.graphics.drawRect(0, 0, 9, 9);
    const passes = [5, 5, 6].map((x) => {
      Object.assign(shape, { x, rotation: 10, scaleX: 2, alpha: 0.5, visible: true, filters: [] });
      stage.tick();
      return stage.frameStats.passes > 0;
    });
    stage.dispose();
    return passes;
  });
  expect(passes).toEqual([true, false, true]);
});

test('wild numbers in properties leave the other shapes drawn', async () => {
  const picture = await page.draw(({ Matrix, Rectangle, Shape }, stage) => {
    const square = (color) => {
      const shape = stage.addChild(new Shape());
      shape.graphics.beginFill(color);
      shape.graphics.lineStyle(1, color);
      shape.graphics.drawRoundRect(0, 0, 16, 16, 4);
      return shape;
    };
    for (const value of [NaN, Infinity, -Infinity, 1e308, 0]) {
      for (const name of ['x', 'rotation', 'scaleX', 'scaleY', 'width', 'alpha'])
        square(0)[name] = value;
      square(0).transform.matrix = new Matrix(value, value, value, value, value, value);
      square(0).scrollRect = new Rectangle(value, value, value, value);
      Object.assign(square(0), { scale9Grid: new Rectangle(4, 4, 0, 8), scaleX: value });
    }
    square(0x00ff00);
  });
  expect(picture.hex(8, 8)).toBe(0x00ff00);
});

test('a scale9Grid keeps margins as they were, frame after frame', async () => {
  const picture = await page.draw(({ Rectangle, Shape }, stage) => {
    const shape = stage.addChild(new Shape());
    shape.graphics.beginFill(0);
    shape.graphics.drawRect(0, 0, 8, 8);
    shape.graphics.drawRect(2, 2, 4, 4);
    shape.scale9Grid = new Rectangle(2, 2, 4, 4);
    stage.render();
    shape.width = shape.height = 32;
  });
  expect([1, 2, 29, 30].map((x) => picture.hex(x, 16))).toEqual([0, 0xffffff, 0xffffff, 0]);
});

test('a scale9Grid slices Shape children, and follows their bounds', async () => {
  const picture = await page.draw(({ Rectangle, Sprite }, stage) => {
    const panel = stage.addChild(new Sprite());
    kit.rect(panel, 0, [-4, 0, 8, 8], { x: 4 });
    panel.scale9Grid = new Rectangle(2, 2, 4, 4);
    kit.rect(panel, 0xff0000, [1, 1, 6, 6]);
    panel.scaleX = panel.scaleY = 4;
    const passing = kit.rect(panel, 0, [-8, 0, 1, 1]);
    stage.render();
    panel.removeChild(passing);
  });
  expect([0, 1, 30, 31].map((x) => picture.hex(x, 16))).toEqual([0, 0xff0000, 0xff0000, 0]);
});

test("the stage's projection is always that of 500 by 500; a program's follows its size", async () => {
  const found = await page.run(async ({ PerspectiveProjection, Sprite }) => {
    const { stage } = await kit.newStage({ width: 300, height: 200 });
    const main = stage.run(class extends Sprite {});
    const read = ({ transform: { perspectiveProjection: lens } }) =>
      `${lens.projectionCenter} ${Math.trunc(lens.focalLength)}`;
    const seen = [read(stage), read(main)];
    for (const lens of [new PerspectiveProjection(), null]) {
      main.transform.perspectiveProjection = lens;
      seen.push(read(main));
    }
    stage.tabChildren = false;
    seen.push(stage.tabChildren, main.tabChildren);
    stage.dispose();
    return seen;
  });
  const own = '(x=150, y=100) 288';
  expect(found).toEqual(['(x=250, y=250) 480', own, '(x=250, y=250) 288', own, true, false]);
});

describe('a lost device', () => {
  test.each([
    ['the default one is replaced', false],
    ["a caller's is reported, and can be replaced", true],
  ])('%s, and the picture returns', async (_, isOwn) => {
    const result = await page.run(async ({ DeviceEvent, Shape }, isOwn) => {
      const request = async () => (await navigator.gpu.requestAdapter()).requestDevice();
      const device = isOwn ? await request() : undefined;
      const { stage, canvas } = await kit.newStage({ device });
      const [shape, mask] = [10, 7].map((radius) => {
        const disc = stage.addChild(new Shape());
        disc.graphics.beginFill(0xff0000);
        disc.graphics.drawCircle(radius, 12, radius);
        return disc;
      });
      shape.mask = mask;
      stage.render();
      const before = kit.pictureOf(canvas);
      const log = [];
      stage.addEventListener('enterFrame', () => log.push('frame'));
      stage.addEventListener(DeviceEvent.DEVICE_LOST, async ({ type }) => {
        log.push(type);
        stage.tick();
        if (isOwn) stage.replaceDevice(await request());
      });
      const restored = new Promise((done) =>
        stage.addEventListener(DeviceEvent.DEVICE_RESTORED, done),
      );
      (device ?? (await kit.acquireGpu()).device).destroy();
      log.push((await restored).type);
      const after = kit.pictureOf(canvas);
      const centre = [...kit.pixelsOf(canvas).slice(4 * (12 * 32 + 7))].slice(0, 3);
      stage.tick();
      stage.dispose();
      return { log, centre, same: before.base64 === after.base64 };
    }, isOwn);
    expect(result).toEqual({
      log: ['deviceLost', 'deviceRestored', 'frame'],
      centre: [255, 0, 0],
      same: true,
    });
  });
});

test('nothing keeps disposed stages, removed objects, weak listeners or weak keys', async () => {
  const rounds = process.env.SOAK ? 100 : 5;
  const result = await page.run(async ({ Dictionary, Sprite, Timer }, rounds) => {
    const { stage: lasting } = await kit.newStage();
    const table = new Dictionary(true);
    const watched = [];
    const watch = (name, object) => watched.push([name, new WeakRef(object)]);
    const bytes = [];
    async function round() {
      const { stage, canvas } = await kit.newStage({ autoStart: true, width: 256, height: 256 });
      for (const parent of [stage, lasting]) {
        const sprite = parent.addChild(new Sprite());
        sprite.graphics.beginFill(0);
        sprite.graphics.drawCircle(9, 9, 9);
        sprite.addEventListener('enterFrame', () => sprite.x++);
        parent.focus = sprite;
        parent.tick();
        table.set(sprite, sprite);
        watch('sprite', sprite);
      }
      lasting.removeChildren();
      lasting.tick();
      const listener = () => stage;
      lasting.addEventListener('enterFrame', listener, false, 0, true);
      stage.run(() => {
        const timer = new Timer(10);
        timer.addEventListener('timer', listener);
        timer.start();
        stage.getChildAt(0).startDrag();
      });
      watch('stage', stage);
      stage.dispose();
      // The canvas stays on the page, and must not hold the stage.
      canvas.blur();
      bytes.push((await kit.acquireGpu()).counts.gpuBytes);
    }
    for (let i = 0; i < rounds; i++) await round();
    await gc({ type: 'major', execution: 'async' });
    await gc({ type: 'major', execution: 'async' });
    const result = {
      kept: watched.filter(([, reference]) => reference.deref()).map(([name]) => name),
      keys: [...table.keys()].length,
      listens: lasting.hasEventListener('enterFrame'),
      // The rasteriser's own caches may still be filling, but no stage's picture may stay.
      pictures: Math.floor((bytes.at(-1) - bytes[1]) / (256 * 256 * 4)),
    };
    lasting.dispose();
    return result;
  }, rounds);
  expect(result).toEqual({ kept: [], keys: 0, listens: false, pictures: 0 });
});
