import type { Stage } from 'twips';
import { type Project, resolveImport } from '../playground/project/project.js';

export interface Settings {
  width: number;
  height: number;
  backgroundColor: number;
  frameRate?: number;
}

export interface Program {
  default: Parameters<Stage['run']>[0];
  settings?: Partial<Settings>;
}

export interface Example {
  /** The file's name, and the same without its extension, which is the example's address. */
  readonly file: string;
  readonly id: string;
  readonly title: string;
  readonly section: string;
  /** The address of its reference picture. */
  readonly picture?: string;
  program(): Promise<Program>;
  source(): Promise<string>;
}

/** The order of the gallery. Programs that are not named here come last. */
const SECTIONS: Record<string, string[]> = {
  Showpieces: [
    'dusk',
    'carousel',
    'particle-trail',
    'spinning-solid',
    'shader-fill',
    'circle-limit',
    'harmonograph',
    'jellyfish',
    'night-music',
  ],
  'Lines and shapes': [
    'primitives',
    'curves',
    'line-styles',
    'scale-modes',
    'pencil',
    'paths-and-winding',
  ],
  Paints: [
    'gradients',
    'gradient-strokes',
    'bitmap-paints',
    'triangles',
    'graphics-data',
    'no-seams',
  ],
  'The display list': ['geometry', 'matrices', 'filters', 'blend-modes', 'masks', 'text'],
};

const programs = import.meta.glob<Program>('./programs/*.{ts,as}');
const sources = import.meta.glob<string>('./programs/**/*.{ts,as}', {
  query: '?raw',
  import: 'default',
});
/** The addresses of reference pictures, and of the files that programs load. */
const addresses = import.meta.glob<string>(
  ['./programs/**/*', '!**/*.{ts,as,test.json,expected.txt}'],
  {
    query: '?url',
    import: 'default',
    eager: true,
  },
);
const FOLDER = './programs/';

function titleOf(id: string): string {
  const words = id.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('-', ' ');
  return words[0].toUpperCase() + words.slice(1).toLowerCase();
}

function exampleAt(path: string): Example {
  const file = path.slice(path.lastIndexOf('/') + 1);
  const id = file.replace(/\.\w+$/, '');
  const named = Object.keys(SECTIONS).find((section) => SECTIONS[section].includes(id));
  const section = named ?? (file.endsWith('.as') ? 'ActionScript, unchanged' : 'More');
  const picture =
    addresses[Object.keys(addresses).findLast((each) => each.startsWith(`${path}.expected`))!];
  return {
    file,
    id,
    title: titleOf(id),
    section,
    picture,
    program: programs[path],
    source: sources[path],
  };
}

const order = Object.values(SECTIONS).flat();
const rankOf = ({ id }: Example): number => (order.includes(id) ? order.indexOf(id) : order.length);

export const examples = Object.keys(programs)
  .map(exampleAt)
  .sort((a, b) => rankOf(a) - rankOf(b) || a.section.localeCompare(b.section));

/** An example with the files that its strings name, and those that theirs do. */
export async function projectOf({ file, title }: Example): Promise<Project> {
  const texts: Record<string, string> = {};
  const assets: Record<string, Uint8Array<ArrayBuffer>> = {};
  const exists = (path: string): boolean => FOLDER + path in sources || FOLDER + path in addresses;
  const paths = new Set([file]);
  for (const path of paths) {
    if (FOLDER + path in addresses) {
      assets[path] = new Uint8Array(await (await fetch(addresses[FOLDER + path])).arrayBuffer());
      continue;
    }
    texts[path] = await sources[FOLDER + path]();
    for (const [, name] of texts[path].matchAll(/['"]([\w./-]+\.\w+)['"]/g))
      paths.add(resolveImport(path, name, exists) ?? file);
  }
  return { name: title, main: file, texts, assets };
}

/** The first paragraph of a program's first doc comment. */
export function summaryOf(source: string): string {
  const comment = /\/\*\*([^]*?)\*\//.exec(source)?.[1] ?? '';
  return comment
    .replace(/^[ \t]*\*/gm, '')
    .trim()
    .split(/\n\s*\n/)[0]
    .replace(/\s+/g, ' ');
}
