import { checkedData } from '../file/save.js';
import type { StoredLayer } from '../file/schema.js';
import {
  identityTransform,
  luminanceToAlpha,
  type GradientFill,
  type Ink,
  type LayerFill,
  type LayerLine,
} from '../layer-data.js';
import { gradientBox, pathCalls } from '../outline.js';
import type { SceneGraph } from '../scene-graph.js';
import { actionScript, hexColor, typeScript, type Language } from './languages.js';
import { classNameOf, memberNames, stringLiteral, type MemberNames } from './names.js';

/**
 * A scene as a TypeScript module, whose default export is a `Sprite` with a field for each layer.
 * @throws RangeError naming any value that a scene file could not hold.
 */
export function generateTypeScript(scene: SceneGraph): string {
  return new ClassWriter(typeScript()).write(scene);
}

/**
 * A scene as an ActionScript 3 document class, to be saved under the name that `classNameOf` gives.
 * @throws RangeError naming any value that a scene file could not hold.
 */
export function generateActionScript(scene: SceneGraph): string {
  return new ClassWriter(actionScript()).write(scene);
}

/** Writes the statements that both languages share, and notes the classes that they mention. */
class ClassWriter {
  readonly #language: Language;
  readonly #imports = new Set(['Sprite']);
  readonly #names = new Map<number, MemberNames>();

  constructor(language: Language) {
    this.#language = language;
  }

  write(graph: SceneGraph): string {
    // Only checked data is written, so that whatever is not a name is a number or a known word.
    const scene = checkedData(graph);
    const order = graph.map((layer) => graph.indexOf(layer));
    memberNames(order.map((index) => scene.layers[index].name)).forEach((names, i) =>
      this.#names.set(order[i], names),
    );
    const members = order.map((index) => {
      const layer = scene.layers[index];
      const type = this.#use(layer.children.length > 0 ? 'Sprite' : 'Shape');
      return { ...this.#names.get(index)!, type, body: this.#methodBody(layer, scene.layers) };
    });
    const lines = this.#language.write({
      scene,
      name: classNameOf(scene.name),
      imports: [...this.#imports].sort(),
      fields: members.map(({ field, type }) => ({ name: field, type })),
      constructorBody: [`${this.#language.self}addChild(${this.#drawn(0)});`],
      methods: members.map(({ method, type, body }) => ({ name: method, type, body })),
    });
    return `${lines.join('\n')}\n`;
  }

  #use(type: string): string {
    this.#imports.add(type);
    return type;
  }

  #local(name: string, type: string, value: string): string {
    if (this.#language.infersTypes) return `const ${name} = ${value};`;
    return `var ${name}:${this.#use(type)} = ${value};`;
  }

  #constant(type: string, value: string): string {
    return `${this.#use(type)}.${value.replace(/[A-Z]+/, '_$&').toUpperCase()}`;
  }

  /** The expression that draws the layer at `index` and gives its display object. */
  #drawn(index: number): string {
    const { field, method } = this.#names.get(index)!;
    const { self } = this.#language;
    return `${self}${method}(${self}${field})`;
  }

  #methodBody(layer: StoredLayer, layers: StoredLayer[]): string[] {
    const { name, transform, alpha, visible, blendMode, children } = layer;
    const mask = children.find((child) => layers[child].mask && layers[child].visible);
    const assumed: Record<string, unknown> = { ...identityTransform(), alpha: 1, visible: true };
    return [
      `layer.name = ${stringLiteral(name, this.#language.quote)};`,
      ...Object.entries({ ...transform, alpha, visible })
        .filter(([key, value]) => value !== assumed[key])
        .map(([key, value]) => `layer.${key} = ${value};`),
      ...(blendMode === 'normal'
        ? []
        : [`layer.blendMode = ${this.#constant('BlendMode', blendMode)};`]),
      ...this.#filters(layer),
      ...this.#drawing(layer),
      ...children.map((child) => `layer.addChild(${this.#drawn(child)});`),
      ...(mask === undefined ? [] : this.#masking(mask, layers[mask])),
      'return layer;',
    ];
  }

  #masking(index: number, { mask }: StoredLayer): string[] {
    const field = this.#language.self + this.#names.get(index)!.field;
    const caching = ['layer.cacheAsBitmap = true;', `${field}.cacheAsBitmap = true;`];
    return [`layer.mask = ${field};`, ...(mask === 'outline' ? [] : caching)];
  }

  #filters({ bevel, blur, shadow, mask }: StoredLayer): string[] {
    const filters: string[] = [];
    const add = (type: string, ...args: unknown[]): void =>
      void filters.push(`new ${this.#use(type)}(${args.join(', ')})`);
    if (bevel) {
      const { distance, angle, blur, strength, quality } = bevel;
      add(
        'BevelFilter',
        distance,
        angle,
        ink(bevel.highlight),
        ink(bevel.shadow),
        blur,
        blur,
        strength,
        quality,
      );
    }
    if (blur) add('BlurFilter', blur.blur, blur.blur, blur.quality);
    if (shadow) {
      const { distance, angle, blur, strength, quality, inner } = shadow;
      add('DropShadowFilter', distance, angle, ink(shadow), blur, blur, strength, quality, inner);
    }
    if (mask === 'luminance') add('ColorMatrixFilter', `[${luminanceToAlpha().join(', ')}]`);
    if (filters.length < 2) return filters.map((filter) => `layer.filters = [${filter}];`);
    const items = filters.map(
      (filter, i) => `${this.#language.indent}${filter}${i < filters.length - 1 ? ',' : ''}`,
    );
    return ['layer.filters = [', ...items, '];'];
  }

  #drawing(layer: StoredLayer): string[] {
    const calls = pathCalls(layer);
    if (calls.length === 0) return [];
    const trace = (pen: string): string[] =>
      calls.map(([method, ...args]) => `${pen}.${method}(${args.join(', ')});`);
    const { line, fill } = layer;
    return [
      this.#local('g', 'Graphics', 'layer.graphics'),
      ...(line ? [this.#lineStyle(line)] : []),
      ...(line?.gradient
        ? this.#gradient('lineGradientStyle', 'lineBox', layer, line.gradient)
        : []),
      ...(fill ? this.#beginFill(layer, fill) : []),
      ...(layer.winding === 'evenOdd'
        ? trace('g')
        : [
            this.#local('path', 'GraphicsPath', `new ${this.#use('GraphicsPath')}()`),
            ...trace('path'),
            `g.drawPath(path.commands${this.#language.notNull}, path.data${this.#language.notNull}, ${this.#constant('GraphicsPathWinding', 'nonZero')});`,
          ]),
      ...(fill ? ['g.endFill();'] : []),
    ];
  }

  #lineStyle(line: LayerLine): string {
    const { thickness, caps, joints, miterLimit } = line;
    if (caps === 'round' && joints === 'round')
      return `g.lineStyle(${thickness}, ${shortInk(line)});`;
    const styles = [
      this.#constant('LineScaleMode', 'normal'),
      this.#constant('CapsStyle', caps),
      this.#constant('JointStyle', joints),
      ...(joints === 'miter' && miterLimit !== undefined ? [miterLimit] : []),
    ];
    return `g.lineStyle(${thickness}, ${ink(line)}, false, ${styles.join(', ')});`;
  }

  #beginFill(layer: StoredLayer, fill: LayerFill): string[] {
    if (fill.type === 'solid') return [`g.beginFill(${shortInk(fill)});`];
    return this.#gradient('beginGradientFill', 'box', layer, fill);
  }

  #gradient(method: string, box: string, layer: StoredLayer, fill: GradientFill): string[] {
    const { matrix, spread = 'pad', interpolation = 'rgb', focus = 0 } = fill;
    const [width, height, , x, y] = gradientBox(layer, fill.angle);
    const radians = fill.angle === 0 ? '0' : `(${fill.angle} * Math.PI) / 180`;
    const columns = [
      fill.stops.map(({ color }) => hexColor(color, '0x')),
      fill.stops.map(({ alpha }) => alpha),
      fill.stops.map(({ ratio }) => ratio),
    ].map((column) => `[${column.join(', ')}]`);
    const args = [this.#constant('GradientType', fill.type), ...columns, box];
    const needed = focus !== 0 ? 3 : interpolation !== 'rgb' ? 2 : spread !== 'pad' ? 1 : 0;
    if (needed > 0) args.push(this.#constant('SpreadMethod', spread));
    if (needed > 1) args.push(this.#constant('InterpolationMethod', interpolation));
    if (needed > 2) args.push(`${focus}`);
    return [
      this.#local(box, 'Matrix', `new ${this.#use('Matrix')}()`),
      ...(matrix
        ? [
            `${box}.createGradientBox(2, 2, 0, -1, -1);`,
            `${box}.concat(new Matrix(${[matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty].join(', ')}));`,
          ]
        : [`${box}.createGradientBox(${width}, ${height}, ${radians}, ${x}, ${y});`]),
      `g.${method}(${args.join(', ')});`,
    ];
  }
}

function ink({ color, alpha }: Ink): string {
  return `${hexColor(color, '0x')}, ${alpha}`;
}

/** For the last arguments of a call, where full opacity goes without saying. */
function shortInk(paint: Ink): string {
  return paint.alpha === 1 ? hexColor(paint.color, '0x') : ink(paint);
}
