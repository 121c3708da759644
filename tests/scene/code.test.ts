import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as twips from '../../src/index.js';
import {
  classNameOf,
  generateActionScript,
  generateTypeScript,
  SceneGraph,
  StrokeLayer,
} from '../../src/scene/index.js';
import { HOSTILE_NAMES, randomScenes } from './random-scenes.js';

/** Runs generated TypeScript, and returns an instance of its class. */
function instantiate(source) {
  const compilerOptions = { module: 'commonjs', target: 'es2022' };
  const { outputText, diagnostics } = ts.transpileModule(source, {
    compilerOptions,
    reportDiagnostics: true,
  });
  expect(diagnostics).toEqual([]);
  const exports = {};
  new Function('exports', 'require', outputText)(exports, () => twips);
  return new exports.default();
}

function namesWithin(object) {
  const children = Array.from({ length: object.numChildren ?? 0 }, (_, i) => object.getChildAt(i));
  return [object.name, ...children.flatMap(namesWithin)];
}

function face() {
  const scene = Object.assign(new SceneGraph(), { name: 'happy face' });
  scene.root.name = 'Head';
  const figures = [
    {
      type: 'ellipse',
      points: [
        { x: 8, y: 4 },
        { x: -8, y: -4.02 },
      ],
    },
  ];
  const eye = new StrokeLayer({ name: 'left eye', figures, blur: { blur: 3, quality: 2 } });
  eye.transform.x = 40;
  scene.addStroke(eye);
  return scene;
}

test('TypeScript reads as one class with a method for each layer', () => {
  expect(generateTypeScript(face())).toBe(`import { BlurFilter, Shape, Sprite } from 'twips';

export const settings = { width: 550, height: 400, backgroundColor: 0xffffff };

export default class HappyFace extends Sprite {
  readonly headLayer = new Sprite();
  readonly leftEyeLayer = new Shape();

  constructor() {
    super();
    this.addChild(this.drawHead(this.headLayer));
  }

  private drawHead(layer: Sprite): Sprite {
    layer.name = 'Head';
    layer.addChild(this.drawLeftEye(this.leftEyeLayer));
    return layer;
  }

  private drawLeftEye(layer: Shape): Shape {
    layer.name = 'left eye';
    layer.x = 40;
    layer.filters = [new BlurFilter(3, 3, 2)];
    const g = layer.graphics;
    g.lineStyle(2, 0x000000);
    g.drawEllipse(-8, -4, 16, 8);
    return layer;
  }
}
`);
});

test('ActionScript declares its stage and its types', () => {
  const source = generateActionScript(face());
  expect(source).toContain('[SWF(width="550", height="400", backgroundColor="#ffffff")]');
  expect(source).toContain('public class HappyFace extends Sprite {');
  expect(source).toContain('private function drawLeftEye(layer:Shape):Shape {');
  expect(source).toContain('import flash.filters.BlurFilter;');
});

test('exactly the classes that are used are imported', () => {
  const isExact = (scene) => {
    scene.name = 'Mine';
    scene.apply((layer) => (layer.name = 'a'));
    for (const source of [generateTypeScript(scene), generateActionScript(scene)]) {
      const start = source.search(/export const|\[SWF/);
      const classesIn = (text) =>
        new Set(text.match(/\b[A-Z]\w+/g).filter((word) => word in twips));
      expect(classesIn(source.slice(0, start))).toEqual(classesIn(source.slice(start)));
    }
  };
  fc.assert(fc.property(randomScenes(), isExact), { seed: 1, numRuns: 50 });
});

test('any names give distinct members, and come back as they were', () => {
  const names = fc.array(
    fc.oneof(fc.constantFrom(...HOSTILE_NAMES), fc.string(), fc.string({ unit: 'binary' })),
  );
  const staysText = (layerNames) => {
    const scene = Object.assign(new SceneGraph(), { name: layerNames[0] ?? '' });
    for (const name of layerNames) scene.addStroke(new StrokeLayer({ name }));
    const source = generateTypeScript(scene);
    const sprite = instantiate(source);
    expect(namesWithin(sprite.getChildAt(0))).toEqual(scene.map(({ name }) => name));
    const members = [sprite, Object.getPrototypeOf(sprite)].flatMap(Object.getOwnPropertyNames);
    const plain = new twips.Sprite();
    expect(new Set(members.filter((member) => !(member in plain))).size).toBe(2 * scene.length);
    expect(source + generateActionScript(scene)).not.toMatch(/<\/|\u2028/);
  };
  const examples = [[[...HOSTILE_NAMES, ...HOSTILE_NAMES]]];
  fc.assert(fc.property(names, staysText), {
    seed: 2,
    numRuns: process.env.SOAK ? 2000 : 30,
    examples,
  });
});

test.each([
  ['', 'Scene'],
  ["Zoë's café!", 'ZoesCafe'],
  ['3 moons', 'Scene3Moons'],
  ['sprite', 'SpriteScene'],
  ['math', 'MathScene'],
  ['../../x', 'X'],
])('a scene named "%s" is the class %s', (name, className) =>
  expect(classNameOf(name)).toBe(className),
);

test('a value that is not what its field allows never reaches the code', () => {
  for (const bad of [NaN, '0; alert(1)']) {
    const scene = face();
    scene.root.transform.x = bad;
    expect(() => generateTypeScript(scene)).toThrow(/layers\[0\]\.transform\.x must be a number/);
  }
});
