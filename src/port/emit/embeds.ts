import { folderOf, joinPath } from '../paths.js';
import type { ClassSymbol } from '../resolve/symbols.js';
import type * as ast from '../syntax/ast.js';
import type { Writer } from './writer.js';

const IMAGE = /\.(?:png|jpe?g|gif|webp)$/i;

function load(out: Writer, helper: string, path: string): string {
  out.assets.add(path);
  return `await ${out.helper(helper, out.linker.asset(out.unit, path)).text}`;
}

/** The name of the class that an image file beside the source stands in for. */
export function imageClass(out: Writer, symbol: ClassSymbol): string {
  if (!out.images.has(symbol)) {
    out.images.add(symbol);
    out.preamble.push(`const ${symbol.name} = ${load(out, 'libraryBitmap', symbol.imagePath!)};\n`);
  }
  return symbol.name;
}

/** The name of the class that an `[Embed]` among the metadata makes, if there is one. */
export function embeddedClass(
  out: Writer,
  metadata: ast.Metadata[],
  name: string,
): string | undefined {
  const tag = metadata.find((each) => each.name === 'Embed');
  if (!tag) return undefined;
  const { source } = out.unit;
  const { values, start } = tag;
  if (values.has('fontName') || values.has('fontFamily') || values.has('systemFont')) {
    source.warn(start, 'an embedded font is left out; load it with @font-face under the same name');
    return undefined;
  }
  const file = (values.get('source') ?? values.get('') ?? '').replaceAll('\\', '/');
  const isBytes = values.get('mimeType') === 'application/octet-stream';
  const folders = file.startsWith('/')
    ? out.loader.rootsOf(out.unit)
    : [folderOf(source.locate(start).file.path)];
  const path = folders
    .map((folder) => joinPath(folder, file))
    .find((each) => out.loader.host.exists(each));
  if (!isBytes && !IMAGE.test(file)) {
    source.error(start, `[Embed] of '${file}' is not supported: only images and binary data are`);
  } else if (!path) source.error(start, `cannot find the embedded file '${file}'`);
  else {
    const constant = out.imports.fresh(`${name}Asset`);
    out.preamble.push(
      `const ${constant} = ${load(out, isBytes ? 'embeddedBytes' : 'embeddedBitmap', path)};\n`,
    );
    return constant;
  }
  return undefined;
}
