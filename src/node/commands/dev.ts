import { Command, InvalidArgumentError } from 'commander';
import { shown } from '../fs/files.js';
import { DEFAULT_PORT, DevServer } from '../publish/dev-server.js';
import {
  parseNumbers,
  settingsFrom,
  sourceOptions,
  type StageFlags,
  withStageOptions,
} from './shared-options.js';
import { print, printNotes } from './terminal.js';

interface DevOptions extends StageFlags {
  port?: number;
}

function parsePort(text: string): number {
  const [port] = parseNumbers(text, /^(\d{1,5})$/, 'a port such as 8080');
  if (port <= 0xffff) return port;
  throw new InvalidArgumentError('A port is at most 65535.');
}

async function serve(path: string, options: DevOptions): Promise<void> {
  const server = new DevServer(path, {
    ...sourceOptions(options),
    settings: settingsFrom(options),
    onError: (message) => print(message, 'red'),
    onWarnings: printNotes,
  });
  const url = await server.listen(options.port);
  print(`${shown(path)} is live at ${url}`, 'bold');
  print('The page reloads when you save. Ctrl-C stops.');
}

export function devCommand(): Command {
  const command = new Command('dev')
    .description('serve a program, or a folder of them, and reload it on every change')
    .argument('[path]', 'an .as, .ts, .js or .scene.json program, or a folder of them', '.')
    .option(
      '-p, --port <n>',
      `the port (default: the first free one from ${DEFAULT_PORT})`,
      parsePort,
    );
  return withStageOptions(command).action(serve);
}
