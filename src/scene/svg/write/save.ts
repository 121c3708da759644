/**
 * Writes a scene as SVG. Transforms are worked into the points, since Flash stretches neither a
 * line's pen nor a filter with its object, and SVG does.
 */
import { Matrix } from '../../../geom/index.js';
import { GRADIENT_RADIUS } from '../../../graphics/gradient-lut.js';
import { strokeWidth } from '../../../graphics/stroke-width.js';
import { toTwips } from '../../../graphics/twips.js';
import { hexColor } from '../../code/languages.js';
import { checkedData } from '../../file/save.js';
import type { StoredLayer, StoredScene } from '../../file/schema.js';
import type { GradientFill, LayerFill, LayerLine } from '../../layer-data.js';
import { gradientMatrix } from '../../outline.js';
import type { SceneGraph } from '../../scene-graph.js';
import { CSS_BLEND_MODES } from '../blend-modes.js';
import { deviationOf } from '../blur.js';
import { product, rounded, scaling } from '../geometry.js';
import { filterPrimitives } from './filters.js';
import { escapeText, tag, unless, type Attributes } from './markup.js';
import { shapeOf } from './shapes.js';

/**
 * The text of an SVG file that draws the scene.
 * @throws RangeError naming any value that a scene file could not hold.
 */
export function saveSvg(scene: SceneGraph): string {
  return new SvgWriter(scene).write();
}

class SvgWriter {
  readonly #graph: SceneGraph;
  readonly #scene: StoredScene;
  readonly #definitions: string[][] = [];

  constructor(graph: SceneGraph) {
    this.#graph = graph;
    this.#scene = checkedData(graph);
  }

  write(): string {
    const { name, width, height, backgroundColor, layers } = this.#scene;
    const [root] = layers;
    // A root that only holds the other layers is the page itself.
    const isPage =
      root.visible &&
      root.alpha === 1 &&
      !this.#isFlattened(root) &&
      this.#maskOf(root) === undefined &&
      !shapeOf(root, new Matrix());
    const body = isPage ? this.#children(root, 1) : this.#layer(0, 1);
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
      'xmlns:sodipodi': 'http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
    };
    const lines = tag('svg', attributes, [
      `<title>${escapeText(name)}</title>`,
      ...(this.#definitions.length > 0 ? tag('defs', {}, this.#definitions.flat()) : []),
      ...tag('rect', { 'data-twips': 'page', width, height, fill: hexColor(backgroundColor, '#') }),
      ...body,
    ]);
    return `${lines.join('\n')}\n`;
  }

  /** Adds a definition, and returns the reference to it. */
  #define(name: string, attributes: Attributes, children: string[]): string {
    const id = `${name}${this.#definitions.length + 1}`;
    this.#definitions.push(tag(name, { id, ...attributes }, children));
    return `url(#${id})`;
  }

  #maskOf({ children }: StoredLayer): number | undefined {
    const { layers } = this.#scene;
    return children.find((child) => layers[child].mask && layers[child].visible);
  }

  /** Whether Flash fades the layer's branch as one picture, as SVG always does. */
  #isFlattened(layer: StoredLayer): boolean {
    const mask = this.#scene.layers[this.#maskOf(layer) ?? -1]?.mask ?? 'outline';
    return (
      !!(layer.bevel || layer.blur || layer.shadow) ||
      layer.blendMode !== 'normal' ||
      mask !== 'outline'
    );
  }

  #children({ children }: StoredLayer, fade: number): string[] {
    return children.flatMap((child) =>
      this.#scene.layers[child].mask ? [] : this.#layer(child, fade),
    );
  }

  /** @param fade The opacity that the layer's ancestors leave for each of its paints to apply. */
  #layer(index: number, fade: number): string[] {
    const layer = this.#scene.layers[index];
    const { name, visible, locked, blendMode, children, line, fill } = layer;
    const opacity = fade * layer.alpha;
    const isWhole = this.#isFlattened(layer) || (children.length === 0 && !(line && fill));
    const passed = isWhole ? 1 : opacity;
    const blend = CSS_BLEND_MODES[blendMode];
    const own: Attributes = {
      'inkscape:label': name,
      'data-name': name,
      'sodipodi:insensitive': locked ? 'true' : undefined,
      display: visible ? undefined : 'none',
      opacity: isWhole ? unless(1, opacity) : undefined,
      style: blend
        ? `mix-blend-mode:${blend}`
        : blendMode === 'layer'
          ? 'isolation:isolate'
          : undefined,
      filter: this.#filter(layer),
    };
    const matrix = this.#graph.getMatrixAt(index);
    const shape = shapeOf(layer, matrix);
    const outline = (extra: Attributes): string[] =>
      shape
        ? tag(shape[0], {
            ...extra,
            ...shape[1],
            ...this.#fill(layer, matrix, passed),
            ...this.#line(layer, matrix, passed),
          })
        : [];
    if (shape && children.length === 0) return outline(own);

    const content = [...outline({ 'data-name': name }), ...this.#children(layer, passed)];
    const masking = this.#masking(this.#maskOf(layer));
    if (content.length === 0) own['inkscape:groupmode'] = 'layer';
    // Flash masks before it filters, and SVG after.
    return masking && own.filter
      ? tag('g', own, tag('g', masking, content))
      : tag('g', { ...own, ...masking }, content);
  }

  /** The page, and around it as far as a filter can reach into it. */
  #region(padding: number): Attributes {
    const { width, height } = this.#scene;
    const edge = Math.ceil(padding);
    return { x: -edge, y: -edge, width: width + 2 * edge, height: height + 2 * edge };
  }

  #filter(layer: StoredLayer): string | undefined {
    const { bevel, blur, shadow } = layer;
    if (!(bevel || blur || shadow)) return undefined;
    const reach = [bevel, blur && { ...blur, distance: 0 }, shadow].reduce(
      (sum, filter) => sum + (filter ? 3 * deviationOf(filter) + Math.abs(filter.distance) : 0),
      0,
    );
    const attributes = {
      filterUnits: 'userSpaceOnUse',
      ...this.#region(reach),
      'color-interpolation-filters': 'sRGB',
      'data-twips': JSON.stringify({ bevel, blur, shadow }),
    };
    return this.#define('filter', attributes, filterPrimitives(layer));
  }

  #masking(index: number | undefined): Attributes | null {
    if (index === undefined) return null;
    const { mask } = this.#scene.layers[index];
    if (mask !== 'outline') {
      const attributes = {
        maskUnits: 'userSpaceOnUse',
        ...this.#region(0),
        style: `mask-type:${mask}`,
      };
      return { mask: this.#define('mask', attributes, this.#layer(index, 1)) };
    }
    const shapes = this.#graph
      .map((layer) => this.#graph.indexOf(layer), null, index)
      .flatMap((inner) => {
        const layer = this.#scene.layers[inner];
        const shape = layer.fill && shapeOf(layer, this.#graph.getMatrixAt(inner));
        return shape ? tag(shape[0], { ...shape[1], 'clip-rule': ruleOf(layer) }) : [];
      });
    return { 'clip-path': this.#define('clipPath', {}, shapes) };
  }

  #paint(
    property: string,
    paint: LayerFill,
    layer: StoredLayer,
    matrix: Matrix,
    fade: number,
  ): Attributes {
    const isSolid = paint.type === 'solid';
    return {
      [property]: isSolid ? hexColor(paint.color, '#') : this.#gradient(paint, layer, matrix),
      [`${property}-opacity`]: unless(1, fade * (isSolid ? paint.alpha : 1)),
    };
  }

  #fill(layer: StoredLayer, matrix: Matrix, fade: number): Attributes {
    if (!layer.fill) return { fill: 'none' };
    return { ...this.#paint('fill', layer.fill, layer, matrix, fade), 'fill-rule': ruleOf(layer) };
  }

  #line(layer: StoredLayer, matrix: Matrix, fade: number): Attributes {
    if (!layer.line) return {};
    const { thickness, color, alpha, gradient } = layer.line;
    const width = strokeWidth({ thickness: toTwips(thickness), scaleMode: 'normal' }, matrix, 1);
    return {
      ...this.#paint('stroke', gradient ?? { type: 'solid', color, alpha }, layer, matrix, fade),
      // Flash draws no line thinner than a pixel.
      'stroke-width': Math.max(width, 1),
      ...penOf(layer.line),
    };
  }

  #gradient(gradient: GradientFill, layer: StoredLayer, matrix: Matrix): string {
    const { type, stops, spread = 'pad', interpolation, focus = 0 } = gradient;
    const { a, b, c, d, tx, ty } = product(
      matrix,
      gradientMatrix(layer, gradient),
      scaling(GRADIENT_RADIUS),
    );
    const attributes = {
      gradientUnits: 'userSpaceOnUse',
      ...(type === 'linear'
        ? { x1: -1, y1: 0, x2: 1, y2: 0 }
        : { cx: 0, cy: 0, r: 1, fx: unless(0, focus) }),
      gradientTransform: `matrix(${[a, b, c, d, tx, ty].map((value) => rounded(value, 4)).join(' ')})`,
      spreadMethod: unless('pad', spread),
      'color-interpolation': unless('rgb', interpolation),
    };
    // Flash never gets past a stop at 255.
    const reached = stops.slice(0, stops.findIndex(({ ratio }) => ratio === 255) + 1 || undefined);
    const lines = reached.flatMap(({ color, alpha, ratio }) =>
      tag('stop', {
        offset: ratio / 255,
        'stop-color': hexColor(color, '#'),
        'stop-opacity': unless(1, alpha),
      }),
    );
    return this.#define(`${type}Gradient`, attributes, lines);
  }
}

function ruleOf({ winding }: StoredLayer): string | undefined {
  return winding === 'evenOdd' ? 'evenodd' : undefined;
}

function penOf({ caps, joints, miterLimit = 3 }: LayerLine): Attributes {
  return {
    'stroke-linecap': unless('none', caps),
    // Flash cuts a long miter off, as SVG 2 does by this word. Older readers take it for `miter`.
    'stroke-linejoin': joints === 'miter' ? 'miter-clip' : joints,
    'stroke-miterlimit': joints === 'miter' ? miterLimit : undefined,
  };
}
