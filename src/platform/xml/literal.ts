/** XML literals as tagged templates. */
import { stringOf } from '../../lang/index.js';
import { escapeAttribute, escapeText } from './serialize.js';
import { XML, XMLList, XMLValue } from './xml.js';

/**
 * An XML literal: e4x`<a href=${url}>${label}</a>`. A value in content, or as an attribute's value,
 * is escaped unless it is XML. Elsewhere in a tag it is taken as a name.
 */
export function e4x(chunks: TemplateStringsArray, ...values: unknown[]): XML {
  return new XML(markup(chunks, values));
}

/** A literal with any number of roots, as ActionScript's `<>…</>`. See `e4x`. */
export function e4xList(chunks: TemplateStringsArray, ...values: unknown[]): XMLList {
  return new XMLList(markup(chunks, values));
}

/** What opens a stretch of markup, and what closes it again. */
const CLOSERS: Record<string, string> = {
  '<!--': '-->',
  '<![CDATA[': ']]>',
  '<?': '?>',
  '"': '"',
  "'": "'",
};
const DELIMITER = /<!--|-->|<!\[CDATA\[|\]\]>|<\?|\?>|[<>"']/g;

function markup(chunks: readonly string[], values: unknown[]): string {
  let text = '';
  let isInTag = false;
  let closer: string | undefined;
  for (const [index, value] of values.entries()) {
    const chunk = chunks[index];
    for (const [delimiter] of chunk.matchAll(DELIMITER)) {
      if (closer) closer = delimiter === closer ? undefined : closer;
      else if (isInTag === (delimiter.length === 1) && delimiter in CLOSERS) {
        closer = CLOSERS[delimiter];
      } else isInTag = isInTag ? !delimiter.endsWith('>') : delimiter === '<';
    }
    text += chunk;
    if (!isInTag)
      text += value instanceof XMLValue ? value.toXMLString() : escapeText(stringOf(value));
    else if (closer) text += escapeAttribute(stringOf(value)).replaceAll("'", '&apos;');
    else if (chunk.trimEnd().endsWith('=')) text += `"${escapeAttribute(stringOf(value))}"`;
    else text += stringOf(value);
  }
  return text + chunks[values.length];
}
