#!/usr/bin/env node
import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { buildCommand } from './commands/build.js';
import { devCommand } from './commands/dev.js';
import { renderCommand } from './commands/render.js';
import { print } from './commands/terminal.js';
import { testCommand } from './commands/test.js';
import { portCommand } from './commands/port.js';
import { PACKAGE_CODE } from './render/library.js';

// A signal alone would skip the exit listeners, which end the browser and remove its files.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
// Whatever was reading the output, such as `head`, has gone.
process.stdout.on('error', () => process.exit(1));

const { version } = JSON.parse(readFileSync(join(PACKAGE_CODE, '../package.json'), 'utf8'));

try {
  await new Command('twips')
    .description("Runs, publishes, ports and tests programs that draw with Flash's Graphics API")
    .version(version)
    .addCommand(devCommand())
    .addCommand(buildCommand())
    .addCommand(renderCommand())
    .addCommand(portCommand())
    .addCommand(testCommand())
    .parseAsync();
} catch (error) {
  print(`twips: ${(error as Error).message}`, 'red');
  process.exitCode = 1;
}
