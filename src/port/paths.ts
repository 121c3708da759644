/** Just enough of file paths to work in a browser. Folders are separated by `/`. */

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The file's name without its folder and extension. */
export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
}

export function joinPath(folder: string, path: string): string {
  const parts: string[] = [];
  for (const part of (folder ? `${folder}/${path}` : path).split('/')) {
    const last = parts.at(-1);
    if (part === '..' && last && last !== '..') parts.pop();
    else if (part !== '.' && (part !== '' || parts.length === 0)) parts.push(part);
  }
  return (folder.startsWith('//') ? '/' : '') + parts.join('/');
}

/** The way from one file to another, as an import writes it. */
export function relativePath(from: string, to: string): string {
  const up = from.split('/').slice(0, -1);
  const down = to.split('/');
  let shared = 0;
  while (shared < up.length && up[shared] === down[shared]) shared++;
  return ('../'.repeat(up.length - shared) || './') + down.slice(shared).join('/');
}
