import { SET_NODES, type LayerNode } from '../layer-tree.js';
import { SceneGraph } from '../scene-graph.js';
import { StrokeLayer } from '../stroke-layer.js';
import { checkScene } from './check.js';
import { errorAt, offsetOf, syntaxError } from './locate.js';
import type { StoredScene } from './schema.js';

/**
 * Reads a scene file into a new scene.
 * @param source The file's text, or its bytes in UTF-8 or UTF-16.
 * @throws SceneFileError, which names the place and the fault.
 */
export function openScene(source: string | Uint8Array): SceneGraph {
  const text = typeof source === 'string' ? source.replace(/^\uFEFF/, '') : decode(source);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  return buildScene(
    checkScene(json, (path, reason) => {
      throw errorAt(text, offsetOf(text, path), reason);
    }),
  );
}

function decode(bytes: Uint8Array): string {
  // JSON begins with an ASCII character, so UTF-16 shows itself even without a byte-order mark.
  const [first, second] = bytes;
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const isLittleEndian = second === 0 || (first === 0xff && second === 0xfe);
  const encoding = isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw errorAt(
      text,
      text.indexOf('\uFFFD'),
      'This is not Unicode text. Save the file as UTF-8.',
    );
  }
}

function buildScene({
  name,
  width,
  height,
  backgroundColor,
  selected,
  layers,
}: StoredScene): SceneGraph {
  const scene = Object.assign(new SceneGraph(), { name, width, height, backgroundColor });
  const links: number[][] = [];
  const nodes = layers.map(({ children, ...data }): LayerNode => {
    links.push(children);
    return { layer: Object.assign(new StrokeLayer(), data), parent: null, children: [] };
  });
  nodes.forEach((node, index) => {
    node.children = links[index].map((child) => Object.assign(nodes[child], { parent: node }));
  });
  scene[SET_NODES](nodes, selected);
  return scene;
}
