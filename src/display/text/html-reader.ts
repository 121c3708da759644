import { warnOnce } from '../../lang/index.js';
import {
  changeOfDeclarations,
  type Declarations,
  definedOnly,
  parseAlign,
  type Rules,
} from './css.js';
import { htmlTokens } from './html-tokens.js';
import { type StyledText, StyledTextBuilder, withCarriageReturns } from './styled-text.js';
import { fontOf, type Style, type StyleChange, toWhole } from './style.js';

export interface HtmlOptions {
  /** The style outside all tags. */
  readonly style: Style;
  /** Without it, tags break no lines. */
  readonly multiline: boolean;
  readonly condenseWhite: boolean;
  readonly rules?: Rules;
  /** The link under the pointer, and which rule it takes beyond `a:link`. */
  readonly pointed?: { readonly url: string; readonly selector: 'a:hover' | 'a:active' };
}

interface OpenTag {
  readonly name: string;
  readonly style: Style;
  /** What a style sheet gives as its `display`, if it styles the tag. */
  readonly display: unknown;
  readonly isHidden: boolean;
}

/** The tags that Flash knows. Style sheets reach some of them by name, and some by class. */
const KNOWN_TAGS = ['a', 'b', 'font', 'i', 'li', 'p', 'span', 'textformat', 'u'];
const STYLED_BY_NAME = ['a', 'li', 'p'];
const STYLED_BY_CLASS = ['a', 'p', 'span'];

/** More than any field can show, and few enough that comparing styles takes constant time. */
const MAX_TAB_STOPS = 64;

const PLAIN: StyleChange = { bold: false, italic: false, underline: false, url: '', target: '' };

/** Turns Flash's HTML into styled text. Any input gives a result, in time proportional to it. */
export function readHtml(html: string, options: HtmlOptions): StyledText {
  const out = new StyledTextBuilder();
  const outer: OpenTag[] = [];
  let inner: OpenTag = { name: '', style: options.style, display: null, isHidden: false };
  let lastChar = '\r';
  let isInParagraph = false;
  // However many blocks open, the first tag to close makes one line break for them all.
  let isInBlock = false;
  let lastFont = options.style;

  const write = (text: string, style: Style = inner.style): void => {
    out.add(text, style);
    lastChar = text.at(-1) ?? lastChar;
  };
  const breakLine = (style?: Style): void => write(options.multiline ? '\r' : '', style);
  const close = (): void => {
    const { name, style } = inner;
    if (isInBlock) write('\r');
    isInBlock = false;
    if (name === 'li') breakLine();
    if (name === 'font') lastFont = style;
    // The break that ends a paragraph is in the font that was closed last, and otherwise plain.
    if (name === 'p' && isInParagraph) breakLine({ ...style, ...PLAIN, ...fontOf(lastFont) });
    if (name === 'p') isInParagraph = false;
    inner = outer.pop()!;
  };

  for (const token of htmlTokens(html)) {
    if (token.kind === 'text') {
      if (inner.isHidden) continue;
      if (!options.condenseWhite) {
        write(withCarriageReturns(token.text));
        continue;
      }
      const text = token.text.replace(/[ \t\r\n]+/g, ' ');
      write(text[0] === ' ' && (lastChar === ' ' || lastChar === '\r') ? text.slice(1) : text);
    } else if (token.kind === 'close') {
      // Flash ignores a closing tag that does not match the innermost open one.
      if (token.name === inner.name && outer.length > 0) close();
    } else if (token.name === 'br') {
      breakLine();
    } else if (token.name === 'sbr') {
      write('\r');
    } else if (token.name === 'img') {
      warnOnce('htmlText leaves out <img>. Put a Loader beside the field instead.');
    } else {
      if (token.name === 'li' && lastChar !== '\r') breakLine();
      if (token.name === 'p') isInParagraph = true;
      outer.push(inner);
      inner = openTag(token.name, token.attributes, inner, options);
      const { name, display } = inner;
      isInBlock ||= display !== null && display !== 'inline' && !KNOWN_TAGS.includes(name);
      if (token.empty) close();
    }
  }
  return out.build();
}

function openTag(
  name: string,
  attributes: Map<string, string>,
  parent: OpenTag,
  options: HtmlOptions,
): OpenTag {
  const css = declarationsFor(name, attributes, options);
  return {
    name,
    style: {
      ...parent.style,
      ...(css && changeOfDeclarations(css)),
      ...changeOfTag(name, attributes, parent.style),
    },
    display: css && css.display,
    isHidden: css ? css.display === 'none' : parent.isHidden,
  };
}

function declarationsFor(
  name: string,
  attributes: Map<string, string>,
  { rules, pointed }: HtmlOptions,
): Declarations | null {
  if (!rules) return null;
  const selectors = STYLED_BY_NAME.includes(name) || !KNOWN_TAGS.includes(name) ? [name] : [];
  if (STYLED_BY_CLASS.includes(name) && attributes.has('class')) {
    selectors.push(`.${attributes.get('class')!.toLowerCase()}`);
  }
  if (name === 'a') selectors.push('a:link');
  if (name === 'a' && pointed && pointed.url === attributes.get('href')) {
    selectors.push('a:hover', pointed.selector);
  }
  const matches = selectors.flatMap((selector) => rules.get(selector) ?? []);
  return matches.length > 0 ? Object.assign({}, ...matches) : null;
}

/** A number of whole pixels, whatever unit follows it. */
function parseLength(text: string): number | undefined {
  const length = parseFloat(text);
  return Number.isNaN(length) ? undefined : toWhole(length);
}

/** With a sign, a size is relative to the one outside. */
function parseSize(text: string, outside: number): number | undefined {
  const [digits, sign] = /^([+-]?)\d{1,9}/.exec(text) ?? [];
  return digits ? Math.max(1, Number(digits) + (sign ? outside : 0)) : undefined;
}

/** Of too many digits, the last six count. */
function parseColor(text: string): number | undefined {
  const digits = /^#\s*([\da-f]+)/i.exec(text)?.[1];
  return digits ? parseInt(digits.slice(-6), 16) : undefined;
}

function changeOfTag(name: string, attributes: Map<string, string>, outside: Style): StyleChange {
  const read = <T>(key: string, parse: (text: string) => T): T | undefined =>
    attributes.has(key) ? parse(attributes.get(key)!) : undefined;
  switch (name) {
    case 'b':
      return { bold: true };
    case 'i':
      return { italic: true };
    case 'u':
      return { underline: true };
    case 'li':
      return { bullet: true };
    case 'p':
      return definedOnly({ align: read('align', parseAlign) });
    case 'a':
      return definedOnly({ url: attributes.get('href'), target: attributes.get('target') });
    case 'font':
      return definedOnly({
        font: attributes.get('face'),
        size: read('size', (text) => parseSize(text, outside.size)),
        color: read('color', parseColor),
        letterSpacing: read('letterspacing', (text) => parseFloat(text) || 0),
        kerning: read('kerning', (text) =>
          text === '1' ? true : text === '0' ? false : undefined,
        ),
      });
    case 'textformat':
      return definedOnly({
        leftMargin: read('leftmargin', parseLength),
        rightMargin: read('rightmargin', parseLength),
        indent: read('indent', parseLength),
        blockIndent: read('blockindent', parseLength),
        leading: read('leading', parseLength),
        tabStops: read('tabstops', (text) =>
          text.split(',', MAX_TAB_STOPS).flatMap((stop) => parseLength(stop) ?? []),
        ),
      });
    default:
      return {};
  }
}
