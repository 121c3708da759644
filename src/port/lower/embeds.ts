import type { ClassSymbol } from '../bind/symbols.js';
import { folderOf, joinPath } from '../paths.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import type { Lowering } from './context.js';

const IMAGE = /\.(?:png|jpe?g|gif|webp)$/i;

/** Declares a constant for what a helper of the runtime makes of a file. */
function load(cx: Lowering, name: string, helper: string, path: string): ts.Atom {
  cx.assets.add(path);
  const initial = ts.prefix('await', cx.helper(helper, cx.linker.asset(cx.unit, path)));
  cx.preamble.push(ts.declaration('const', { name, initial }));
  return ts.atom(name);
}

/** The class that an image file beside the source stands in for. */
export function imageClass(cx: Lowering, symbol: ClassSymbol): ts.Atom {
  if (cx.images.has(symbol)) return ts.atom(symbol.name);
  cx.images.add(symbol);
  return load(cx, symbol.name, 'libraryBitmap', symbol.imagePath!);
}

/** The class that an `[Embed]` among the metadata of a variable or a class makes, if there is one. */
export function embeddedClass(
  cx: Lowering,
  metadata: ast.Metadata[],
  name: string,
): ts.Atom | undefined {
  const tag = metadata.find((each) => each.name === 'Embed');
  if (!tag) return undefined;
  const { source } = cx.unit;
  const { values, start } = tag;
  if (values.has('fontName') || values.has('fontFamily') || values.has('systemFont')) {
    source.warn(start, 'an embedded font is left out; load it with @font-face under the same name');
    return undefined;
  }
  const file = (values.get('source') ?? values.get('') ?? '').replaceAll('\\', '/');
  const isBytes = values.get('mimeType') === 'application/octet-stream';
  const folders = file.startsWith('/')
    ? cx.loader.rootsOf(cx.unit)
    : [folderOf(source.locate(start).file.path)];
  const path = folders
    .map((folder) => joinPath(folder, file))
    .find((each) => cx.loader.host.exists(each));
  const constant = cx.imports.fresh(`${name}Asset`);
  if (!isBytes && !IMAGE.test(file)) {
    const message = `[Embed] of '${file}' is not supported: only images and binary data are`;
    source.warn(start, `${message}; code that needs it throws when it runs`);
    const initial = cx.helper('unportedClass', cx.located(start, message));
    cx.preamble.push(ts.declaration('const', { name: constant, initial }));
    return ts.atom(constant);
  }
  if (path) return load(cx, constant, isBytes ? 'embeddedBytes' : 'embeddedBitmap', path);
  source.error(start, `cannot find the embedded file '${file}'`);
  return undefined;
}
