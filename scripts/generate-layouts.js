// The shaders are the one statement of every layout and constant that they share with the CPU.
// This writes the CPU's side of them, by reflection. A test fails while that is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { WgslParser, WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';

const root = join(import.meta.dirname, '..');

/**
 * For each file to write, the shaders that it describes. `after` has those whose declarations a
 * shader needs, and `prefix` tells apart the constants of shaders that never meet in a module.
 */
const OUTPUTS = {
  'src/gpu/raster/layout.ts': [
    { file: 'raster/layout', after: ['arithmetic'] },
    { file: 'raster/cover', after: ['arithmetic', 'raster/layout'], structs: ['Point'] },
    {
      file: 'raster/instances',
      after: ['arithmetic', 'raster/layout'],
      structs: ['Part', 'Instance', 'Crowd'],
    },
    { file: 'raster/paint' },
    { file: 'raster/texture', structs: [] },
    { file: 'raster/blend', prefix: 'BLEND_', structs: [] },
  ],
  'src/gpu/pixels/layout.ts': [
    { file: 'pixels/kernel', after: ['pixels/color-transform'] },
    { file: 'pixels/each-pixel' },
    { file: 'pixels/blits', prefix: 'BLIT_', structs: [] },
    { file: 'pixels/composite', prefix: 'COMPOSITE_', structs: [] },
    { file: 'pixels/points', prefix: 'POINTS_', structs: [] },
    { file: 'pixels/read-back', prefix: 'READ_BACK_' },
    { file: 'filters/box', prefix: 'BLUR_', structs: [] },
    { file: 'filters/blur-narrow', prefix: 'BLUR_', structs: [] },
    { file: 'filters/convolution-3x3', prefix: 'CONVOLUTION_', structs: [] },
    { file: 'filters/resample', prefix: 'RESAMPLE_', structs: [] },
    { file: 'filters/shade', prefix: 'SHADE_', structs: [] },
  ],
};

const HEADER = `// Written by \`npm run generate\` from the shaders, which say what each thing means. Do not edit.
// STRUCT_FIELD is where a field starts and STRUCT_WORDS is the struct's size, in 32-bit words.
`;

const read = (file) => readFileSync(join(root, 'wgsl', `${file}.wgsl`), 'utf8');
const upperCase = (name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();

function describe({ file, after = [], prefix = '', structs }) {
  const source = read(file);
  const whole = [...after.map(read), source].join('\n');
  const isOwn = (keyword, name) => new RegExp(`^${keyword} ${name}\\b`, 'm').test(source);
  const lines = [`\n// wgsl/${file}.wgsl`];
  const declare = (name, value) => lines.push(`export const ${name} = ${value};`);

  for (const { astNodeType, name, value } of new WgslParser().parse(whole)) {
    if (astNodeType !== 'const' || !isOwn('const', name) || value.type?.name !== 'u32') continue;
    // Words are signed on the CPU, where that keeps them small integers.
    const number = Number(value.value) | 0;
    declare(prefix + name, number < 1024 ? number : `0x${number.toString(16)}`);
  }
  for (const { name, members, size } of new WgslReflect(whole).structs) {
    if (!isOwn('struct', name) || (structs && !structs.includes(name))) continue;
    const struct = prefix + upperCase(name);
    for (const member of members) declare(`${struct}_${upperCase(member.name)}`, member.offset / 4);
    declare(`${struct}_WORDS`, size / 4);
  }
  return lines.join('\n');
}

/** The text of each file, by its path. */
export async function generateLayouts() {
  const files = new Map();
  for (const [name, shaders] of Object.entries(OUTPUTS)) {
    const filepath = join(root, name);
    const text = HEADER + shaders.map(describe).join('\n');
    files.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of await generateLayouts()) writeFileSync(path, text);
}
