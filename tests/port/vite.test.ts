import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import actionScript from '../../src/node/vite.js';
import { folderWith, PROGRAMS } from './support.js';

const CONFIG = { configFile: false, logLevel: 'silent' } as const;

async function serve(root: string) {
  const server = await createServer({
    ...CONFIG,
    root,
    plugins: [actionScript()],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  return server;
}

test('the dev server maps back to the ActionScript, and follows a change to another class', async () => {
  const root = folderWith({
    'A.as': 'package {\npublic class A {\nfunction f():void {\nB.size = 2.5;\n}}}',
    'B.as': 'package { public class B { public static var size:Number; } }',
  });
  const server = await serve(root);
  const { code, map } = await server.transformRequest('/A.as');
  const lines = code.split('\n');
  const line = lines.findIndex((each) => each.includes('2.5'));
  const place = originalPositionFor(new TraceMap(map), {
    line: line + 1,
    column: lines[line].indexOf('size'),
  });
  expect(place).toMatchObject({ source: expect.stringMatching(/A\.as$/), line: 4, column: 2 });
  expect(code).not.toContain('| 0');

  await vi.waitFor(async () => {
    writeFileSync(join(root, 'B.as'), 'package { public class B { public static var size:int; } }');
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect((await server.transformRequest('/A.as')).code).toContain('2.5 | 0');
  }, 20_000);
});

test("an error has the place and the frame that Vite's overlay shows", async () => {
  const root = folderWith({ 'a.as': 'trace(1);\ntrace(nothing);' });
  await expect((await serve(root)).transformRequest('/a.as')).rejects.toMatchObject({
    message: expect.stringContaining('a.as:2:7: unknown name nothing'),
    loc: { file: join(root, 'a.as'), line: 2 },
    frame: 'trace(nothing);\n      ^',
  });
});

test('a build puts bases before their subclasses in files that import each other', async () => {
  const [{ output }] = await build({
    ...CONFIG,
    root: PROGRAMS,
    plugins: [actionScript()],
    build: {
      write: false,
      minify: false,
      lib: { entry: 'Files.as', formats: ['es'] },
      rolldownOptions: { external: [/^twips/] },
    },
  });
  const classes = [...output[0].code.matchAll(/(?:class (\w+)|(\w+) = class)/g)].map(
    (match) => match[1] ?? match[2],
  );
  expect(classes.filter((name) => /^(Animal|Cat|Dog)$/.test(name))).toEqual([
    'Animal',
    'Cat',
    'Dog',
  ]);
});
