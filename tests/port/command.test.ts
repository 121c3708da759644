import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { portCommand } from '../../src/node/commands/port.js';
import { createRenderer } from '../../src/node/render/renderer.js';
import { folderWith, PROGRAMS } from './support.js';

async function twipsPort(...args: string[]) {
  let text = '';
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((chunk) => Boolean((text += chunk))),
  );
  try {
    await portCommand().parseAsync(args, { from: 'user' });
    return { text, status: process.exitCode ?? 0 };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
  }
}

describe('twips port', () => {
  test('one bad file does not stop the rest, and the summary names it', async () => {
    const folder = folderWith({
      'in/bad.as': 'var = 1',
      'in/good one.as': 'trace(1)',
      'in/ui.mxml': '<mx:App/>',
    });
    const { text, status } = await twipsPort(
      join(folder, 'in'),
      join(folder, 'gone.as'),
      '--out',
      join(folder, 'out'),
    );
    expect(status).toBe(1);
    expect(readdirSync(join(folder, 'out'))).toEqual(['good one.ts']);
    expect(text).toContain("bad.as:1:5: expected a name, but found '='\nvar = 1\n    ^");
    expect(text).toMatch(/ui\.mxml: left out: MXML/);
    expect(text.split('These need attention:')[1]).toMatch(
      /gone\.as[^]*bad\.as: 1 error; not ported/,
    );
  });

  test('a file that differs is overwritten only with --force', async () => {
    const folder = folderWith({ 'a.as': 'trace(1)' });
    const args = [join(folder, 'a.as'), '--out', folder];
    await twipsPort(...args);
    expect((await twipsPort(...args)).status).toBe(0);
    writeFileSync(join(folder, 'a.ts'), 'edited');
    expect(await twipsPort(...args)).toMatchObject({
      status: 1,
      text: expect.stringContaining('--force'),
    });
    expect(readFileSync(join(folder, 'a.ts'), 'utf8')).toBe('edited');
    expect((await twipsPort(...args, '--force')).status).toBe(0);
    expect(readFileSync(join(folder, 'a.ts'), 'utf8')).toContain('trace(1)');
  });

  test('two files with one name never overwrite each other', async () => {
    const folder = folderWith({ 'a/m.as': 'trace("first")', 'b/m.as': 'trace("second")' });
    const { status } = await twipsPort(folder, '--out', join(folder, 'out'), '--force');
    expect(status).toBe(1);
    expect(readFileSync(join(folder, 'out/m.ts'), 'utf8')).toContain('first');
  });

  test('--define and --no-strict choose the language', async () => {
    const folder = folderWith({ 'a.as': 'CONFIG::on { made = CONFIG::size; }' });
    const args = [join(folder, 'a.as'), '--out', folder, '--force'];
    const defines = ['--define', 'CONFIG::on', '--define', 'CONFIG::size,6*7'];
    expect((await twipsPort(...args)).text).toContain('--define CONFIG::on=VALUE');
    expect((await twipsPort(...args, ...defines)).text).toContain('unknown name made');
    expect((await twipsPort(...args, ...defines, '--no-strict')).status).toBe(0);
    expect(readFileSync(join(folder, 'a.ts'), 'utf8')).toContain('made = 42');
  });

  test('a file that is reached through a link is ported once', async () => {
    const folder = folderWith({
      'app/main.as': 'import kit.*; var nut:Nut = new Bolt().nut;',
      'store/Nut.as': 'package kit { public class Nut {} }',
      'store/Bolt.as': 'package kit { public class Bolt { public var nut:Nut; } }',
    });
    symlinkSync(join(folder, 'store'), join(folder, 'app/kit'), 'junction');
    const { text } = await twipsPort(join(folder, 'app'), '--out', join(folder, 'out'));
    expect(text).toMatch(/Ported 3 of 3 files.*\nNothing needs attention/);
  });

  test('line ends and a byte-order mark change nothing', async () => {
    const text = readFileSync(join(PROGRAMS, 'frame-script.as'), 'utf8');
    const variants = {
      lf: text,
      cr: text.replaceAll('\n', '\r'),
      crlf: `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    };
    const outputs = new Set();
    for (const contents of Object.values(variants)) {
      const folder = folderWith({ 'a.as': contents });
      await twipsPort(folder, '--out', folder);
      outputs.add(readFileSync(join(folder, 'a.ts'), 'utf8'));
    }
    expect(outputs.size).toBe(1);
  });
});

describe('in the browser', () => {
  const renderer = createRenderer({});
  afterAll(() => renderer.close());

  const solid = (width, height, rgba) =>
    PNG.sync.write(
      Object.assign(new PNG({ width, height }), {
        data: Buffer.alloc(width * height * 4, Buffer.from(rgba)),
      }),
    );

  test('images are there from the start, as ActionScript and as ported TypeScript', async () => {
    const folder = folderWith({
      'Tile.png': solid(3, 2, [255, 0, 0, 255]),
      'art/dot #1.png': solid(4, 4, [0, 0, 255, 255]),
      'Main.as': `package {
        import flash.display.*;
        [SWF(width="20", height="10", backgroundColor="0x00ff00")]
        public class Main extends Sprite {
          [Embed(source="art/dot #1.png")] private static const Dot:Class;
          public function Main() {
            var tile:BitmapData = new Tile(0, 0);
            graphics.beginBitmapFill(tile);
            graphics.drawRect(0, 0, 10, 10);
            addChild(new Dot()).x = 10;
            trace(tile.width, tile is Tile, Bitmap(new Dot).bitmapData.getPixel(0, 0));
          }
        }
      }`,
    });
    await twipsPort(join(folder, 'Main.as'), '--out', join(folder, 'out'));
    expect(existsSync(join(folder, 'out/art/dot #1.png'))).toBe(true);
    for (const file of ['Main.as', 'out/Main.ts']) {
      const { pictures, traces } = await renderer.render(join(folder, file), {});
      const { width, data } = pictures[0];
      const rgb = (x) => [...data.subarray((width + x) * 4, (width + x) * 4 + 3)];
      expect([width, traces]).toEqual([20, ['3 true 255']]);
      expect([rgb(8), rgb(11), rgb(18)]).toEqual([
        [255, 0, 0],
        [0, 0, 255],
        [0, 255, 0],
      ]);
    }
  });

  test('a ported folder whose files import each other runs as its source does', async () => {
    const folder = folderWith({});
    await twipsPort(PROGRAMS, '--out', folder);
    const { traces } = await renderer.render(join(folder, 'Files.ts'), {});
    expect(`${traces.join('\n')}\n`).toBe(readFileSync(join(PROGRAMS, 'Files.txt'), 'utf8'));
  });

  test('a settings file can define constants and turn strict mode off', async () => {
    const folder = folderWith({
      'a.as': 'made = CONFIG::size; trace(made);',
      'a.as.test.json': '{ "define": { "CONFIG::size": 3 }, "strict": false }',
    });
    expect((await renderer.render(join(folder, 'a.as'))).traces).toEqual(['3']);
  });

  test('a run-time error points into the ActionScript', async () => {
    const folder = folderWith({
      'my crash.as': 'var s:Sprite;\r\rfunction f():void {\r  trace(s.alpha);\r}\rf();',
    });
    await expect(renderer.render(join(folder, 'my crash.as'), {})).rejects.toThrow(
      /my crash\.as:4:11: TypeError[^]*called from .*my crash\.as:6:1/,
    );
  });
});
