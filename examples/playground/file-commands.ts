/** Making, adding, renaming and deleting the files of the open project. */
import { byId } from '../site/dom.js';
import { ask } from './panes/dialogs.js';
import {
  folderOf,
  isActionScript,
  isSource,
  isValidPath,
  packageFolder,
  pathsOf,
  type Project,
  sourceRoot,
  withFileMoved,
  withFiles,
  withoutFile,
  withPaths,
} from './project/project.js';
import type { Reading } from './project/read-files.js';
import { newFileText } from './project/templates.js';
import type { Workbench } from './workbench.js';

function rootOf({ main, texts }: Project): string {
  return sourceRoot(main, texts[main]);
}

function faultOfName(project: Project, path: string): string {
  if (!isValidPath(path))
    return 'Give a name with an extension, such as Ball.as or shapes/ball.ts.';
  // Some file systems would take the two for one, once the project is downloaded.
  const isTaken = pathsOf(project).some((other) => other.toLowerCase() === path.toLowerCase());
  return isTaken ? 'The project has a file of that name.' : '';
}

/** A class goes to its package's folder, and all else beside the main file, where loads start. */
export async function addFiles(bench: Workbench, reading: Reading): Promise<void> {
  const { project } = bench;
  const folder = folderOf(project.main) + reading.folder;
  const placeOf = (path: string): string =>
    isActionScript(path) && !reading.name
      ? rootOf(project) + packageFolder(reading.texts[path]) + path
      : folder + path;
  const files = withPaths(reading, placeOf);
  const paths = pathsOf(files);
  bench.report({ files: reading.notes });
  if (paths.length === 0 && reading.notes.length === 0)
    throw new Error('There were no files to open.');
  if (paths.length === 0) return;

  const taken = paths.filter((path) => pathsOf(project).includes(path));
  const question = {
    title: 'Replace files?',
    text: `The project already has ${taken.join(', ')}.`,
    verb: 'Replace',
  };
  if (taken.length > 0 && (await ask(question)) === undefined) return;
  bench.change(withFiles(bench.project, files), reading.name ? undefined : paths.find(isSource));
}

async function createFile(bench: Workbench): Promise<void> {
  const root = rootOf(bench.project);
  const path = await ask({
    title: 'New file',
    text: 'A slash in its name makes a folder.',
    verb: 'Create',
    value: folderOf(bench.path) + (isActionScript(bench.project.main) ? 'Helper.as' : 'helper.ts'),
    check: (name) => faultOfName(bench.project, name),
  });
  if (!path) return;
  const text = newFileText(path.slice(path.startsWith(root) ? root.length : 0));
  bench.change(withFiles(bench.project, { texts: { [path]: text } }), path);
}

async function renameFile(bench: Workbench): Promise<void> {
  const { project, path } = bench;
  const check = (name: string): string => {
    if (path === project.main && !isSource(name))
      return 'The file that runs ends in .as, .ts or .js.';
    if (path in project.assets && isSource(name)) return 'This file is not source code.';
    return faultOfName(withoutFile(project, path), name);
  };
  const name = await ask({ title: 'Rename', verb: 'Rename', value: path, check });
  if (name && name !== path) bench.change(withFileMoved(bench.project, path, name), name);
}

async function deleteFile(bench: Workbench): Promise<void> {
  const { path } = bench;
  const answer = await ask({
    title: `Delete ${path}?`,
    text: 'This cannot be undone.',
    verb: 'Delete',
  });
  if (answer !== undefined) bench.change(withoutFile(bench.project, path));
}

export function connectFileCommands(bench: Workbench): void {
  byId('new-file').onclick = () => createFile(bench);
  byId('rename-file').onclick = () => renameFile(bench);
  byId('delete-file').onclick = () => deleteFile(bench);
  byId('make-main').onclick = () => bench.change({ ...bench.project, main: bench.path });
  const name = byId<HTMLInputElement>('name');
  name.onchange = () => bench.change({ ...bench.project, name: name.value.trim() || 'Untitled' });
}
