// Real mouse, touch and key events, from the browser's own input pipeline.

import { afterEach, describe, expect, test } from 'vitest';
import { Picture, usePage } from '../support/page.js';
import { inWorld, onStage, rayCaster } from '../support/space.js';

const page = usePage();

/**
 * Builds a scene on a 100×100 stage at the page's top left. The page gets the globals `stage`,
 * `canvas`, `log`, `square(name, x, y, parent)` of 20 pixels, and `record(target, types, ...fields)`.
 */
async function scene(build, options = {}) {
  await page.tab.mouse.move(400, 400);
  await page.run(async ({ Sprite }, options) => {
    Object.assign(globalThis, await kit.newStage({ width: 100, height: 100, ...options }), {
      log: [],
    });
    globalThis.square = (name, x, y, parent = stage) => {
      const sprite = parent.addChild(Object.assign(new Sprite(), { name, x, y }));
      sprite.graphics.beginFill(0x0000ff);
      sprite.graphics.drawRect(0, 0, 20, 20);
      return sprite;
    };
    globalThis.record = (target, types, ...fields) => {
      const nameOf = (value) =>
        value instanceof twips.DisplayObject ? (value.name ?? 'stage') : value;
      for (const type of types.split(' ')) {
        target.addEventListener(type, (event) =>
          log.push(
            [type, ...['target', ...fields].map((field) => `${nameOf(event[field])}`)].join(' '),
          ),
        );
      }
    };
  }, options);
  await page.run(`(twips) => void (${build})(twips)`);
  return page.tab;
}

const taken = () => page.run(() => log.splice(0));
const cursor = () => page.run(() => canvas.style.cursor);

afterEach(() =>
  page.run(() => {
    stage.dispose();
    document.body.replaceChildren();
    scrollTo(0, 0);
  }),
);

describe('the mouse', () => {
  test('over and out bubble; roll events go to each object entered or left', async () => {
    const { mouse } = await scene(() => {
      const outer = square('outer', 10, 10);
      record(stage, 'mouseOver mouseOut', 'relatedObject');
      record(stage, 'mouseLeave');
      for (const sprite of [outer, square('inner', 20, 0, outer)])
        record(sprite, 'rollOver rollOut');
    });
    await mouse.move(35, 15);
    expect(await taken()).toEqual(['rollOver inner', 'rollOver outer', 'mouseOver inner null']);
    await mouse.move(15, 15);
    expect(await taken()).toEqual([
      'mouseOut inner outer',
      'rollOut inner',
      'mouseOver outer inner',
    ]);
    await mouse.move(200, 15);
    expect(await taken()).toEqual(['mouseOut outer null', 'rollOut outer', 'mouseLeave stage']);
  });

  test('a click needs the press and the release on one object', async () => {
    const { mouse } = await scene(() => {
      square('a', 10, 10).scaleX = 2;
      record(stage, 'mouseDown mouseUp click releaseOutside', 'localX', 'stageX', 'buttonDown');
    });
    await mouse.click(20, 15);
    expect(await taken()).toEqual([
      'mouseDown a 5 20 true',
      'mouseUp a 5 20 false',
      'click a 5 20 false',
    ]);
    await mouse.down();
    await mouse.move(210, 15);
    await mouse.up();
    expect((await taken()).slice(1)).toEqual([
      'mouseUp stage 210 210 false',
      'releaseOutside a 100 210 false',
    ]);
  });

  test('a second click is a double click only where that is enabled', async () => {
    const { mouse } = await scene(() => {
      square('plain', 0, 0);
      square('double', 50, 0).doubleClickEnabled = true;
      record(stage, 'click doubleClick');
    });
    await mouse.click(5, 5, { count: 2 });
    await mouse.click(55, 5, { count: 2 });
    expect(await taken()).toEqual([
      'click plain',
      'click plain',
      'click double',
      'doubleClick double',
    ]);
  });

  test('targets follow the real shape and the settings', async () => {
    const { mouse } = await scene(({ Shape, Sprite }) => {
      const disc = stage.addChild(Object.assign(new Sprite(), { name: 'disc' }));
      disc.addChild(new Shape()).graphics.beginFill(0, 0);
      disc.getChildAt(0).graphics.drawCircle(10, 10, 10);
      square('under', 30, 0);
      square('disabled', 30, 0).mouseEnabled = false;
      square('hidden', 30, 0).visible = false;
      square('child', 0, 0, Object.assign(square('sealed', 60, 0), { mouseChildren: false }));
      square('reachable', 0, 0, Object.assign(square('off', 0, 30), { mouseEnabled: false }));
      square('remote', 30, 30).hitArea = Object.assign(square('area', 60, 30), { visible: false });
      square('masked', 0, 60).mask = square('mask', 10, 60);
      record(stage, 'mouseDown');
    });
    const expected = [
      [10, 10, 'disc'], [1, 1, 'stage'], [35, 5, 'under'], [65, 5, 'sealed'], [5, 35, 'reachable'],
      [35, 35, 'stage'], [65, 35, 'remote'], [5, 65, 'stage'], [15, 65, 'masked'], [25, 65, 'stage'],
    ]; // prettier-ignore
    for (const [x, y] of expected) await mouse.click(x, y);
    expect(await taken()).toEqual(expected.map(([, , name]) => `mouseDown ${name}`));
  });

  test('places allow for borders, padding, CSS transforms, density and the scale mode', async () => {
    const { mouse } = await scene(
      () => {
        canvas.style.cssText +=
          'width: 200px; height: 100px; border: 3px solid; padding: 7px; transform-origin: 0 0; scale: 2';
        stage.render();
        globalThis.sprite = square('a', 10, 10);
      },
      { pixelRatio: 2 },
    );
    await mouse.move(2 * (10 + 50 + 25), 2 * (10 + 40));
    expect(await page.run(() => [stage.mouseX, stage.mouseY, sprite.mouseX])).toEqual([25, 40, 15]);
  });

  test('an object that moves under a still pointer is entered', async () => {
    const { mouse } = await scene(() => record(square('a', 0, 0), 'mouseOver'));
    await mouse.move(50, 5);
    await page.run(() => {
      stage.getChildAt(0).x = 40;
      stage.tick();
    });
    expect(await taken()).toEqual(['mouseOver a']);
  });

  test('a drag keeps its grip and its bounds, and finds what it is dropped on', async () => {
    const { mouse } = await scene(({ Rectangle }) => {
      square('bin', 60, 60);
      const piece = square('piece', 10, 10);
      piece.addEventListener('mouseDown', () =>
        piece.startDrag(false, new Rectangle(0, 0, 50, 90)),
      );
      stage.addEventListener('mouseUp', () => {
        piece.stopDrag();
        log.push(`${piece.x} ${piece.y} ${piece.dropTarget.name}`);
      });
    });
    await mouse.move(15, 13);
    await mouse.down();
    await mouse.move(65, 70);
    await mouse.up();
    await mouse.move(5, 5);
    expect(await taken()).toEqual(['50 67 bin']);
    expect(await page.run(() => stage.getChildAt(1).x)).toBe(50);
  });

  test('a locked drag begins with the next frame', async () => {
    await scene(() => void square('puck', 70, 0));
    await page.tab.mouse.move(10, 10);
    const seen = await page.run(() => {
      const puck = stage.getChildAt(0);
      puck.startDrag(true);
      return [puck.x, (stage.tick(), puck.x)];
    });
    expect(seen).toEqual([70, 10]);
  });

  test('a turned object takes the mouse where it appears, and is dragged in its plane', async () => {
    const pose = { x: 20, y: 30, rotationY: -50, rotationX: 20 };
    const { mouse } = await scene(`() => {
      const card = Object.assign(square('card', 0, 0), ${JSON.stringify(pose)});
      card.addEventListener('mouseDown', ({ localX, localY }) => {
        log.push(localX, localY);
        card.startDrag();
      });
    }`);
    const near = (values) => values.map((value) => expect.closeTo(value, 0));
    const pressed = onStage([pose], [12, 9]).map(Math.round);
    const [gripX, gripY] = rayCaster([pose])(...pressed);
    await mouse.move(...pressed);
    await mouse.down();
    await mouse.move(70, 60);
    await mouse.up();
    expect(await taken()).toEqual(near([gripX, gripY]));
    const [x, y] = rayCaster([pose])(70, 60);
    const found = await page.run(() => {
      const { x, y, z, mouseX, mouseY } = stage.getChildAt(0);
      return [x, y, z, mouseX, mouseY];
    });
    expect(found).toEqual(near([...inWorld([pose], [x - gripX, y - gripY]), gripX, gripY]));
  });

  test("what a program's main object draws itself leaves the mouse to the stage", async () => {
    const { mouse } = await scene(({ Sprite }) => {
      const main = stage.run(class extends Sprite {});
      kit.rect(main, 0, [0, 0, 99, 99]);
      square('child', 0, 0, main);
      record(stage, 'mouseDown');
    });
    for (const at of [5, 50]) await mouse.click(at, at);
    expect(await taken()).toEqual(['mouseDown child', 'mouseDown stage']);
  });

  test('the wheel and the right button reach listeners, and not the page', async () => {
    const { mouse } = await scene(() => {
      record(stage, 'mouseWheel rightClick', 'delta');
      for (const type of ['wheel', 'contextmenu']) {
        addEventListener(type, (event) => log.push(`${type} ${event.defaultPrevented}`), {
          once: true,
        });
      }
    });
    await mouse.click(5, 5, { button: 'right' });
    await mouse.wheel({ deltaY: -120 });
    await page.tab.waitForFunction('log.length === 4');
    expect((await taken()).sort()).toEqual([
      'contextmenu true',
      'mouseWheel stage 3',
      'rightClick stage 0',
      'wheel true',
    ]);
  });

  test('a button changes its state and the cursor', async () => {
    const { mouse } = await scene(({ Mouse, SimpleButton, Sprite }) => {
      const states = [1, 2, 3, 4].map((scaleX) =>
        Object.assign(square('', 0, 0, new Sprite()), { scaleX }),
      );
      globalThis.button = stage.addChild(Object.assign(new SimpleButton(...states), { y: 50 }));
      button.addEventListener('click', () => Mouse.hide());
    });
    const seen = [];
    for (const act of [
      () => mouse.move(70, 55),
      () => mouse.down(),
      () => mouse.up(),
      () => mouse.move(70, 5),
    ]) {
      await act();
      seen.push(`${await page.run(() => button.width)} ${await cursor()}`);
    }
    expect(seen).toEqual(['40 pointer', '60 pointer', '40 none', '20 none']);
    expect(await page.run(() => stage.dispose()).then(cursor)).toBe('');
  });

  test('a registered cursor is shown, and a known name is required', async () => {
    const { mouse } = await scene(({ BitmapData, Mouse, MouseCursorData, Point }) => {
      const picture = { data: [new BitmapData(4, 4)], hotSpot: new Point(1, 2) };
      Mouse.registerCursor('dot', Object.assign(new MouseCursorData(), picture));
      stage.run(() => (Mouse.cursor = 'dot'));
    });
    await mouse.move(5, 5);
    expect(await cursor()).toMatch(/^url\("data:image\/png.*"\) 1 2, auto$/);
    await expect(page.run(({ Mouse }) => (Mouse.cursor = 'x'))).rejects.toThrow('#2008');
  });

  test('a click can fill the screen', async () => {
    const { mouse } = await scene(() => {
      stage.addEventListener('click', () => (stage.displayState = 'fullScreen'));
      record(stage, 'fullScreen', 'fullScreen');
    });
    await mouse.click(5, 5);
    await page.tab.waitForFunction('log.length === 1');
    expect(await page.run(() => stage.displayState)).toBe('fullScreen');
    await page.run(() => (stage.displayState = 'normal'));
    await page.tab.waitForFunction('log.length === 2');
    expect(await taken()).toEqual(['fullScreen stage true', 'fullScreen stage false']);
  });

  test('a finger arrives as the mouse', async () => {
    const { touchscreen } = await scene(() => {
      square('a', 10, 10);
      record(stage, 'mouseOver mouseDown mouseUp click mouseOut', 'stageX');
    });
    await touchscreen.tap(15, 15);
    await page.tab.waitForFunction('log.length >= 5');
    expect(await taken()).toEqual(
      ['mouseOver', 'mouseDown', 'mouseUp', 'click', 'mouseOut'].map((type) => `${type} a 15`),
    );
  });

  test('updateAfterEvent draws without waiting for a frame', async () => {
    const { mouse } = await scene(
      () => {
        stage.addEventListener('mouseDown', (event) => {
          stage.invalidate();
          event.updateAfterEvent();
        });
        record(stage, 'enterFrame render');
      },
      { autoStart: true, frameRate: 0.01 },
    );
    await page.run(
      () => new Promise((later) => requestAnimationFrame(() => later((log.length = 0)))),
    );
    await mouse.click(5, 5);
    await page.tab.waitForFunction('log.length > 0');
    expect(await taken()).toEqual(['render stage']);
  });
});

describe('the keyboard', () => {
  test('keys go to the focus, and are released when the canvas loses it', async () => {
    const { mouse, keyboard } = await scene(() => {
      square('button', 0, 0).buttonMode = true;
      record(stage, 'keyDown keyUp', 'keyCode', 'charCode', 'shiftKey');
      record(stage, 'activate deactivate focusIn focusOut');
    });
    await mouse.click(5, 5);
    await keyboard.press('a');
    await mouse.click(50, 50);
    await keyboard.down('ArrowLeft');
    await mouse.click(300, 300);
    await keyboard.up('ArrowLeft');
    expect(await taken()).toEqual([
      'activate stage',
      'focusIn button',
      'keyDown button 65 97 false',
      'keyUp button 65 97 false',
      'focusOut button',
      'keyDown stage 37 0 false',
      'keyUp stage 37 0 false',
      'deactivate stage',
    ]);
  });

  test('Tab goes by position, Enter clicks, and the last Tab leaves the canvas', async () => {
    const { mouse, keyboard } = await scene(() => {
      document.body.append(document.createElement('input'));
      for (const [name, x, y] of [
        ['low', 10, 50],
        ['right', 50, 10],
        ['left', 10, 10],
      ])
        square(name, x, y).buttonMode = true;
      square(
        'closed',
        0,
        0,
        Object.assign(square('box', 70, 70), { tabChildren: false }),
      ).buttonMode = true;
      record(stage, 'focusIn click');
    });
    await mouse.click(90, 40);
    await taken();
    for (const key of ['Tab', 'Tab', 'Enter', 'Tab', 'Tab']) await keyboard.press(key);
    expect(await taken()).toEqual(['focusIn left', 'focusIn right', 'click right', 'focusIn low']);
    expect(await page.run(() => [document.activeElement.tagName, stage.focus])).toEqual([
      'INPUT',
      null,
    ]);
  });

  test('tabIndex sets the order, and a ring marks the focus until it goes', async () => {
    const { mouse, keyboard } = await scene(() => {
      square('unnumbered', 10, 10).buttonMode = true;
      square('second', 50, 10).tabIndex = 2;
      square('first', 10, 50).tabIndex = 1;
      record(stage, 'focusIn');
    });
    const rings = async () => {
      const picture = Picture.from(
        await page.run(() => (stage.render(), stage.render(), kit.pictureOf(canvas))),
      );
      return [picture.hex(12, 60), picture.hex(52, 20), picture.hex(13, 60)];
    };
    await mouse.click(90, 90);
    await keyboard.press('Tab');
    expect(await rings()).toEqual([0xffff00, 0x0000ff, 0x0000ff]);
    expect(await page.run(() => [stage.numChildren, stage.frameStats.passes])).toEqual([3, 0]);
    await keyboard.press('Tab');
    expect(await rings()).toEqual([0x0000ff, 0xffff00, 0x0000ff]);
    await page.run(() => void stage.removeChild(stage.focus));
    expect(await rings()).toEqual([0x0000ff, 0xffffff, 0x0000ff]);
    expect(await taken()).toEqual(['focusIn first', 'focusIn second']);
  });

  test('without seamless tabbing Tab goes round, and arrows move a ring that shows', async () => {
    const { mouse, keyboard } = await scene(
      () => {
        for (const [name, x, y] of [
          ['a', 0, 0],
          ['b', 60, 0],
          ['twin', 0, 10],
          ['c', 30, 40],
        ])
          square(name, x, y).buttonMode = true;
        record(stage, 'focusIn');
      },
      { seamlessTabbing: false },
    );
    await mouse.click(65, 5);
    for (const key of ['ArrowLeft', 'Tab', 'Tab', 'ArrowRight', 'ArrowDown'])
      await keyboard.press(key);
    expect(await taken()).toEqual([...'bcabc'].map((name) => `focusIn ${name}`));
  });

  test('typing into a text field keeps the stage active, and Tab moves on from it', async () => {
    const { mouse, keyboard } = await scene(({ TextField }) => {
      stage.addChild(Object.assign(new TextField(), { name: 'field', type: 'input', height: 20 }));
      square('next', 0, 50).buttonMode = true;
      record(stage, 'deactivate focusIn keyDown');
    });
    await mouse.click(5, 5);
    await keyboard.type('a ');
    await keyboard.press('Tab');
    await keyboard.press('b');
    expect(await page.run(() => stage.getChildAt(0).text)).toBe('a ');
    expect(await taken()).toEqual([
      'focusIn field',
      ...Array(3).fill('keyDown field'),
      'focusIn next',
      'keyDown next',
    ]);
  });

  test('a field that is given the focus before it is added takes the keys', async () => {
    const { keyboard } = await scene(({ TextField }) => {
      stage.focus = Object.assign(new TextField(), { type: 'input' });
      stage.addChild(stage.focus);
    });
    await keyboard.type('hi');
    expect(await page.run(() => stage.getChildAt(0).text)).toBe('hi');
  });

  test('a change of focus can be cancelled', async () => {
    const { mouse, keyboard } = await scene(() => {
      square('other', 50, 0).buttonMode = true;
      stage.focus = square('held', 0, 0);
      for (const type of ['keyFocusChange', 'mouseFocusChange']) {
        record(stage, type, 'relatedObject');
        stage.addEventListener(type, (event) => event.preventDefault());
      }
    });
    await keyboard.press('Tab');
    await mouse.click(55, 5);
    expect(await taken()).toEqual(['keyFocusChange held other', 'mouseFocusChange held other']);
    expect(await page.run(() => stage.focus.name)).toBe('held');
  });
});
