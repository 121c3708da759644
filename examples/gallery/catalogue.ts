import type { Stage } from 'twips';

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
const sources = import.meta.glob<string>('./programs/*.{ts,as}', {
  query: '?raw',
  import: 'default',
});

function titleOf(id: string): string {
  const words = id.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('-', ' ');
  return words[0].toUpperCase() + words.slice(1).toLowerCase();
}

function exampleAt(path: string): Example {
  const file = path.slice(path.lastIndexOf('/') + 1);
  const id = file.replace(/\.\w+$/, '');
  const named = Object.keys(SECTIONS).find((section) => SECTIONS[section].includes(id));
  const section = named ?? (file.endsWith('.as') ? 'ActionScript, unchanged' : 'More');
  return { file, id, title: titleOf(id), section, program: programs[path], source: sources[path] };
}

const order = Object.values(SECTIONS).flat();
const rankOf = ({ id }: Example): number => (order.includes(id) ? order.indexOf(id) : order.length);

export const examples = Object.keys(programs)
  .map(exampleAt)
  .sort((a, b) => rankOf(a) - rankOf(b) || a.section.localeCompare(b.section));

/** The first paragraph of a program's first doc comment. */
export function summaryOf(source: string): string {
  const comment = /\/\*\*([^]*?)\*\//.exec(source)?.[1] ?? '';
  return comment
    .replace(/^[ \t]*\*/gm, '')
    .trim()
    .split(/\n\s*\n/)[0]
    .replace(/\s+/g, ' ');
}
