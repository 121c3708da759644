/** From what the user drops or picks, be it files, folders or zips, to the files of a project. */
import { unzipSync } from 'fflate';
import { decodeSource } from '../compiler/client.js';
import type { Problem } from '../problem.js';
import {
  type Files,
  isActionScript,
  isSource,
  isValidPath,
  LIMITS,
  MAX_BYTES,
  MAX_FILES,
  packageFolder,
  pathsOf,
  type Project,
  sourceRoot,
  stemOf,
  withPaths,
} from './project.js';

export interface Picked {
  path: string;
  file: Blob;
}

export interface Reading extends Files {
  /** Of the folder or the zip, if that is what was given. */
  name?: string;
  /** The folder that held all of the files, with its slash. Their paths start from it. */
  folder: string;
  /** What was left out or guessed. */
  notes: Problem[];
}

/** What tools and systems leave among a project's files. */
const CLUTTER = /(^|\/)(\.[^./][^/]*|node_modules|__MACOSX|thumbs\.db|desktop\.ini)(\/|$)/i;
const DATA = /\.(json|xml|txt|csv|css|html?|md|wgsl)$/i;

/** Counts files against the limits, before they are read or unpacked. */
function newBudget(): (size: number) => void {
  let [files, bytes] = [0, 0];
  return (size) => {
    if (++files > MAX_FILES || (bytes += size) > MAX_BYTES)
      throw new Error(`Nothing was opened: a project holds at most ${LIMITS}.`);
  };
}

async function* walk(entry: FileSystemEntry): AsyncGenerator<Picked> {
  const path = entry.fullPath.replace(/^\//, '');
  if (CLUTTER.test(path)) return;
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) =>
      (entry as FileSystemFileEntry).file(done, fail),
    );
    return yield { path, file };
  }
  // A folder gives its entries a hundred at a time.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (entries.length === 0) return;
    for (const each of entries) yield* walk(each);
  }
}

export function pickedFiles(files: Iterable<File>): Picked[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** To be called during the `drop` event, after which the browser withdraws the files. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<Picked[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return pickedFiles(files);
  const picked = [];
  const spend = newBudget();
  for (const entry of entries) {
    for await (const each of walk(entry)) {
      spend(each.file.size);
      picked.push(each);
    }
  }
  return picked;
}

async function unzip({ path, file }: Picked): Promise<Picked[]> {
  newBudget()(file.size);
  const spend = newBudget();
  const pathOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\.?\//, '');
  try {
    const files = unzipSync(new Uint8Array(await file.arrayBuffer()), {
      filter({ name, originalSize }) {
        const isWanted = !/[\\/]$/.test(name) && !CLUTTER.test(pathOf(name));
        if (isWanted) spend(originalSize);
        return isWanted;
      },
    });
    return Object.entries(files).map(([name, bytes]) => ({
      path: pathOf(name),
      file: new Blob([bytes as Uint8Array<ArrayBuffer>]),
    }));
  } catch (cause) {
    // Only fflate's own errors have a code.
    if (!Object.hasOwn(cause as Error, 'code')) throw cause;
    throw new Error(`${path} cannot be read as a zip: ${(cause as Error).message}.`, { cause });
  }
}

/** Data in another encoding stays bytes, so that the program loads just what was given. */
function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export async function readFiles(picked: Picked[]): Promise<Reading> {
  const isZip = ({ path }: Picked): boolean => /^[^/]*\.zip$/i.test(path);
  const unpacked = await Promise.all(picked.map((each) => (isZip(each) ? unzip(each) : [each])));
  const all = unpacked.flat().filter(({ path }) => !CLUTTER.test(path));
  const spend = newBudget();
  for (const { file } of all) spend(file.size);

  const texts: Record<string, string> = {};
  const assets: Record<string, Uint8Array<ArrayBuffer>> = {};
  const notes: Problem[] = [];
  for (const { path: fullPath, file } of all) {
    const path = fullPath.normalize();
    const note = (message: string): void =>
      void notes.push({ severity: 'warning', message: `${path}: ${message}` });
    try {
      if (!isValidPath(path)) throw new Error('it has no extension, or is outside the folder');
      if (path in texts || path in assets) throw new Error('another file has that name');
      const bytes = new Uint8Array(await file.arrayBuffer());
      const text = isSource(path)
        ? await decodeSource(bytes, note)
        : DATA.test(path)
          ? asUtf8(bytes)
          : undefined;
      if (text === undefined) assets[path] = bytes;
      else texts[path] = text;
    } catch (error) {
      note(`left out, as ${(error as Error).message}`);
    }
  }
  const zip = picked.find(isZip);
  const first = all.find(({ path }) => path.includes('/'))?.path.split('/')[0];
  const folder = outerFolder({ texts, assets });
  const inside = (path: string): string => path.slice(folder.length);
  const name = zip ? stemOf(zip.path) : first;
  return { ...withPaths({ texts, assets }, inside), notes, folder, name };
}

/** The one folder that holds all the files, unless it is a part of their package, as `com/` is. */
function outerFolder(files: Files): string {
  const paths = pathsOf(files);
  const top = /^[^/]+\//.exec(paths[0] ?? '')?.[0] ?? '';
  const isInside = (path: string): boolean =>
    (isActionScript(path) ? sourceRoot(path, files.texts[path]) : path).startsWith(top);
  return paths.every(isInside) ? top : '';
}

/**
 * Whether files that are dropped join the open project, and do not start another. Images do, and
 * classes that it names and lacks, and a library that it imports and lacks.
 */
export function belongsTo(project: Project, { name, texts }: Reading): boolean {
  const sources = Object.keys(texts).filter(isSource);
  const code = Object.values(project.texts).join('\n');
  if (name === undefined || sources.length === 0) {
    const words = new Set(code.match(/[\p{L}\p{N}_$-]+/gu));
    const present = pathsOf(project).map(stemOf);
    return sources.map(stemOf).every((stem) => words.has(stem) && !present.includes(stem));
  }
  const given = new Set(Object.values(texts).map(packageFolder));
  const present = new Set(Object.values(project.texts).map(packageFolder));
  return [...code.matchAll(/\bimport\s+((?:[\w$]+\.)+)/g)]
    .map(([, qualifier]) => qualifier.replaceAll('.', '/'))
    .some((folder) => given.has(folder) && !present.has(folder));
}
