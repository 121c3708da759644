import { warnOnce } from '../../lang/index.js';
import {
  changeOfDeclarations,
  type Declarations,
  definedOnly,
  parseAlign,
  parseColor,
  parseLength,
  type Rules,
} from './css.js';
import { htmlTokens } from './html-tokens.js';
import { type StyledText, StyledTextBuilder, withCarriageReturns } from './styled-text.js';
import type { Style, StyleChange } from './style.js';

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
  readonly endsLine: boolean;
  readonly hidden: boolean;
}

const INLINE_TAGS = ['a', 'b', 'font', 'i', 'span', 'textformat', 'u'];

/** More than any field can show, and few enough that comparing styles takes constant time. */
const MAX_TAB_STOPS = 64;

/** Turns Flash's HTML into styled text. Any input gives a result, in time proportional to it. */
export function readHtml(html: string, options: HtmlOptions): StyledText {
  const out = new StyledTextBuilder();
  const outer: OpenTag[] = [];
  let inner: OpenTag = { name: '', style: options.style, endsLine: false, hidden: false };
  let lastChar = '\r';

  const write = (text: string): void => {
    if (text === '' || inner.hidden) return;
    out.add(text, inner.style);
    lastChar = text[text.length - 1];
  };
  const breakLine = (): void => write(options.multiline ? '\r' : '');
  const close = (): void => {
    if (inner.endsLine) breakLine();
    inner = outer.pop()!;
  };

  for (const token of htmlTokens(html)) {
    if (token.kind === 'text') {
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
      outer.push(inner);
      inner = openTag(token.name, token.attributes, inner, options);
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
  const isCustomBlock = css && !INLINE_TAGS.includes(name) && css.display !== 'inline';
  return {
    name,
    style: {
      ...parent.style,
      ...(css && changeOfDeclarations(css)),
      ...changeOfTag(name, attributes, parent.style),
    },
    endsLine: name === 'p' || name === 'li' || Boolean(isCustomBlock),
    hidden: parent.hidden || css?.display === 'none',
  };
}

function declarationsFor(
  name: string,
  attributes: Map<string, string>,
  { rules, pointed }: HtmlOptions,
): Declarations | null {
  if (!rules) return null;
  const selectors = [name, `.${attributes.get('class')?.toLowerCase() ?? ''}`];
  if (name === 'a') selectors.push('a:link');
  if (name === 'a' && pointed && pointed.url === attributes.get('href')) {
    selectors.push('a:hover', pointed.selector);
  }
  const matches = selectors.flatMap((selector) => rules.get(selector) ?? []);
  return matches.length > 0 ? Object.assign({}, ...matches) : null;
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
      return { url: attributes.get('href') ?? '', target: attributes.get('target') ?? '' };
    case 'font':
      return definedOnly({
        font: attributes.get('face'),
        size: read('size', (text) =>
          /^[+-]/.test(text) ? outside.size + (parseLength(text) ?? 0) : parseLength(text),
        ),
        color: read('color', parseColor),
        letterSpacing: read('letterspacing', (text) => parseFloat(text) || 0),
        kerning: read('kerning', (text) => text === '1'),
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
