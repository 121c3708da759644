// Running Pixel Bender kernels. Expected values come from arithmetic, or from Flash's captures.
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';
import { assemble, mutants } from './support.js';

const page = usePage();
beforeAll(() =>
  page.run(async ({ ByteArray, Shader }) => {
    await kit.acquireGpu();
    globalThis.shaderOf = (bytes) => {
      const code = new ByteArray();
      for (const byte of bytes) code.writeByte(byte);
      return new Shader(code);
    };
  }),
);

const HEAD = 'in float2 _OutCoord f0.xy; out float4 dst f1;';

describe('every opcode', () => {
  const A = [0.75, -2.5, 3, 1.5];
  const B = [0.5, 2, -2, 1.5];
  const each = (f) => A.map((a, i) => f(a, B[i]));
  const viaInts = (text) => `${text}; intToFloat f1 i1`;
  const flags = (text) => `${text}; intToFloat f1 i0`;
  const at = (...values) => [...values, ...A.slice(values.length)];
  const onHalf = (name, f = Math[name]) => [`${name} f1.x f2.x`, at(f(0.5))];

  // f1 starts as A and f2 as B; i1 as 7, -7, 12, 0 and i2 as 2, 2, 10, 0. f4 and f8 are matrices.
  const CASES = [
    ['nop', A],
    ['add f1 f2', each((a, b) => a + b)],
    ['sub f1 f2', each((a, b) => a - b)],
    ['mul f1 f2', each((a, b) => a * b)],
    ['div f1 f2', each((a, b) => a / b)],
    ['rcp f1 f2', each((_, b) => 1 / b)],
    ['atan2 f1 f2', each(Math.atan2)],
    ['load f1.xy 0; atan2 f1.xy f2.xz', at(0, Math.PI)],
    ['pow f1 f2', each(Math.pow)],
    ['load f1.xz 0; load f3.x 0; load f3.yz 3; pow f1.xyz f3.xyz', at(1, -15.625, 0)],
    ['mod f1 f2', [0.25, 1.5, -1, 0]],
    ['min f1 f2', each(Math.min)],
    ['max f1 f2', each(Math.max)],
    ['step f1 f2', [0, 1, 0, 1]],
    ...'sin cos tan asin acos atan exp log log2 sqrt'.split(' ').map((name) => onHalf(name)),
    onHalf('exp2', (x) => 2 ** x),
    onHalf('rsqrt', (x) => x ** -0.5),
    ...'abs sign floor ceil'.split(' ').map((name) => [`${name} f1 f1`, A.map(Math[name])]),
    ['load f1.x NaN; load f1.y -Infinity; sign f1.xy f1.xy', at(0, -1)],
    ['fract f1 f1', [0.75, 0.5, 0, 0.5]],
    ['mov f1 f1.wzyx', A.toReversed()],
    ['mov f1.yw f2.zx', [0.75, -2, 3, 0.5]],
    [viaInts('floatToInt i1 f1'), [1, -2, 3, 2]],
    [viaInts('div i1.xyz i2.xyz'), [3, -3, 1, 0]],
    [viaInts('mul i1 i2; load i1.w -70000'), [14, -14, 120, -70000]],
    ['matTimesVec f1.xy f4:2', at(0.75 * 1 - 2.5 * 3, 0.75 * 2 - 2.5 * 4)],
    ['vecTimesMat f1.xy f4:2', at(0.75 * 1 - 2.5 * 2, 0.75 * 3 - 2.5 * 4)],
    ['matTimesVec f1.xyz f8:3', at(11.75, 13, 14.25)],
    ['matTimesMat f1:2 f4:2', [-6.75, -8.5, 7.5, 12]],
    ['mov f12:3 f8:3; add f12:3 f8:3; mov f1.xyz f14.xyz', at(14, 16, 18)],
    [
      'mov f12 f2; mov f15 f2; load f13 0; load f14 0; matTimesVec f1 f12:4',
      B.map((b) => 2.25 * b),
    ],
    ['normalize f1.xy f2.yz', at(Math.SQRT1_2, -Math.SQRT1_2)],
    ['length f1.x f2.xyz', at(Math.hypot(0.5, 2, 2))],
    ['distance f1.xy f2.xy', at(Math.hypot(0.25, 4.5))],
    ['dot f1.xyz f2.xyz', at(0.375 - 5 - 6)],
    ['cross f1.xyz f2.xyz', at(-1, 3, 2.75)],
    [flags('equal f1 f2'), [0, 0, 0, 1]],
    [flags('notEqual i1 i2'), [1, 1, 1, 0]],
    [flags('less f1 f2'), [0, 1, 0, 0]],
    [flags('lessOrEqual f1 f2'), [0, 1, 0, 1]],
    [viaInts('not i1 i2'), [-3, -3, -11, -1]],
    [viaInts('and i1 i2'), [2, 0, 8, 0]],
    [viaInts('or i1 i2'), [7, -5, 14, 0]],
    [viaInts('xor i1 i2'), [5, -5, 6, 0]],
    ['load i3.x 1; select f1.xy i3.x f2.xy f2.zw; select f1.z i2.x f2.x f2.y', at(0.5, 2, 2)],
    ['if i2.x; if i2.w; load f1.x 1; else; load f1.y 2; end; else; load f1 9; end', at(0.75, 2)],
    [viaInts('load f2.w 0; floatToBool i1 f2'), [1, 1, 1, 0]],
    ['boolToFloat f1.x i2.x', at(0)],
    [viaInts('intToBool i1.x i2.z; boolToInt i1.y i2.x'), [10, 2, 12, 0]],
    ['allEqual f1.zw f2.zw; intToFloat f1.x i0.x; allEqual f2 f2; intToFloat f1.y i0.x', at(0, 1)],
    ['anyNotEqual f1.zw f2.zw; intToFloat f1.x i0.x', at(1)],
    [viaInts('any i1.x i2.zw; all i1.y i2.zw; all i1.z i2.xy'), [1, 0, 1, 0]],
    [`${'if i2.w; else;'.repeat(200)} load f1.x 5; ${'end;'.repeat(200)}`, at(5)],
  ];
  let results;

  // One kernel holds them all, a case to each pixel, so that there is one compilation.
  beforeAll(async () => {
    const cases = CASES.map(([text], i) => `equal f0.x ${i + 0.5}; if i0.x; ${text}; end`);
    const bytes = assemble(`${HEAD}
      in float4 a f20; in float4 b f2; in int4 i i1; in int4 j i2
      in float2x2 small f4:2; in float3x3 large f8:3; mov f1 f20; ${cases.join('\n')}`);
    const values = { a: A, b: B, i: [7, -7, 12], j: [2, 2, 10.9], small: [1, 2, 3, 4] };
    results = await page.run(
      ({ ShaderJob }, bytes, values, count) => {
        const shader = shaderOf(bytes);
        for (const name in values) shader.data[name].value = values[name];
        const job = new ShaderJob(shader, [], count, 1);
        job.start(true);
        return job.target;
      },
      bytes,
      { ...values, large: [1, 2, 3, 4, 5, 6, 7, 8, 9] },
      CASES.length,
    );
  });

  test.each(CASES.map(([text, expected], i) => [text.slice(0, 60), expected, i]))(
    '%s',
    (_, expected, i) => {
      const near = expected.map((value) => expect.closeTo(value, 2.7));
      expect(results.slice(4 * i, 4 * i + 4)).toEqual(near);
    },
  );
});

test('every mutant that is read also compiles', async () => {
  const kernels = fc.sample(mutants, { seed: 2, numRuns: process.env.SOAK ? 5000 : 60 });
  const ran = await page.run(({ BitmapData, ShaderJob }, kernels) => {
    const bitmap = new BitmapData(1, 1);
    return kernels.filter((bytes) => {
      try {
        const shader = shaderOf(bytes);
        for (const member of Object.values(shader.data)) if (member.channels) member.input = bitmap;
        new ShaderJob(shader, bitmap).start(true);
        return true;
      } catch (error) {
        if (!error.errorID) throw error;
      }
    }).length;
  }, kernels);
  // A compiler's complaint would have been an uncaught error, which fails the call.
  expect(ran).toBeGreaterThan(15);
});

describe('ShaderJob', () => {
  const COPY = assemble(`${HEAD} image src 4; in float2 shift f0.zw; add f0.xy f0.zw
    sampleNearest f1 f0.xy src`);

  test('floats pass through bit for bit, at any width, as little-endian bytes', async () => {
    const result = await page.run(({ ByteArray, ShaderJob }, bytes) => {
      const shader = shaderOf(bytes);
      const input = Array.from({ length: 40_000 }, (_, i) => Math.fround(Math.tan(i) * 1e9));
      Object.assign(shader.data.src, { input, width: 10_000, height: 1 });
      const packed = new ByteArray();
      new ShaderJob(shader, packed, 10_000, 1).start(true);
      shader.data.src.input = packed;
      const output = [];
      new ShaderJob(shader, output, 10_000, 1).start(true);
      packed.endian = 'littleEndian';
      packed.position = 4;
      return [output.join() === input.join(), packed.length, packed.readFloat() === input[1]];
    }, COPY);
    expect(result).toEqual([true, 160_000, true]);
  });

  test('three channels make three floats a pixel, and 16 inputs can be mixed', async () => {
    const tracks = Array.from({ length: 16 }, (_, i) => `t${i}`);
    const bytes = assemble(`in float2 _OutCoord f0.xy; out float3 dst f1.xyz; mov f1.yz f0.xy
      ${tracks.map((t) => `image ${t} 1; sampleNearest f2.x f0.xy ${t}; add f1.x f2.x;`).join('')}`);
    const output = await page.run(({ ShaderJob }, bytes) => {
      const shader = shaderOf(bytes);
      for (let i = 0; i < 16; i++) {
        Object.assign(shader.data[`t${i}`], { input: [i, -1], width: 1, height: 2 });
      }
      const job = new ShaderJob(shader, [], 1, 2);
      return (job.start(true), job.target);
    }, bytes);
    expect(output).toEqual([120, 0.5, 0.5, -16, 0.5, 1.5]);
  });

  test('a bitmap can be its own input, whose edge pixels go on for ever', async () => {
    const colors = await page.run(({ BitmapData, ShaderJob }, bytes) => {
      const bitmap = new BitmapData(3, 1);
      bitmap.setVector(bitmap.rect, [0xff0000ff, 0x80ff0000, 0xff00ff00]);
      const shader = shaderOf(bytes);
      shader.data.src.input = bitmap;
      shader.data.shift.value = [1, 5];
      new ShaderJob(shader, bitmap).start(true);
      return [...bitmap.getVector(bitmap.rect)];
    }, COPY);
    expect(colors).toEqual([0x80ff0000, 0xff00ff00, 0xff00ff00]);
  });

  test('background jobs end in order, with the values that they started with', async () => {
    const log = await page.run(async ({ BitmapData, Shader, ShaderJob }) => {
      const shader = new Shader(`@parameter var red: f32;
        fn evaluatePixel(coord: vec2f) -> vec4f { return vec4f(red, coord, 1); }`);
      const log = [];
      const start = (red, target) => {
        const job = new ShaderJob(shader, target, 1, 1);
        job.addEventListener('complete', ({ vector, bitmapData }) =>
          log.push([job.progress, vector ?? bitmapData.getPixel(0, 0) >> 16]),
        );
        shader.data.red.value = [red];
        return (job.start(), job);
      };
      const jobs = [start(-3, []), start(0, []), start(1, new BitmapData(1, 1, false, 0))];
      jobs[1].cancel();
      log.push([jobs[0].progress, [...jobs[0].target]]);
      await new Promise((resolve) => jobs[2].addEventListener('complete', resolve));
      return [...log, jobs[1].target];
    });
    expect(log).toEqual([[0, []], [1, [-3, 0.5, 0.5, 1]], [1, 255], []]);
  });
});

describe('on the stage', () => {
  test('a fill and a line; colour is premultiplied, and cut down to its alpha', async () => {
    const bytes = assemble(`${HEAD} mov f1.x f0.x; div f1.x 127.5; load f1.y 1; load f1.w 0.6`);
    const picture = await page.draw(
      ({ Shape }, stage, bytes) => {
        const { graphics } = stage.addChild(new Shape());
        graphics.beginShaderFill(shaderOf(bytes));
        graphics.drawRect(0, 0, 32, 8);
        graphics.endFill();
        graphics.lineStyle(4);
        graphics.lineShaderStyle(shaderOf(bytes));
        graphics.moveTo(0, 20);
        graphics.lineTo(32, 20);
      },
      { backgroundColor: 0 },
      bytes,
    );
    expect([picture.rgb(10, 4), picture.rgb(20, 20)]).toEqual([
      [21, 153, 0],
      [41, 153, 0],
    ]);
  });

  test('a filter sees nothing beyond its source, and applyFilter gives it all of that', async () => {
    const bytes = assemble(`${HEAD} image src 4; sub f0.x 1; sampleNearest f1 f0.xy src`);
    const result = await page.run(({ BitmapData, Point, Rectangle, ShaderFilter }, bytes) => {
      const filter = new ShaderFilter(shaderOf(bytes));
      const [source, target] = [new BitmapData(3, 1, true, 0x80ff0000), new BitmapData(4, 1)];
      const corner = new Rectangle(0, 0, 1, 1);
      target.applyFilter(source, corner, new Point(), filter);
      return [source.generateFilterRect(corner, filter).width, ...target.getVector(target.rect)];
    }, bytes);
    expect(result).toEqual([3, 0, 0x80ff0000, 0x80ff0000, 0xffffffff]);
  });

  const MEAN = assemble(`${HEAD} image under 4; image over 4
    sampleNearest f1 f0.xy under; sampleNearest f2 f0.xy over; add f1 f2; mul f1 0.5`);

  test("a blend shader's result replaces the backdrop, within the object's bounds", async () => {
    const picture = await page.draw(
      (_, stage, bytes) => {
        kit.rect(stage, 0x0000c8, [0, 0, 32, 32]);
        const top = kit.rect(stage, 0xc80000, [8, 8, 8, 8], { blendShader: shaderOf(bytes) });
        kit.rect(stage, 0xc80000, [20, 20, 8, 8], { blendShader: shaderOf(bytes), alpha: 0.5 });
        stage.render();
        // The shader outlasts a change of mode, and a partial repaint sees the same backdrop.
        Object.assign(top, { blendMode: 'normal' }).blendMode = 'shader';
        kit.rect(stage, 0xffffff, [0, 0, 2, 2]);
      },
      {},
      MEAN,
    );
    const colors = [7, 8, 15, 16, 24].map((at) => picture.hex(at, at));
    expect(colors).toEqual([0x0000c8, 0x640064, 0x640064, 0x0000c8, 0x320064]);
  });

  test('a blend shader in WGSL has straight colour, its own coordinates and live inputs', async () => {
    const picture = await page.draw(({ BitmapData, Shader }, stage) => {
      const shader =
        new Shader(`@input var under: Image; @input var over: Image; @input var extra: Image;
        fn evaluatePixel(coord: vec2f) -> vec4f {
          return vec4f(sampleNearest(over, coord).r, coord.x / 127.5, sampleNearest(extra, coord).b, 1);
        }`);
      const extra = (shader.data.extra.input = new BitmapData(8, 8, false, 0));
      kit.rect(stage, 0xff0000, [10, 10, 8, 8], { blendShader: shader, alpha: 0.5 });
      stage.render();
      extra.fillRect(extra.rect, 0x000033);
    });
    expect(picture.rgb(13, 13)).toEqual([255, 7, 0x33]);
  });
});
