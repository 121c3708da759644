import { identityTransform, type LayerData } from '../layer-data.js';
import type { SceneGraph } from '../scene-graph.js';
import { checkScene } from './check.js';
import { FORMAT, VERSION, type StoredScene } from './schema.js';

/**
 * The text of a scene's file, to be named `NAME.scene.json`.
 * @throws RangeError naming any value, such as NaN, that would keep the file from opening.
 */
export function saveScene(scene: SceneGraph): string {
  const text = `${layOut(toJson(scene), '')}\n`;
  checkText(text);
  return text;
}

/** A scene's data as it would be after saving and opening. Throws as `saveScene` does. */
export function checkedData(scene: SceneGraph): StoredScene {
  return checkText(JSON.stringify(toJson(scene)));
}

function checkText(text: string): StoredScene {
  return checkScene(JSON.parse(text), (_, reason) => {
    throw new RangeError(`The scene cannot be written: ${reason}`);
  });
}

function toJson(scene: SceneGraph): unknown {
  const { name, width, height, backgroundColor, selectedIndex: selected } = scene;
  const layers = Array.from({ length: scene.length }, (_, index) => {
    const layer = scene.getStrokeAt(index)!;
    const optional = {
      children: [scene.getChildIndices(index), []],
      transform: [layer.transform, identityTransform()],
      visible: [layer.visible, true],
      alpha: [layer.alpha, 1],
      line: [layer.line, null],
      fill: [layer.fill, null],
      bevel: [layer.bevel, null],
      blur: [layer.blur, null],
      shadow: [layer.shadow, null],
      winding: [layer.winding, 'evenOdd'],
      blendMode: [layer.blendMode, 'normal'],
      mask: [layer.mask, null],
      locked: [layer.locked, false],
      points: [layer.points, []],
      figures: [layer.figures, []],
    };
    const needed = Object.entries(optional).flatMap(([key, [value, assumed]]) => {
      // Nearly all of a large scene is its lists, which hold no colours.
      if (Array.isArray(value) && Array.isArray(assumed))
        return value.length > 0 ? [[key, value]] : [];
      return JSON.stringify(value) === JSON.stringify(assumed) ? [] : [[key, spellColors(value)]];
    });
    return { name: layer.name, kind: layer.kind, ...Object.fromEntries(needed) };
  });
  return {
    format: FORMAT,
    version: layers.some(needsVersion2) ? VERSION : 1,
    name,
    width,
    height,
    backgroundColor: spellColor('color', backgroundColor),
    selected,
    layers,
  };
}

/** A file is of the oldest version that can hold it, so that as many readers as possible open it. */
function needsVersion2(stored: Partial<LayerData>): boolean {
  const { winding, blendMode, mask, locked, line, fill } = stored;
  const { matrix, spread, interpolation, focus } = fill?.type === 'solid' ? {} : (fill ?? {});
  const added = [winding, blendMode, mask, locked, line?.miterLimit, line?.gradient];
  return [...added, matrix, spread, interpolation, focus].some((value) => value !== undefined);
}

function spellColors(value: unknown): unknown {
  return value && JSON.parse(JSON.stringify(value, spellColor));
}

/** A number that is no colour is left as it is, for the check to refuse. */
function spellColor(key: string, value: unknown): unknown {
  if (key !== 'color' || typeof value !== 'number') return value;
  return value === (value & 0xffffff) ? `#${value.toString(16).padStart(6, '0')}` : value;
}

/** Indented JSON in which whatever holds only plain values takes one line, so that diffs are short. */
function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const items: string[] = [];
  let isFlat = true;
  for (const [key, item] of isList ? value.entries() : Object.entries(value)) {
    if (item === undefined && !isList) continue;
    isFlat &&= typeof item !== 'object';
    items.push((isList ? '' : `${JSON.stringify(key)}: `) + layOut(item, inner));
  }
  if (isFlat) {
    return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  }
  const [open, close] = isList ? '[]' : '{}';
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}
