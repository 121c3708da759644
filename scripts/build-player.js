// Builds dist/player/: <twips-player>, bundled for pages that have no bundler. The compiler and the
// engine are files of their own, which a page loads only if its programs need them.
import { build } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedShader } from './compact-shader.js';
import { engineEntryPoints, root } from './entry-points.js';

const rawImports = {
  name: 'raw-imports',
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.slice(0, -'?raw'.length)),
      sideEffects: false,
    }));
    build.onLoad({ filter: /\.(wgsl|css)$/ }, ({ path }) => {
      const contents = path.endsWith('.wgsl') ? shippedShader(path) : readFileSync(path, 'utf8');
      return { contents, loader: 'text' };
    });
  },
};

/** The licence of each package that went into a bundle, and Twips's own. */
function licences({ inputs }) {
  const folders = Object.keys(inputs).map((path) =>
    join(root, /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? '.'),
  );
  const sections = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `## ${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}\n`;
  });
  return `# Licences\n\n${sections.join('')}`;
}

export async function buildPlayer(outdir) {
  const common = { absWorkingDir: root, outdir, bundle: true, minify: true, target: 'es2022' };
  const engine = engineEntryPoints.map(({ name, module }) => [
    name.replace('/', '-'),
    `src/${module}.ts`,
  ]);
  await build({ ...common, entryPoints: { 'twips-player': 'src/embed/player/tag.ts' } });
  const { metafile } = await build({
    ...common,
    entryPoints: {
      element: 'src/embed/player/element.ts',
      frame: 'src/embed/player/frame.ts',
      ...Object.fromEntries(engine),
    },
    format: 'esm',
    splitting: true,
    // Programs can see class names, through `toString` and `getQualifiedClassName`.
    keepNames: true,
    // Only the formatting of ported code uses it, and the player formats nothing.
    external: ['prettier'],
    metafile: true,
    plugins: [rawImports],
  });
  writeFileSync(join(outdir, 'LICENSES.md'), licences(metafile));
}
