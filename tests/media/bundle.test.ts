import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { queryImports } from '../../src/node/render/library.js';
import { ROOT } from '../node/support.js';

const OPTIONAL =
  /(platform\/media|display\/video)\/|media-events|touch|url-(map|stream)|file-|shared-object|external-interface/;

/** The optional source files that add bytes to a page which imports `names`. */
async function optionalFilesFor(names) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './src/index.ts';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    plugins: [queryImports],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter(
    (file) => inputs[file].bytesInOutput > 0 && OPTIONAL.test(file),
  );
}

test('a page that draws has no sound, video, files, touch or mapping in its bundle', async () => {
  expect(await optionalFilesFor('createStage, Sprite, Bitmap, BitmapData, TextField')).toEqual([]);
});

test('a page with sound has no video or microphone, and one with video has no sound', async () => {
  const sound = (await optionalFilesFor('createStage, Sound')).join();
  expect(sound).toContain('speakers');
  expect(sound).not.toMatch(/video|playback|camera|microphone|spectrum/);
  expect((await optionalFilesFor('createStage, Video, Camera')).join()).not.toMatch(
    /sound\.ts|voice|pcm/,
  );
});
