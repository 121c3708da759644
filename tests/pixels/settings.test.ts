import { describe, expect, test } from 'vitest';
import { byteArrayOf } from '../../src/platform/utils/byte-array.js';
import * as twips from '../../src/index.js';

const { BitmapData, Point, Rectangle, Shader, ShaderFilter, Shape } = twips;
const { BevelFilter, BlurFilter, ConvolutionFilter, DropShadowFilter, GlowFilter } = twips;

describe('filters', () => {
  test('numbers are stored as Flash stores them', () => {
    const filter = new DropShadowFilter(4, 400, 0x12345678, 0.5, 300, -1, 1.3, 20);
    expect(filter).toMatchObject({
      angle: 40,
      color: 0x345678,
      alpha: 127 / 255,
      blurX: 255,
      blurY: 0,
      strength: 332 / 256,
      quality: 15,
    });
    expect(new ConvolutionFilter(0, 0, null, 1, 0.1).bias).toBe(Math.fround(0.1));
  });

  test('matrices are padded with zeros, and handed out as copies', () => {
    const filter = new twips.ColorMatrixFilter([2]);
    filter.matrix[1] = 5;
    expect(filter.matrix).toEqual([2, ...new Array(19).fill(0)]);
    expect(new ConvolutionFilter(2, 2, [1]).matrix).toEqual([1, 0, 0, 0]);
  });

  const stops = [
    [1, 2],
    [0, 1],
    [3, 4],
  ];
  test.each([
    ['BlurFilter', 'blurX blurY quality', [1, 2, 3]],
    [
      'GlowFilter',
      'color alpha blurX blurY strength quality inner knockout',
      [7, 0.2, 1, 2, 3, 4, true, true],
    ],
    [
      'DropShadowFilter',
      'distance angle color alpha blurX blurY strength quality inner knockout hideObject',
      [9, 8, 7, 0.2, 1, 2, 3, 4, true, false, true],
    ],
    [
      'BevelFilter',
      'distance angle highlightColor highlightAlpha shadowColor shadowAlpha blurX blurY strength quality type knockout',
      [9, 8, 7, 0.2, 6, 0.4, 1, 2, 3, 5, 'outer', true],
    ],
    [
      'GradientGlowFilter',
      'distance angle colors alphas ratios blurX blurY strength quality type knockout',
      [9, 8, ...stops, 1, 2, 3, 5, 'full', true],
    ],
    [
      'GradientBevelFilter',
      'distance angle colors alphas ratios blurX blurY strength quality type knockout',
      [9, 8, ...stops, 1, 2, 3, 5, 'outer', true],
    ],
    [
      'ConvolutionFilter',
      'matrixX matrixY matrix divisor bias preserveAlpha clamp color alpha',
      [2, 1, [3, 4], 5, 6, false, false, 7, 0.2],
    ],
    [
      'DisplacementMapFilter',
      'mapBitmap mapPoint componentX componentY scaleX scaleY mode color alpha',
      [new BitmapData(1, 1), new Point(1, 2), 4, 8, 5, 6, 'color', 7, 0.2],
    ],
  ])('a clone of a %s has its arguments', (name, fields, args) => {
    const clone = new twips[name](...args).clone();
    expect(clone).toBeInstanceOf(twips[name]);
    expect(fields.split(' ').map((field) => clone[field])).toEqual(args);
  });

  test.each([
    [new BlurFilter(), [-2, -2, 104, 204]],
    [new BlurFilter(8, 1, 3), [-11, 0, 122, 200]],
    [new BlurFilter(8, 8, 0), [0, 0, 100, 200]],
    [new DropShadowFilter(), [0, 0, 104, 204]],
    [new GlowFilter(0, 1, 6, 6, 2, 1, true), [0, 0, 100, 200]],
    [new BevelFilter(), [0, 0, 100, 200]],
    [new ConvolutionFilter(3, 3), [-1, -1, 102, 202]],
  ])('generateFilterRect, case %#', (filter, expected) => {
    const rect = new BitmapData(1, 1).generateFilterRect(new Rectangle(0, 0, 100, 200), filter);
    expect(rect).toEqual(new Rectangle(...expected));
  });

  test('a glow needs a bitmap with alpha', () => {
    const opaque = new BitmapData(1, 1, false);
    expect(() => opaque.applyFilter(opaque, opaque.rect, new Point(), new GlowFilter())).toThrow(
      '#2077',
    );
  });
});

describe('shader source', () => {
  const MAIN = 'fn evaluatePixel(coord: vec2f) -> vec4f { return vec4f(); }';
  const DECLARED = `
    // @parameter var commented: f32;
    /* /* nested */ @input var hidden: Image; */
    @parameter(minValue = 0, maxValue = 1e2, description = "How far; see http://a (b)")
    var radius: f32 = 40;
    @parameter(maxValue = vec2f(9, 8)) var centre: vec2<f32> = vec2f(-.5);
    @parameter var flags: vec2<bool> = vec2(true, false);
    @parameter var steps: i32 = 0x1f;
    @parameter var turn: mat2x2f;
    @input var src: Image;
    @input(channels = 1) var heights: Image;
    ${MAIN}`;

  test.each([
    ['a string', DECLARED],
    [
      'bytes with a byte-order mark and CRLF',
      byteArrayOf(new TextEncoder().encode(`\ufeff${DECLARED.replaceAll('\n', '\r\n')}`)),
    ],
    ['a string with bare CRs', DECLARED.replaceAll('\n', '\r')],
  ])('the declarations in %s become data', (_name, code) => {
    const { data } = new Shader(code);
    expect(Object.keys(data).sort().join()).toBe('centre,flags,heights,radius,src,steps,turn');
    expect(data.radius).toMatchObject({
      index: 0,
      type: 'float',
      value: [40],
      defaultValue: [40],
      minValue: [0],
      maxValue: [100],
      description: 'How far; see http://a (b)',
    });
    expect(data.centre).toMatchObject({ type: 'float2', value: [-0.5, -0.5], maxValue: [9, 8] });
    expect(data.flags).toMatchObject({ type: 'bool2', value: [true, false] });
    expect(data.steps).toMatchObject({ type: 'int', value: [31] });
    expect(data.turn).toMatchObject({ index: 4, type: 'matrix2x2', value: [0, 0, 0, 0] });
    expect(data.heights).toMatchObject({ index: 1, channels: 1, input: null });
  });

  test.each([
    ['@parameter let x: f32;', 'line 2:1: expected "@parameter var name: type;"'],
    ['  @parameter var x: u32;', 'line 2:3: a parameter is an f32'],
    ['@parameter var x: f32 = sin(1) * 2;', 'must be a literal f32'],
    ['@parameter var x: f32 = sin(1);', 'must be a literal f32'],
    ['@parameter var x: vec3f = vec3f(1, 2);', 'must be a literal vec3f'],
    ['@parameter(min) var x: f32;', 'expected "name = value"'],
    ['@input var x: Image;\n@parameter var x: f32;', 'line 3:1: "x" is declared twice'],
    [
      [...'abcdefghijklmnopq'].map((name) => `@input var ${name}: Image;`).join('\n'),
      'line 18:1: a shader has at most 16 inputs',
    ],
  ])('%j is refused at its line', (line, message) => {
    expect(() => new Shader(`\n${line}\n${MAIN}`)).toThrow(message);
  });

  test('other things than WGSL are named', () => {
    expect(() => new Shader('<languageVersion: 1.0;> kernel K {}')).toThrow('compiled .pbj');
    expect(() => new Shader('')).toThrow('fn evaluatePixel');
  });

  test('missing and ill-formed values are refused when the shader is used', () => {
    const shader = new Shader(`@input var src: Image; @parameter var x: f32; ${MAIN}`);
    const fill = () => new Shape().graphics.beginShaderFill(shader);
    expect(fill).toThrow('The Shader input src is missing');
    Object.assign(shader.data.src, { input: [1, 2, 3], width: 1, height: 1 });
    expect(fill).toThrow('does not have enough data');
    shader.data.x.value = 3;
    expect(fill).toThrow('shader.data.x.value = [0]');
    expect(() => (new Shape().filters = [new ShaderFilter(new Shader(MAIN))])).toThrow('#2167');
  });
});
