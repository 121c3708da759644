/** A program with its files. A project is never changed: an edit makes another. */
export interface Project {
  readonly name: string;
  /** The file that is run. */
  readonly main: string;
  /** What can be edited, by path. */
  readonly texts: Readonly<Record<string, string>>;
  /** Images and all else, by path. */
  readonly assets: Readonly<Record<string, Uint8Array<ArrayBuffer>>>;
}

export type Files = Pick<Project, 'texts' | 'assets'>;

/** For all of a project's files together, and so for what a zip or a link may unpack to. */
export const MAX_BYTES = 64e6;
export const MAX_FILES = 2000;
export const LIMITS = `${MAX_BYTES / 1e6} MB and ${MAX_FILES} files`;

export const isActionScript = (path: string): boolean => /\.as$/i.test(path);
export const isScript = (path: string): boolean => /\.m?[jt]s$/i.test(path);
export const isSource = (path: string): boolean => isActionScript(path) || isScript(path);

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');
/** With its last slash, or ''. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** A name with an extension, in any folders. No part is hidden or leads upwards. */
export function isValidPath(path: string): boolean {
  const isName = (part: string): boolean => /^[^.\\\p{Cc}][^\\\p{Cc}]*$/u.test(part);
  return path.split('/').every(isName) && /\.\w+$/.test(path);
}

/** Where a relative path in the file `from` leads. */
export function resolve(from: string, relative: string): string {
  const parts: string[] = [];
  for (const part of (folderOf(from) + relative).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The file that an import names, which as in TypeScript may say `.js` for `.ts`, or neither. */
export function resolveImport(
  from: string,
  specifier: string,
  exists: (path: string) => boolean,
): string | undefined {
  const path = resolve(from, specifier);
  const endings = ['.ts', '.js', '/index.ts', '/index.js'];
  return [path, path.replace(/js$/, 'ts'), ...endings.map((end) => path + end)].find(exists);
}

export function pathsOf({ texts, assets }: Files): string[] {
  return [...Object.keys(texts), ...Object.keys(assets)];
}

export function bytesOf({ texts, assets }: Files, path: string): Uint8Array<ArrayBuffer> {
  return assets[path] ?? new TextEncoder().encode(texts[path]);
}

/** The file at a path. A lone image has no folder, so it stands for any path with its name. */
export function locate(paths: string[], wanted: string): string | undefined {
  return [wanted, nameOf(wanted)].find((path) => paths.includes(path));
}

/** The folders that a class's package stands for, as in `com/example/`. */
export function packageFolder(text: string): string {
  const name = /^\s*package\s+([\w$.]+)/m.exec(text)?.[1];
  return name ? `${name.replaceAll('.', '/')}/` : '';
}

/** The folder that a file's package starts from. */
export function sourceRoot(path: string, text: string): string {
  const [folder, tail] = [folderOf(path), packageFolder(text)];
  return `/${folder}`.endsWith(`/${tail}`) ? folder.slice(0, folder.length - tail.length) : folder;
}

/** The file that looks most like a program, and least like a part of one. */
export function guessMain(texts: Files['texts']): string | undefined {
  const sources = Object.keys(texts).filter(isSource);
  const users = new Map<string, number>();
  for (const path of sources)
    for (const word of new Set(texts[path].match(/[\w$-]+/g)))
      if (word !== stemOf(path)) users.set(word, (users.get(word) ?? 0) + 1);

  const scoreOf = (path: string): number => {
    const text = texts[path];
    const canRun = isActionScript(path)
      ? /\bextends\s+(Sprite|MovieClip)\b/.test(text) || !/\bpackage\b/.test(text)
      : /\bexport\s+default\b|\bcreateStage\b/.test(text) && !/\.config\.\w+$/.test(path);
    const signs = [
      /\[SWF\b|\bexport const settings\b/.test(text),
      canRun,
      /^main$/i.test(stemOf(path)),
      !users.has(stemOf(path)),
    ];
    return (
      signs.reduce((score, sign) => score * 2 + Number(sign), 0) - path.split('/').length / 100
    );
  };
  return sources
    .map((path) => ({ path, score: scoreOf(path) }))
    .sort((a, b) => b.score - a.score)[0]?.path;
}

function omit<T>(
  record: Readonly<Record<string, T>>,
  paths: string[],
): Readonly<Record<string, T>> {
  // The same object tells the store that it need not write the images again.
  if (!paths.some((path) => path in record)) return record;
  return Object.fromEntries(Object.entries(record).filter(([path]) => !paths.includes(path)));
}

export function withFiles(project: Project, { texts = {}, assets = {} }: Partial<Files>): Project {
  const kept = omit(project.assets, Object.keys(texts));
  return {
    ...project,
    texts: { ...omit(project.texts, Object.keys(assets)), ...texts },
    assets: Object.keys(assets).length > 0 ? { ...kept, ...assets } : kept,
  };
}

export function withPaths({ texts, assets }: Files, move: (path: string) => string): Files {
  const moved = <T>(files: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(files).map(([path, content]) => [move(path), content]));
  return { texts: moved(texts), assets: moved(assets) };
}

export function withoutFile(project: Project, path: string): Project {
  return { ...project, texts: omit(project.texts, [path]), assets: omit(project.assets, [path]) };
}

export function withFileMoved(project: Project, from: string, to: string): Project {
  const { main, texts, assets } = project;
  const moved =
    from in texts ? { texts: { [to]: texts[from] } } : { assets: { [to]: assets[from] } };
  return { ...withFiles(withoutFile(project, from), moved), main: main === from ? to : main };
}
