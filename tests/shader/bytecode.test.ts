// Reading Pixel Bender bytecode. The errors and the shapes of values are those of Flash's captures.
import { build } from 'esbuild';
import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { translateBytecode } from '../../src/display/shader/pixel-bender/index.js';
import * as twips from '../../src/index.js';
import { byteArrayOf } from '../../src/platform/utils/byte-array.js';
import { assemble, mutants, SPECIMEN } from './support.js';

const { ArgumentError, BitmapData, EOFError, Shader, ShaderFilter, ShaderJob, Shape } = twips;
const shaderOf = (bytes) => new Shader(byteArrayOf(Uint8Array.from(bytes)));
const OUT = 'out float4 dst f1;';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('parameters, inputs and metadata become data', () => {
  const { data } = shaderOf(SPECIMEN);
  expect(Object.keys(data).sort().join()).toBe('flag,name,src,steps,turn,unused,vendor,version');
  expect(data).toMatchObject({ name: 'Specimen', vendor: 'Us', version: 3 });
  expect({ ...data.steps }).toMatchObject({ defaultValue: [2, -3], minValue: [-9, -9] });
  expect(Object.keys(data.steps)).toEqual(['name', 'defaultValue', 'minValue']);
  expect(data.steps).toMatchObject({ index: 1, type: 'int2', value: [2, -3] });
  expect(data.turn).toMatchObject({ index: 0, type: 'matrix3x3' });
  expect(data.flag).toMatchObject({ type: 'bool', value: null, description: 'On or off' });
  expect(data.unused).toMatchObject({ index: 1, channels: 1, input: null, name: 'unused' });
});

describe('damaged bytecode', () => {
  test.each([
    ['', 'the kernel has no output'],
    [`${OUT} if i0.x`, 'an "if" never ends'],
    [`${OUT} else`, 'an "else" has no "if"'],
    [`${OUT} if i0.x; else; else; end`, 'an "else" has no "if"'],
    [`${OUT} end`, 'an "end" has no "if"'],
    [`${OUT} if f0.x; end`, 'a condition is a float'],
    [`${OUT} select f1.x i0.x f0.x i0.x`, 'mixes floats and integers'],
    [`${OUT} ceil f1.x i0.x`, 'takes no integers'],
    [`${OUT} cross f1.xy f0.xy`, 'wrong sizes'],
    [`${OUT} matTimesVec f1.xy f2:3`, 'wrong sizes'],
    [`${OUT} image src 5`, 'has 5 channels'],
    [OUT + 'image src 4;'.repeat(17), 'over 16 images'],
  ])('%j gets #2004, because %s', (text, cause) => {
    const error = thrownBy(() => shaderOf(assemble(text)));
    expect(error).toBeInstanceOf(ArgumentError);
    expect(error.message).toBe('Error #2004: One of the parameters is invalid.');
    expect(error.cause).toContain(cause);
  });

  test.each([
    [[], ArgumentError, 2004],
    [[0], EOFError, 2030],
    [[0xa4], EOFError, 2030],
    [SPECIMEN.slice(0, -1), EOFError, 2030],
    [[...SPECIMEN, 0x55], ArgumentError, 2004],
    [[...Buffer.from('<html>Not found</html>')], ArgumentError, 2004],
  ])('bytes %# get the error that Flash gives', (bytes, Kind, errorID) => {
    const error = thrownBy(() => shaderOf(bytes));
    expect([error instanceof Kind, error.errorID]).toEqual([true, errorID]);
  });

  test('any mutant is either read or refused with one of those errors', () => {
    const outcomes = new Set();
    const property = fc.property(mutants, (bytes) => {
      const error = thrownBy(() => shaderOf(bytes));
      outcomes.add(error?.errorID);
      expect(error ? error.errorID : 2004, String(error?.stack)).toBeOneOf([2004, 2030]);
    });
    fc.assert(property, { seed: 1, numRuns: process.env.SOAK ? 200_000 : 3000 });
    expect(outcomes).toEqual(new Set([undefined, 2004, 2030]));
  });
});

test('no name reaches the WGSL, or a prototype', () => {
  const kernel = (name) =>
    assemble(`kernel ${name}; meta string ${name} ${name}; image ${name} 4
      in float ${name} f0.x; meta string ${name} ${name}; out float4 ${name} f1
      sampleNearest f1 f0.xx ${name}`);
  const codeOf = (name) => translateBytecode(Uint8Array.from(kernel(name))).code;
  for (const name of ['}fn(){discard}/*', '__proto__', 'constructor', 'value', '色']) {
    expect(codeOf(name)).toBe(codeOf('a'));
    const { data } = shaderOf(kernel(name));
    expect(data).toBeInstanceOf(twips.ShaderData);
    expect(data[name]).toBeInstanceOf(twips.ShaderParameter);
    expect(data[name].value).toBe(null);
  }
});

describe('a shader that does not suit its use', () => {
  const start = (shader, target = new BitmapData(1, 1)) =>
    new ShaderJob(shader, target).start(true);
  const withValue = (value) => {
    const shader = shaderOf(assemble(`in bool flag i1.x; ${OUT}`));
    shader.data.flag.value = value;
    return shader;
  };
  const oneImage = shaderOf(assemble(`image src 4; ${OUT} sampleNearest f1 f0.xy src`));

  test.each([
    ['two channels', () => start(shaderOf(assemble('out float2 dst f1.xy'))), 2162],
    ['a sampled image missing', () => start(oneImage), 2164],
    ['a boolean for a value', () => start(withValue([true])), 2004],
    ['a sprite for a target', () => start(withValue([1]), new Shape()), 2004],
    ['a vector with no size', () => start(withValue([1]), []), 2004],
    [
      'a filter with no image',
      () => (new Shape().filters = [new ShaderFilter(withValue([1]))]),
      2167,
    ],
    ['a blend with one image', () => (new Shape().blendShader = oneImage), 2167],
    ['a blend with no code', () => (new Shape().blendShader = new Shader()), 2007],
  ])('%s', (_, action, errorID) => {
    expect(thrownBy(action)?.errorID).toBe(errorID);
  });
});

test('a page bundles the translator only if it uses Shader', async () => {
  const bundle = async (names) => {
    const { outputFiles } = await build({
      stdin: {
        contents: `export { ${names} } from './src/index.ts';`,
        resolveDir: join(import.meta.dirname, '../..'),
      },
      bundle: true,
      write: false,
      format: 'esm',
      external: ['*?raw'],
    });
    return outputFiles[0].text;
  };
  const drawing = 'createStage, Sprite, BitmapData, BlurFilter, GraphicsShaderFill';
  expect(await bundle(drawing)).not.toMatch(/_OutCoord|twips_atan2|twips_cover.*twips_main/s);
  expect(await bundle(`${drawing}, Shader`)).toContain('_OutCoord');
});
