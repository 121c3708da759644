// Installs the locked dependencies if any is missing, so that `npm start` and `npm test` work in a
// fresh clone. It runs before anything is installed, and so imports only Node's own modules.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const modules = join(root, 'node_modules');

const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json')));
const missing = Object.keys({ ...dependencies, ...devDependencies }).filter(
  (name) => !existsSync(join(modules, name, 'package.json')),
);

if (missing.length > 0) {
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(`node_modules is a link, so it is left alone. It lacks ${missing.join(', ')}.`);
    process.exit(1);
  }
  console.log('Installing dependencies…');
  // No dependency needs its install script, and ours would only build what the caller builds next.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
  });
}
