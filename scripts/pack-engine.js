// Packs `twips-engine`: the part of dist/ that draws, with no compiler, no tools and no dependencies.
// Usage, after a build: node scripts/pack-engine.js [FOLDER_FOR_THE_TARBALL]
import { execSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { engineEntryPoints, manifest, root } from './entry-points.js';

const LEFT_OUT = ['cli.js', 'embed', 'index-ts5.d.ts', 'node', 'player', 'port'];

const README = `# twips-engine

The engine of Twips alone: Flash's \`flash.display.Graphics\` API in TypeScript, rasterised by WebGPU. It has no dependencies. The package \`twips\` has the same engine, and with it the ActionScript compiler, the command line, screenshot tests and the manual.

\`\`\`ts
import { createStage, Shape } from 'twips-engine';

const stage = await createStage({ canvas: document.querySelector('canvas')! });
const { graphics } = stage.addChild(new Shape());
graphics.beginFill(0xff6600);
graphics.drawCircle(100, 100, 60);
\`\`\`

It also has \`twips-engine/fit\`, \`twips-engine/scene\` and \`twips-engine/runtime\`. Ported code imports from \`twips\`; for that, install this package under that name.
`;

const folder = join(root, 'out/twips-engine');
const dist = join(root, 'dist');
const { version, keywords, license, type, sideEffects } = manifest;
const exports = engineEntryPoints.map(({ name, module }) => [
  name.replace(manifest.name, '.'),
  { types: `./dist/${module}.d.ts`, default: `./dist/${module}.js` },
]);
const engine = {
  name: 'twips-engine',
  version,
  description: `${manifest.description}: the engine alone`,
  keywords,
  license,
  type,
  sideEffects,
  exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
};

rmSync(folder, { recursive: true, force: true });
cpSync(dist, join(folder, 'dist'), {
  recursive: true,
  filter: (path) => !LEFT_OUT.includes(relative(dist, path).split(sep)[0]),
});
cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
writeFileSync(join(folder, 'README.md'), README);
writeFileSync(join(folder, 'package.json'), `${JSON.stringify(engine, null, 2)}\n`);
execSync('npm pack --loglevel=warn', {
  cwd: folder,
  env: { ...process.env, npm_config_pack_destination: resolve(process.argv[2] ?? root) },
  stdio: 'inherit',
});
