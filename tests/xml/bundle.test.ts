import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { queryImports } from '../../src/node/render/library.js';
import { port } from '../../src/port/index.js';
import { ROOT } from '../node/support.js';

/** Whether the bundle of a ported frame script has the XML parser in it. */
async function hasParser(script) {
  const { metafile } = await build({
    stdin: { contents: port(script).code, loader: 'ts', resolveDir: ROOT },
    alias: { twips: './src/index.ts', 'twips/runtime': './src/runtime/index.ts' },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    plugins: [queryImports],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).some(
    (file) => inputs[file].bytesInOutput > 0 && /htmlparser2|xml\/(xml|markup)\.ts/.test(file),
  );
}

test('only a program that uses XML bundles the parser', async () => {
  const without = `
    var field:TextField = new TextField(), bytes:ByteArray = new ByteArray(), loose:* = field;
    field.htmlText = "<b>bold</b>";
    bytes.writeObject(new URLLoader().data);
    trace(getQualifiedClassName(loose), typeof loose, loose[field.text], new QName("a") == loose);`;
  expect(await hasParser(without)).toBe(false);
  expect(await hasParser('trace(<a/>);')).toBe(true);
});

test('XML that keeps its type leaves the untyped code round it plain', () => {
  const { code } = port(`
    var counter:XML = <p><n>0</n></p>, lists:Array = [[1]];
    counter.n = lists[0].length + lists[0][0];
    var text:String = counter;
    trace(lists[0][0] == lists[1]);`);
  expect(code).not.toMatch(/getProperty|equals/);
});
