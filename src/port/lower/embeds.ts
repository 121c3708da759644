import type { ClassSymbol } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { folderOf, joinPath, stemOf } from '../paths.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import type { Lowering } from './context.js';

const OCTET_STREAM = 'application/octet-stream';
const MOVIE = /\.swf$/i;
const FONT_KEYS = ['fontName', 'fontFamily', 'systemFont'];
const FONT_ENDINGS = ['.ttf', '.otf'];

/** The runtime's helper for each kind of file. A `mimeType` decides, or else the file's ending. */
const FORMATS: { helper: string; mimeType: RegExp; ending?: RegExp }[] = [
  { helper: 'embeddedBytes', mimeType: /^application\/octet-stream$/ },
  { helper: 'embeddedBitmap', mimeType: /^image\/(?!svg)/, ending: /\.(?:png|jpe?g|gif|webp)$/i },
  { helper: 'embeddedSound', mimeType: /^audio\//, ending: /\.(?:mp3|wav|ogg)$/i },
  { helper: 'embeddedShader', mimeType: /^application\/x-pbj$/, ending: /\.pbj$/i },
  { helper: 'embeddedXml', mimeType: /^text\/xml$/, ending: /\.xml$/i },
];

const HELPERS_BY_BASE: Record<string, string> = {
  BitmapData: 'libraryBitmap',
  ByteArray: 'embeddedBytes',
  Shader: 'embeddedShader',
};

/** What a helper of the runtime makes of a file, or of the lack of one. */
function load(
  cx: Lowering,
  helper: string,
  path: string | undefined,
  ...options: ts.Expression[]
): ts.Expression {
  if (path) cx.assets.add(path);
  const url = path ? cx.linker.asset(cx.unit, path) : ts.NULL;
  return ts.prefix('await', cx.helper(helper, url, ...options));
}

function declare(cx: Lowering, name: string, initial: ts.Expression): ts.Atom {
  cx.preamble.push(ts.declaration('const', { name, initial }));
  return ts.atom(name);
}

/** The class that an image file beside the source stands in for. */
export function imageClass(cx: Lowering, symbol: ClassSymbol): ts.Atom {
  if (cx.images.has(symbol)) return ts.atom(symbol.name);
  cx.images.add(symbol);
  return declare(
    cx,
    symbol.name,
    load(cx, 'libraryBitmap', symbol.imagePath, ts.string(symbol.name)),
  );
}

/** What an `[Embed]` stands before: a variable of some type, or a class with some base. */
export interface EmbedTarget {
  readonly name: string;
  readonly type?: types.Type;
}

/** The class that an `[Embed]` among the metadata of a variable or a class makes, if there is one. */
export function embeddedClass(
  cx: Lowering,
  metadata: ast.Metadata[],
  { name, type = types.ANY }: EmbedTarget,
): ts.Atom | undefined {
  const tag = metadata.find((each) => each.name === 'Embed');
  if (!tag) return undefined;
  if (!cx.embeds.has(tag)) {
    // As Adobe's compiler names it.
    const className = ts.string(`${stemOf(cx.unit.source.path)}_${name}`);
    const value = embed(cx, tag, type, className);
    cx.embeds.set(tag, value && declare(cx, cx.imports.fresh(`${name}Asset`), value));
  }
  const constant = cx.embeds.get(tag);
  // A variable of type String got the name of the class that Flash's compiler made.
  return constant && type === types.STRING ? ts.string(constant.text) : constant;
}

function embed(
  cx: Lowering,
  tag: ast.Metadata,
  type: types.Type,
  className: ts.Expression,
): ts.Expression | undefined {
  const { source } = cx.unit;
  const { values, start } = tag;
  const file = (values.get('source') ?? values.get('') ?? '').replaceAll('\\', '/');
  const path = find(cx, tag, file);
  const mimeType = values.get('mimeType') ?? '';
  const isMovie = MOVIE.test(file) && mimeType !== OCTET_STREAM;
  // A font in a SWF is not read, but the file that it was made from often lies beside it.
  const fontPath = isMovie
    ? FONT_ENDINGS.map((ending) => find(cx, tag, file.replace(MOVIE, ending))).find(Boolean)
    : path;
  const isFont =
    FONT_KEYS.some((key) => values.has(key)) ||
    types.isA(type, 'Font') ||
    (isMovie && values.has('symbol') && fontPath !== undefined);
  if (isFont) return embedFont(cx, tag, file, fontPath);

  const format =
    FORMATS.find((each) => each.mimeType.test(mimeType)) ??
    FORMATS.find((each) => each.ending?.test(file));
  if (!format) {
    const message = `[Embed] of '${file}' is not supported`;
    const effect = values.has('symbol')
      ? 'if it is a font, a device font stands in; code that needs another symbol throws'
      : 'code that needs it throws when it runs';
    source.warn(start, `${message}; ${effect}`);
    return cx.helper('unportedClass', cx.located(start, message));
  }
  // A class may ask for another form of the file by its base.
  const base = Object.keys(HELPERS_BY_BASE).find((name) => types.isA(type, name));
  if (path) return load(cx, base ? HELPERS_BY_BASE[base] : format.helper, path, className);
  if (format.helper === 'embeddedSound') {
    source.warn(start, `cannot find the embedded sound '${file}'; silence stands in`);
    return load(cx, format.helper, undefined, className);
  }
  source.error(start, `cannot find the embedded file '${file}'`);
  return undefined;
}

/** A path that starts with a slash is from a source root, and any other from the tag's file. */
function find(cx: Lowering, tag: ast.Metadata, file: string): string | undefined {
  const folders = file.startsWith('/')
    ? cx.loader.rootsOf(cx.unit)
    : [folderOf(cx.unit.source.locate(tag.start).file.path)];
  const paths = file ? folders.map((folder) => joinPath(folder, file)) : [];
  return paths.find((each) => cx.loader.host.exists(each));
}

function embedFont(
  cx: Lowering,
  { values, start }: ast.Metadata,
  file: string,
  path: string | undefined,
): ts.Expression {
  const baseName = (of: string): string => of.replace(/.*\//, '');
  const systemFont = values.get('systemFont');
  const name =
    values.get('fontName') ??
    values.get('fontFamily') ??
    values.get('symbol') ??
    systemFont ??
    baseName(file).replace(/\.\w+$/, '');

  const standIn = `${path ? `'${baseName(path)}'` : 'a device font'} stands in for '${name}'`;
  const warn = (why: string): void => cx.unit.source.warn(start, `${why}; ${standIn}`);
  if (MOVIE.test(file)) warn(`a font cannot be read from the movie '${file}'`);
  else if (!file) warn('a font is embedded from its file, and not from the system');
  else if (!path) warn(`cannot find the embedded font '${file}'`);

  const options: [string, ts.Expression][] = [['name', ts.string(name)]];
  const flags = {
    bold: /^(?:bold|heavy)$/i.test(values.get('fontWeight') ?? ''),
    italic: /^(?:italic|oblique)$/i.test(values.get('fontStyle') ?? ''),
    cff: (values.get('embedAsCFF') ?? values.get('cff')) === 'true',
  };
  for (const [key, isSet] of Object.entries(flags)) if (isSet) options.push([key, ts.atom('true')]);
  const range = cssRange(values.get('unicodeRange') ?? '');
  if (range) options.push(['unicodeRange', ts.string(range)]);
  if (systemFont && !path) options.push(['standIn', ts.string(systemFont)]);
  return load(cx, 'embeddedFont', path, ts.object(options));
}

/** `U+0041-U+005A` as CSS writes it. A range that has a name, from Flex's settings, takes all. */
function cssRange(list: string): string | undefined {
  const ranges = list.split(',').map((each) => each.replace(/\s/g, '').replace(/-U\+/i, '-'));
  const listed = ranges.filter(Boolean);
  const isPlain = listed.every((each) => /^U\+[\da-f?]{1,6}(?:-[\da-f]{1,6})?$/i.test(each));
  return isPlain ? listed.join(', ') : undefined;
}
