// Builds dist/: a module for each source file, so that users' bundlers drop what they don't use,
// and declarations beside them.
import { execFile } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { buildPlayer } from './build-player.js';
import { shippedShader } from './compact-shader.js';
import { entryPoints, manifest, root } from './entry-points.js';

const dist = join(root, 'dist');

/** The commands bundle these for their pages as they run, so no import leads to them. */
const PAGE_MODULES = [
  'embed/open-program',
  'embed/site',
  'node/page/host',
  'node/page/player',
  'node/publish/dev-page',
];

/**
 * A dependency stays an import. Any other library is copied in, as all that run in a page are, so
 * that a browser can load dist/ with no bundler and no import map.
 */
function isExternal(id) {
  return isBuiltin(id) || /^(@[^/]+\/)?[^/]+/.exec(id)?.[0] in manifest.dependencies;
}

/** Mirrors src/, with the shaders in wgsl/ and all code that is not ours in vendor/. */
function outputName({ name, facadeModuleId: id }) {
  if (name === 'cli') return 'cli.js';
  // npm leaves any folder called node_modules out of a package.
  const library = /.*node_modules\/(.*?)(\.[cm]?js)?$/.exec(id)?.[1];
  if (library) return `vendor/${library}.js`;
  if (id.startsWith('\0')) return `vendor/helpers/${basename(id)}`;
  const path = relative(root, id).replaceAll(sep, '/');
  return `${path.replace(/^src\/|\.ts$/g, '').replace(/\.(\w+)\?raw$/, '-$1')}.js`;
}

const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.wgsl?raw')) return undefined;
    const code = shippedShader(id.slice(0, -'?raw'.length));
    return `export default ${JSON.stringify(code)};`;
  },
};

function buildModules() {
  const modules = [...entryPoints.map(({ module }) => module), ...PAGE_MODULES];
  const entry = Object.fromEntries(modules.map((module) => [module, `src/${module}.ts`]));
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [compactShaders],
    build: {
      lib: { entry: { ...entry, cli: 'src/node/cli.ts' }, formats: ['es'] },
      target: 'es2022',
      minify: false,
      emptyOutDir: false,
      license: { fileName: 'vendor/LICENSES.md' },
      rolldownOptions: {
        external: isExternal,
        // An import of constants alone would be left as a bare one, of which bundlers warn.
        optimization: { inlineConst: false },
        treeshake: { moduleSideEffects: false },
        output: { preserveModules: true, entryFileNames: outputName },
      },
    },
  });
}

async function buildDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, '--project', join(root, 'tsconfig.build.json'), '--outDir', dist];
  await promisify(execFile)(process.execPath, args).catch(({ stdout }) => {
    throw new Error(`tsc failed:\n${stdout}`);
  });
  for (const name of readdirSync(dist, { recursive: true })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(dist, name);
    appendFileSync(path, webGpuDeclarations(readFileSync(path, 'utf8')));
  }
  // Before TypeScript 6 the DOM's types lack WebGPU; from then on these would clash with them.
  const withWebGpu = `/// <reference types="@webgpu/types" />\nexport * from './index.js';\n`;
  writeFileSync(join(dist, 'index-ts5.d.ts'), withWebGpu);
}

/**
 * Lets a declaration file stand whether or not its user has WebGPU's types. The public API names
 * only `GPUDevice`, which merges with theirs if they do.
 */
function webGpuDeclarations(text) {
  const declare = (name) =>
    name === 'GPUDevice' ? 'declare global { interface GPUDevice {} }' : `type ${name} = unknown;`;
  const lines = [...new Set(text.match(/\bGPU[A-Z]\w+/g))].map(declare);
  return lines.length > 0 ? `${lines.join('\n')}\nexport {};\n` : '';
}

rmSync(dist, { recursive: true, force: true });
await Promise.all([buildModules(), buildDeclarations(), buildPlayer(join(dist, 'player'))]);
// Not every package ships the text of its licence.
appendFileSync(
  join(dist, 'vendor/LICENSES.md'),
  '\nThe text of Apache-2.0 is at https://www.apache.org/licenses/LICENSE-2.0.\n',
);
chmodSync(join(dist, 'cli.js'), 0o755);
