import { Command } from 'commander';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import {
  type Diagnostic,
  formatDiagnostic,
  formatTypeScript,
  type PortedModule,
  type Project,
} from '../../port/index.js';
import { filesBelow, shown, writeWhole } from '../fs/files.js';
import { interruptible } from '../porting/interruptible.js';
import { progressMeter } from '../porting/progress.js';
import { openProject, portablePath } from '../porting/project.js';
import { collect, type SourceFlags, sourceOptions, withSourceOptions } from './shared-options.js';
import { counted, print, progress } from './terminal.js';

interface PortCommandOptions extends SourceFlags {
  out: string;
  force?: boolean;
}

/** Files that hold ActionScript in a form that the porter cannot take. */
const OTHER_SOURCES = /\.(?:mxml|fla|swf)$/i;

/** Writes files, but never over different contents unless it may, and never one path twice. */
class Output {
  readonly #origins = new Map<string, string>();

  constructor(readonly options: PortCommandOptions) {}

  /** Throws if it must not write. */
  write(name: string, contents: string | Buffer, origin: string): string {
    const path = join(this.options.out, name);
    const earlier = this.#origins.get(path.toLowerCase());
    const isSame = existsSync(path) && readFileSync(path).equals(Buffer.from(contents));
    if (earlier && !isSame && existsSync(path)) {
      throw new Error(
        `${shown(path)} is already written from ${shown(earlier)}; port the two apart`,
      );
    }
    if (!isSame && existsSync(path) && !this.options.force) {
      throw new Error(`${shown(path)} exists and differs; give --force to overwrite it`);
    }
    this.#origins.set(path.toLowerCase(), origin);
    if (!isSame) writeWhole(path, contents);
    return path;
  }
}

/** The files to port. Problems go to `fail`, so that one bad path does not stop the rest. */
function expand(paths: string[], fail: (message: string) => void): string[] {
  const files: string[] = [];
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) fail(`${path}: there is no such file or folder`);
    else if (!stats.isDirectory()) files.push(portablePath(path));
    else {
      const found = filesBelow(path).filter(
        (file) => /\.as$/i.test(file) || OTHER_SOURCES.test(file),
      );
      for (const file of found) {
        if (!OTHER_SOURCES.test(file)) files.push(portablePath(file));
        else
          print(
            `${shown(file)}: left out: ${extname(file).slice(1).toUpperCase()} files cannot be ported`,
            'yellow',
          );
      }
      if (found.every((file) => OTHER_SOURCES.test(file)))
        fail(`${path}: there are no .as files in this folder`);
    }
  }
  return files;
}

/** Ports the files and those that they use, each program by itself. */
function portAll(files: string[], options: PortCommandOptions): PortedModule[] {
  const open = (paths: string[]): Project => {
    const project = openProject(sourceOptions(options), 'folder');
    project.add(paths);
    return project;
  };
  const given = new Set(files);
  const whole = open(files);
  const { programs } = whole;
  const total = programs.flat().length;
  const showProgress = progressMeter();
  let done = 0;
  return programs.flatMap((paths) => {
    const project = programs.length > 1 ? open(paths.filter((path) => given.has(path))) : whole;
    return paths.map((path) => {
      showProgress('Ported', done++, total);
      return project.port(path);
    });
  });
}

async function save(ported: PortedModule, output: Output): Promise<string> {
  const { path, outputPath, code, cycle, assets } = ported;
  const written = output.write(outputPath, await formatTypeScript(code!), path);
  if (cycle) output.write(cycle.outputPath, await formatTypeScript(cycle.code), path);
  for (const asset of assets) output.write(asset.outputPath, readFileSync(asset.path), asset.path);
  return written;
}

function report(diagnostic: Diagnostic): void {
  const text = formatDiagnostic({ ...diagnostic, file: shown(diagnostic.file) });
  print(text, diagnostic.severity === 'error' ? 'red' : 'yellow');
}

async function portFiles(paths: string[], options: PortCommandOptions): Promise<void> {
  const attention: string[] = [];
  const fail = (message: string): void => {
    print(message, 'red');
    attention.push(message);
    process.exitCode = 1;
  };
  const modules = interruptible()(() => portAll(expand(paths, fail), options));
  const output = new Output(options);

  let written = 0;

  for (const [index, ported] of modules.entries()) {
    const { path: file, diagnostics, code } = ported;
    diagnostics.forEach(report);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    if (errors > 0) process.exitCode = 1;
    const counts = [
      errors && counted(errors, 'error'),
      diagnostics.length > errors && counted(diagnostics.length - errors, 'warning'),
    ];
    const outcome =
      code === undefined ? '; not ported' : errors > 0 ? '; the TypeScript is incomplete' : '';
    if (diagnostics.length > 0)
      attention.push(`${shown(file)}: ${counts.filter(Boolean).join(', ')}${outcome}`);
    if (code === undefined) continue;
    try {
      const path = await save(ported, output);
      print(`${progress(index, modules.length)}${shown(file)} → ${shown(path)}`);
      written++;
    } catch (error) {
      fail(`${shown(file)}: ${(error as Error).message}`);
    }
  }

  print(`\nPorted ${written} of ${counted(modules.length, 'file')} to ${shown(options.out)}.`);
  print(attention.length > 0 ? 'These need attention:' : 'Nothing needs attention.');
  for (const line of attention) print(`  ${line}`);
}

export function portCommand(): Command {
  const command = new Command('port')
    .description('write ActionScript, and the classes that it uses, as TypeScript')
    .argument('<paths...>', '.as files, or folders of them')
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .option('--force', 'overwrite files that differ');
  // Scripts may rely on a source path that is missing being passed over here.
  return withSourceOptions(command, collect).action(portFiles);
}
