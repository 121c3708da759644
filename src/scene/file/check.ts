import { safeParse } from 'valibot';
import { MAX_DEPTH } from '../layer-tree.js';
import { FORMAT, sceneSchema, VERSION, type StoredScene } from './schema.js';

export type Path = (string | number)[];

/** Throws an error about the value at `path`. */
export type Refuse = (path: Path, reason: string) => never;

/** Checks the parsed JSON of a scene file, and returns it with its defaults filled in. */
export function checkScene(json: unknown, refuse: Refuse): StoredScene {
  const { format, version } = Object(json);
  if (format !== FORMAT) {
    refuse(['format'], `This is not a Twips scene, whose "format" is "${FORMAT}".`);
  }
  if (typeof version === 'number' && version > VERSION) {
    refuse(
      ['version'],
      `This scene is version ${version}, and this Twips reads none later than ${VERSION}. Open it with a newer Twips.`,
    );
  }

  const complain: Refuse = (path, complaint) => refuse(path, `${pathText(path)} ${complaint}.`);
  const result = safeParse(sceneSchema(), json, { abortEarly: true });
  if (!result.success) {
    const [{ path = [], message }] = result.issues;
    return complain(
      path.map(({ key }) => key as string | number),
      message,
    );
  }
  checkTree(result.output, complain);
  return result.output;
}

/** Every layer but the root must be the child of exactly one other, and lead back to the root. */
function checkTree({ layers, selected }: StoredScene, complain: Refuse): void {
  const noSuchLayer = `must be the index of a layer, from 0 to ${layers.length - 1}`;
  if (selected >= layers.length) complain(['selected'], noSuchLayer);

  // A Map's iterator also visits what is added meanwhile, which makes this a walk of the tree.
  const depths = new Map([[0, 0]]);
  for (const [parent, depth] of depths) {
    layers[parent].children.forEach((child, i) => {
      const path = ['layers', parent, 'children', i];
      if (child >= layers.length) complain(path, noSuchLayer);
      if (depths.has(child)) complain(path, `names layer ${child}, which has a place already`);
      if (depth === MAX_DEPTH) complain(path, `nests layers more than ${MAX_DEPTH} deep`);
      depths.set(child, depth + 1);
    });
  }
  if (layers[0].mask) complain(['layers', 0, 'mask'], 'has no parent to mask');
  for (const parent of depths.keys()) {
    const [, second] = layers[parent].children.filter((child) => layers[child].mask);
    if (second) complain(['layers', second, 'mask'], 'is a second mask of the same layer');
  }
  const stray = layers.findIndex((_, index) => !depths.has(index));
  if (stray >= 0) complain(['layers', stray], 'is not among the descendants of layer 0');
}

/** `layers[2].fill.color`. A key from the file is quoted unless it is a short, plain word. */
function pathText(path: Path): string {
  const step = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[a-z]\w{0,40}$/i.test(key) ? `.${key}` : `[${JSON.stringify(key.slice(0, 40))}]`;
  };
  return path.map(step).join('').replace(/^\./, '');
}
