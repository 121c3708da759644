// Checks the built declarations against the snapshots in api/. With --update, rewrites those.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, root } from './entry-points.js';

const update = process.argv.includes('--update');
const snapshots = join(root, 'api');
const drafts = join(root, 'out/api');
const declarations = entryPoints.map(({ module }) => join(root, 'dist', `${module}.d.ts`));

function configure({ name }, index) {
  const quiet = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarations[index],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'ES2023', module: 'NodeNext', types: [], skipLibCheck: true },
          files: declarations,
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name.replace('/', '-'),
        reportFolder: snapshots,
        reportTempFolder: drafts,
        // A type that only appears in a signature is as much a promise as one that is exported.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
}

mkdirSync(snapshots, { recursive: true });
const configs = entryPoints.map(configure);
const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: declarations });
for (const config of configs) {
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
  });
  if (!succeeded) process.exitCode = 1;
}
if (process.exitCode) console.error('\nIf the public API was meant to change, run `npm run api`.');
