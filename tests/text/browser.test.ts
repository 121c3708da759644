import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { Picture, usePage } from '../support/page.js';

const fontFile = (name) =>
  readFileSync(`node_modules/@fontsource/${name}/files/${name}-latin-400-normal.woff2`);
const page = usePage({ files: { '/arimo': fontFile('arimo'), '/cousine': fontFile('cousine') } });

// Every glyph of Cousine is 1229/2048 em wide, and it rises 1705/2048 and falls 615/2048. At size 20
// that is 12.002 pixels a character, on lines of 17 + 6.
beforeAll(() =>
  page.run(async ({ TextField, TextFormat }) => {
    for (const name of ['Arimo', 'Cousine']) {
      document.fonts.add(await new FontFace(name, `url(/${name.toLowerCase()})`).load());
    }
    globalThis.newField = (properties, format = {}) => {
      const defaultTextFormat = Object.assign(new TextFormat('_typewriter', 20), format);
      return Object.assign(new TextField(), { defaultTextFormat }, properties);
    };
    globalThis.paintings = 0;
    const { getImageData } = OffscreenCanvasRenderingContext2D.prototype;
    OffscreenCanvasRenderingContext2D.prototype.getImageData = function (...area) {
      // The test's own reading of pictures leaves this at its default.
      if (this.textRendering !== 'auto') paintings++;
      return getImageData.apply(this, area);
    };
  }),
);

const near = (values) => values.map((value) => expect.closeTo(value, 0.5));

describe('layout', () => {
  const linesOf = (text, width, format = {}) =>
    page.run(
      (_, text, width, format) => {
        const field = newField({ wordWrap: true, width, text }, format);
        return Array.from({ length: field.numLines }, (_, i) => field.getLineText(i));
      },
      text,
      width,
      format,
    );

  test('wraps after spaces and hyphens, and within a word only if it must', async () => {
    expect(await linesOf('one two   three well-known', 100)).toEqual([
      'one two   ',
      'three ',
      'well-',
      'known',
    ]);
    expect(await linesOf('a 0123456789', 65)).toEqual(['a ', '01234', '56789']);
    expect(await linesOf('abc', 1)).toEqual(['a', 'b', 'c']);
    expect(await linesOf('aa bb cc dd', 90, { indent: 30 })).toEqual(['aa ', 'bb cc ', 'dd']);
    expect(await linesOf('e\u0301😀', 1)).toEqual(['e\u0301', '😀']);
  });

  test('wraps Japanese and Korean anywhere, but keeps brackets with what they hold', async () => {
    // Each field has room for its first line and one character more.
    const firstLineOf = (text, length) =>
      page.run(
        (_, text, length) => {
          const width = newField({ text: text.slice(0, length + 1) }).textWidth + 5;
          return newField({ wordWrap: true, width, text }).getLineText(0);
        },
        text,
        length,
      );
    expect(await firstLineOf('あい「うえ」', 2)).toBe('あい');
    expect(await firstLineOf('あいう】え', 2)).toBe('あい');
    expect(await firstLineOf('a 가나다라', 3)).toBe('a 가나');
  });

  test('a field as wide as its text does not wrap it', async () => {
    const wrapped = await page.run(() =>
      Array.from({ length: 60 }, (_, i) => {
        const field = newField({ text: 'Wavy lines, jolly good' }, { font: '_sans', size: i + 5 });
        return Object.assign(field, { width: field.textWidth + 4, wordWrap: true }).numLines;
      }),
    );
    expect(new Set(wrapped)).toEqual(new Set([1]));
  });

  test.each([
    ['left', [10, 64, 27]],
    ['center', [28, 64, 27]],
    ['right', [46, 64, 27]],
  ])('autoSize %s keeps that part still', async (autoSize, expected) => {
    const box = await page.run((_, autoSize) => {
      const { x, width, height } = newField({ x: 10, autoSize, text: 'hello' });
      return [x, width, height];
    }, autoSize);
    expect(box).toEqual(near(expected));
  });

  test('autoSize before wordWrap keeps the width; an empty field is only its gutters', async () => {
    const sizes = await page.run(() =>
      [
        newField({ autoSize: 'left', wordWrap: true, text: 'one two three' }),
        newField({ autoSize: 'left' }),
      ].flatMap((field) => [field.width, field.height]),
    );
    expect(sizes).toEqual([100, 50, 4, 4]);
  });

  test.each([
    [{}, 0, 2],
    [{ align: 'center' }, 0, 20],
    [{ align: 'right', rightMargin: 6 }, 0, 32],
    [{ leftMargin: 7, indent: 3, blockIndent: 5 }, 0, 17],
    [{ letterSpacing: 2 }, 3, 44],
    [{ align: 'justify' }, 4, 86],
  ])('with %j, character %i is at %i', async (format, index, x) => {
    const found = await page.run(
      (_, format, index) =>
        newField({ wordWrap: true, text: 'ab cd efghij' }, format).getCharBoundaries(index).x,
      format,
      index,
    );
    expect([found]).toEqual(near([x]));
  });

  test('tabs, leading, metrics and points', async () => {
    const found = await page.run(() => {
      const field = newField({ width: 200, text: 'a\tb\tc\nde' }, { leading: 10, tabStops: [50] });
      return {
        tabs: [2, 4].map((i) => field.getCharBoundaries(i).x),
        metrics: { ...field.getLineMetrics(1) },
        textHeight: field.textHeight,
        characters: [
          [15, 40],
          [60, 40],
          [55, 5],
        ].map(([x, y]) => field.getCharIndexAtPoint(x, y)),
        lines: [5, 40, 90].map((y) => field.getLineIndexAtPoint(150, y)),
      };
    });
    expect(found).toEqual({
      tabs: [52, 74],
      metrics: { x: 2, width: 24.05, height: 33, ascent: 17, descent: 6, leading: 10 },
      textHeight: 56,
      characters: [7, -1, 2],
      lines: [0, 1, 1],
    });
  });

  test('scrolling stops at the ends, and is announced', async () => {
    const found = await page.run(() => {
      const field = newField({ height: 55, text: '1\n2\n3\n4\n0123456789' });
      let events = 0;
      field.addEventListener('scroll', () => events++);
      const before = [field.maxScrollV, field.bottomScrollV, field.maxScrollH];
      Object.assign(field, { scrollV: 99, scrollH: 999 });
      const after = [field.scrollV, field.bottomScrollV, field.scrollH, events];
      field.text = '1';
      return [before, after, [field.scrollV, field.scrollH]];
    });
    expect(found).toEqual([
      [4, 2, 24],
      [4, 5, 24, 2],
      [1, 0],
    ]);
  });

  test('editing piece by piece lays out as setting the text whole does', async () => {
    const [edited, whole] = await page.run(() => {
      const field = newField({ wordWrap: true });
      const describe = (field) =>
        Array.from({ length: field.numLines }, (_, i) => [
          field.getLineOffset(i),
          field.getLineText(i),
        ]);
      for (let i = 0; i < 200; i++) {
        const at = (i * 37) % (field.length + 1);
        field.replaceText(at, at + (i % 3), ['word ', '\n', 'x', 'a longer run'][i % 4]);
        if (i % 5) describe(field);
      }
      return [describe(field), describe(newField({ wordWrap: true, text: field.text }))];
    });
    expect(edited).toEqual(whole);
  });

  test('a web font that arrives late is laid out again, and listed', async () => {
    const found = await page.run(async ({ Font }) => {
      document.fonts.add(new FontFace('Late', 'url(/cousine)'));
      const field = newField({ text: 'iiiii' }, { font: 'Late' });
      const before = field.textWidth;
      await new Promise((done) => document.fonts.addEventListener('loadingdone', done));
      const font = Font.enumerateFonts().find(({ fontName }) => fontName === 'Late');
      return [
        before < 40,
        Math.round(field.textWidth),
        font.fontStyle,
        font.hasGlyphs('abc'),
        font.hasGlyphs('aЖ'),
      ];
    });
    expect(found).toEqual([true, 60, 'regular', true, false]);
  });
});

describe('pictures', () => {
  const row = (picture, y) => Array.from({ length: picture.width }, (_, x) => picture.rgb(x, y)[0]);
  const greys = (values) => values.filter((value) => value > 8 && value < 247).length;

  test.each([5, 80, 2000])('at a zoom of %d the edge of a stem is a pixel wide', async (zoom) => {
    const picture = await page.draw(
      (_, stage, zoom) => {
        // Arimo's I is a bar from 189/2048 to 380/2048 em; its left edge is put at x = 32.
        const field = newField({ text: 'I', scaleX: zoom, scaleY: zoom }, { font: '_sans' });
        Object.assign(stage.addChild(field), {
          x: 32 - (2 + (20 * 189) / 2048) * zoom,
          y: -14 * zoom,
        });
      },
      { width: 64, height: 8 },
      zoom,
    );
    const shades = row(picture, 4);
    expect(greys(shades)).toBeLessThanOrEqual(2);
    expect([shades[29], shades[35]]).toEqual([255, 0]);
  });

  test('at a zoom of a million, only the tiles in view are painted', async () => {
    const picture = await page.draw((_, stage) => {
      stage.addChild(
        newField({ text: 'I', x: -4.8e6, y: -14e6, scaleX: 1e6, scaleY: 1e6 }, { font: '_sans' }),
      );
      paintings = 0;
    });
    expect(picture.hex(16, 16)).toBe(0);
    expect(await page.run(() => paintings)).toBeLessThanOrEqual(4);
  });

  test('a stem that crosses from tile to tile has no seam', async () => {
    const picture = await page.draw(
      (_, stage) =>
        stage.addChild(
          newField(
            { text: 'I', x: -260.3, y: -700.6, scaleX: 70, scaleY: 70 },
            { font: '_sans', color: 0x204080 },
          ),
        ),
      { width: 64, height: 640 },
    );
    expect(new Set(Array.from({ length: 640 }, (_, y) => picture.hex(40, y)))).toEqual(
      new Set([0x204080]),
    );
  });

  test('moving, by any fraction, paints no glyph again and blurs none', async () => {
    const { pictures, counts } = await page.run(async () => {
      const { stage, canvas } = await kit.newStage({ width: 80, height: 32 });
      const field = stage.addChild(newField({ text: 'move' }));
      const result = { pictures: [], counts: [] };
      for (const change of [{}, { x: 5.3, y: 0.2 }, { alpha: 0.5 }, { text: 'other' }]) {
        Object.assign(field, change);
        paintings = 0;
        stage.render();
        result.counts.push(paintings);
        result.pictures.push(kit.pictureOf(canvas));
      }
      stage.dispose();
      canvas.remove();
      return result;
    });
    expect(counts).toEqual([1, 0, 0, 1]);
    const [still, moved] = pictures.map(Picture.from);
    expect(Math.min(...row(still, 12))).toBeLessThan(40);
    expect(row(moved, 12).slice(5)).toEqual(row(still, 12).slice(0, -5));
  });

  test('BitmapData.draw gets the glyphs at its own scale, with their alpha', async () => {
    const [bounds, inside, outside] = await page.run(({ BitmapData, Matrix }) => {
      const bitmap = new BitmapData(100, 220, true, 0);
      bitmap.draw(
        newField({ text: 'I' }, { font: '_sans', color: 0xff8000 }),
        new Matrix(10, 0, 0, 10),
      );
      const { left, right, bottom } = bitmap.getColorBoundsRect(0xff000000, 0, false);
      return [[left, right, bottom], bitmap.getPixel32(48, 150), bitmap.getPixel32(30, 150)];
    });
    expect(bounds).toEqual([38, 58, 210]);
    expect([inside, outside]).toEqual([0xffff8000, 0]);
  });

  test('white glyphs on white leave no dark fringe', async () => {
    const picture = await page.draw((_, stage) =>
      stage.addChild(newField({ text: 'fringe', rotation: 20 }, { color: 0xffffff })),
    );
    expect(Math.min(...picture.data)).toBeGreaterThanOrEqual(254);
  });

  test('background, border, selection and clipping', async () => {
    const picture = await page.draw(
      (_, stage) => {
        const looks = {
          background: true,
          backgroundColor: 0xffff00,
          border: true,
          borderColor: 0xff0000,
          alwaysShowSelection: true,
        };
        const field = stage.addChild(
          newField({ x: 4, y: 4, width: 40, height: 30, text: '  MMMM', ...looks }),
        );
        field.setSelection(1, 0);
      },
      { width: 64, height: 40 },
    );
    expect([3, 4, 5, 12, 22, 44, 45].map((x) => picture.hex(x, 16))).toEqual([
      0xffffff, 0xff0000, 0xffff00, 0x555555, 0xffff00, 0xff0000, 0xffffff,
    ]);
    expect(new Set(row(picture, 16).slice(45))).toEqual(new Set([255]));
  });

  test('wild sizes and matrices leave the rest drawn', async () => {
    const picture = await page.draw(({ Matrix, Shape }, stage) => {
      for (const wild of [NaN, Infinity, -1e308, 1e308, 0, 1e-30]) {
        const format = {
          size: wild,
          leading: wild,
          letterSpacing: wild,
          indent: wild,
          color: 0xffffff,
        };
        stage.addChild(
          newField({ text: 'a b\nc', wordWrap: true, width: wild, height: wild }, format),
        );
        stage.addChild(newField({ text: 'a', scaleX: wild }, { color: 0xffffff }));
        stage.addChild(newField({ text: 'a' }, { color: 0xffffff })).transform.matrix = new Matrix(
          1,
          wild,
          1,
          wild,
        );
      }
      const { graphics } = stage.addChild(new Shape());
      graphics.beginFill(0x00ff00);
      graphics.drawRect(0, 0, 8, 8);
    });
    expect(picture.hex(4, 4)).toBe(0x00ff00);
  });
});

describe('input', () => {
  /** Two fields, one above the other, 200 by 80, and a log of what they dispatch. */
  const open = (properties = {}) =>
    page.run(async (_, properties) => {
      globalThis.scene?.stage.dispose();
      document.body.replaceChildren();
      const { stage, canvas } = await kit.newStage({ width: 200, height: 160 });
      const fields = [0, 80].map((y) =>
        stage.addChild(newField({ type: 'input', y, width: 200, height: 80, ...properties })),
      );
      const log = [];
      for (const type of ['textInput', 'change', 'link'])
        stage.addEventListener(type, (event) => log.push(event.text ?? type));
      globalThis.scene = { stage, canvas, fields, log };
    }, properties);
  const state = (index = 0) =>
    page.run((_, index) => {
      const { text, selectionBeginIndex, selectionEndIndex } = scene.fields[index];
      return [text, selectionBeginIndex, selectionEndIndex];
    }, index);
  const press = async (...chords) => {
    for (const keys of chords.map((chord) => chord.split('+'))) {
      for (const key of keys) await page.tab.keyboard.down(key);
      for (const key of keys.reverse()) await page.tab.keyboard.up(key);
    }
  };

  test('typing goes in at the click, and the stage hears the keys', async () => {
    await open({ text: 'ad' });
    await page.run(() =>
      scene.stage.addEventListener('keyDown', (event) => scene.log.push(event.keyCode)),
    );
    await page.tab.mouse.click(15, 12);
    await page.tab.keyboard.type('bx');
    await press('Backspace', 'Enter', 'c');
    expect(await state()).toEqual(['abcd', 3, 3]);
    expect(await page.run(() => scene.log)).toEqual([
      66,
      'b',
      'change',
      88,
      'x',
      'change',
      8,
      'change',
      13,
      67,
      'c',
      'change',
    ]);
  });

  test('restrict, maxChars and a cancelled textInput keep characters out', async () => {
    await open({ restrict: 'A-Z', maxChars: 3 });
    await page.run(() =>
      scene.stage.addEventListener(
        'textInput',
        (event) => event.text === 'q' && event.preventDefault(),
      ),
    );
    await page.tab.mouse.click(50, 12);
    await page.tab.keyboard.type('a1qbcd');
    expect(await state()).toEqual(['ABC', 3, 3]);
  });

  test('a drag selects; the clipboard and Tab carry the text to the next field', async () => {
    await open({ text: 'one two three' });
    await page.tab.mouse.move(50, 12);
    await page.tab.mouse.down();
    await page.tab.mouse.move(87, 12);
    await page.tab.mouse.up();
    expect(await state()).toEqual(['one two three', 4, 7]);
    await press('Control+x', 'Tab');
    expect(await state(1)).toEqual(['one two three', 0, 13]);
    await press('Control+v');
    expect([await state(0), await state(1)]).toEqual([
      ['one  three', 4, 4],
      ['two', 3, 3],
    ]);
    await press('Control+z');
    expect((await state(1))[0]).toBe('one two three');
  });

  test('a double click takes a word, and the arrows follow the wrapped lines', async () => {
    await open({ text: 'first line here a and the third one', wordWrap: true, multiline: true });
    await page.tab.mouse.click(90, 12, { count: 2 });
    expect((await state()).slice(1)).toEqual([6, 10]);
    await press('ArrowRight', 'ArrowDown');
    expect((await state()).slice(1)).toEqual([26, 26]);
    await press('Shift+Home');
    expect((await state()).slice(1)).toEqual([16, 26]);
    await press('Control+End', 'Enter', 'Enter');
    expect(await page.run(() => [scene.fields[0].numLines, scene.fields[0].scrollV])).toEqual([
      5, 3,
    ]);
  });

  // Only Chrome's protocol can play the part of an input method.
  test.skipIf(process.env.TWIPS_BROWSER === 'firefox')(
    "an input method's text counts once it is finished",
    async () => {
      await open({ text: 'ab' });
      await page.tab.mouse.click(15, 12);
      const session = await page.tab.createCDPSession();
      await session.send('Input.imeSetComposition', {
        text: 'にほ',
        selectionStart: 2,
        selectionEnd: 2,
      });
      expect([(await state())[0], await page.run(() => scene.log)]).toEqual(['aにほb', []]);
      await session.send('Input.insertText', { text: '日本' });
      expect([await state(), await page.run(() => scene.log)]).toEqual([
        ['a日本b', 3, 3],
        ['日本', 'change'],
      ]);
    },
  );

  test('a password takes typing, and cannot be copied', async () => {
    await open({ text: 'public' });
    await page.run(
      () => void Object.assign(scene.fields[1], { displayAsPassword: true, text: '' }),
    );
    await page.tab.mouse.click(20, 12, { count: 2 });
    await press(
      'Control+c',
      'Tab',
      'p',
      'w',
      'Control+a',
      'Control+c',
      'Shift+Tab',
      'End',
      'Control+v',
    );
    expect([(await state(0))[0], (await state(1))[0]]).toEqual(['publicpublic', 'pw']);
  });

  test('Tab leaves the stage at either end, and a program cannot steal the focus', async () => {
    await open();
    await page.run(() => {
      const button = (id) =>
        Object.assign(document.createElement('button'), { id, style: 'position:fixed;top:300px' });
      document.body.prepend(button('before'));
      document.body.append(button('after'));
    });
    const focused = () => page.run(() => document.activeElement.id);
    await page.tab.mouse.click(20, 12);
    await press('Shift+Tab');
    expect(await focused()).toBe('before');
    await page.tab.mouse.click(20, 92);
    await press('Tab');
    await page.run(() => void (scene.stage.focus = scene.fields[0]));
    expect(await focused()).toBe('after');
  });

  test('dynamic text takes no typing, scrolls by the wheel, and follows links', async () => {
    await open({
      type: 'dynamic',
      multiline: true,
      htmlText: '<a href="event:go">go</a> <a href="javascript:x">no</a><br>2<br>3<br>4<br>5',
    });
    await page.run(() => void (window.open = () => scene.log.push('opened')));
    await page.tab.mouse.click(10, 12);
    await page.tab.mouse.click(45, 12);
    await page.tab.keyboard.type('x');
    await page.tab.mouse.wheel({ deltaY: 40 });
    await page.tab.waitForFunction('scene.fields[0].scrollV === 2');
    expect(await page.run(() => scene.log)).toEqual(['go']);
  });

  test('the caret is drawn, and a disposed stage leaves no element behind', async () => {
    await open({ text: '  ' });
    await page.tab.mouse.click(15, 12);
    const picture = Picture.from(
      await page.run(() => (scene.stage.render(), kit.pictureOf(scene.canvas))),
    );
    expect([13, 14, 15].map((x) => picture.hex(x, 12))).toEqual([0xffffff, 0, 0xffffff]);
    expect(await page.run(() => (scene.stage.dispose(), document.body.children.length))).toBe(1);
  });
});

describe('the text engine', () => {
  test('a block gives its lines one by one, each in the width that is asked for', async () => {
    const lines = await page.run(({ ElementFormat, FontDescription, TextBlock, TextElement }) => {
      const format = new ElementFormat(new FontDescription('_typewriter'), 20);
      const block = new TextBlock(new TextElement('one two three\r\n\nend', format));
      const made = [];
      for (let line = null; (line = block.createTextLine(line, made.length === 0 ? 50 : 200));) {
        made.push(line);
      }
      return made.map((line, i) => {
        const { top, bottom } = line.getBounds(line);
        const isLinked = line.nextLine === (made[i + 1] ?? null);
        return [line.textBlockBeginIndex, Math.round(line.width), top, bottom, isLinked];
      });
    });
    expect(lines).toEqual([
      [0, 48, -17, 6, true],
      [4, 108, -17, 6, true],
      [15, 0, expect.anything(), expect.anything(), true],
      [16, 36, -17, 6, true],
    ]);
  });

  test('a line stands on its origin', async () => {
    const picture = await page.draw(
      ({ ElementFormat, FontDescription, TextBlock, TextElement }, stage) => {
        const format = new ElementFormat(new FontDescription('_sans'), 100, 0xff0000);
        const line = new TextBlock(new TextElement('I', format)).createTextLine();
        Object.assign(stage.addChild(line), { x: 10, y: 80 });
      },
      { width: 48, height: 96 },
    );
    // Arimo's I is a bar from 9.2 to 18.6 across, and 68.8 high.
    const isRed = ([x, y]) => picture.rgb(x, y).join() === '255,0,0';
    expect(
      [
        [20, 79],
        [27, 13],
      ].map(isRed),
    ).toEqual([true, true]);
    expect(
      [
        [20, 81],
        [27, 9],
        [18, 50],
        [30, 50],
      ].some(isRed),
    ).toBe(false);
  });
});
