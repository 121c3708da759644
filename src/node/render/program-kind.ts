import { basename } from 'node:path';

const EXTENSION = /\.(m?[jt]s|as|scene\.json)$/i;

/** The language of a program, by its file's name; undefined if it is not a program's. */
export function programKind(file: string): 'script' | 'actionscript' | 'scene' | undefined {
  const extension = EXTENSION.exec(file)?.[1].toLowerCase();
  if (!extension) return undefined;
  return extension === 'as' ? 'actionscript' : extension === 'scene.json' ? 'scene' : 'script';
}

/** `star` for `shapes/star.ts` or `star.scene.json`. */
export function programName(file: string): string {
  return basename(file).replace(EXTENSION, '');
}
