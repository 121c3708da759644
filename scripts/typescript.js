// `node --import ./scripts/typescript.js file.ts` runs our source as it is, with no build.
import { register } from 'node:module';
import { register as registerTypeScript } from 'tsx/esm/api';
import { fileURLToPath } from 'node:url';

registerTypeScript({ tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) });
register('./raw-imports.js', import.meta.url);
