/** E4X's ToString and ToXMLString. */
import { Namespace } from './names.js';
import { type Content, hasSimpleContent, isElement, nodesOf, trimmed } from './node.js';
import type { XmlNode } from './node.js';
import { inScope, isSame, namespaceAmong } from './scopes.js';
import { settings } from './settings.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character]);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<"\t\n\r]/g, (character) => ESCAPES[character]);
}

/** The text of simple content, and the markup of anything else. */
export function textOf(content: Content): string {
  if (!hasSimpleContent(content)) return markupOf(content);
  let text = '';
  for (const node of nodesOf(content)) {
    for (const each of isElement(node) ? node.children : [node]) {
      if (!each.isRemark) text += each.value;
    }
  }
  return text;
}

export function markupOf(content: Content): string {
  const indent = settings.prettyPrinting && settings.prettyIndent >= 0 ? '' : undefined;
  return nodesOf(content)
    .map((node) => write(node, inScope(node), [], indent))
    .join('\n');
}

/** `outer` has the namespaces that are declared already. Without `indent`, no space is added. */
function write(
  node: XmlNode,
  declarations: readonly Namespace[],
  outer: Namespace[],
  indent: string | undefined,
): string {
  const { kind, value } = node;
  if (kind === 'text') return escapeText(settings.prettyPrinting ? trimmed(value) : value);
  if (kind === 'attribute') return escapeAttribute(value);
  if (kind === 'cdata') return `<![CDATA[${value}]]>`;
  if (kind === 'comment') return `<!--${value}-->`;
  if (kind === 'processing-instruction') return `<?${node.local}${value && ' '}${value}?>`;

  const inherited = outer.length;
  for (const each of declarations)
    if (!outer.some((other) => isSame(each, other))) outer.push(each);
  const name = prefixedName(node, outer);
  let text = `<${name}`;
  for (const each of node.attributes) {
    text += ` ${prefixedName(each, outer)}="${escapeAttribute(each.value)}"`;
  }
  for (const { prefix, uri } of outer.slice(inherited)) {
    if (uri) text += ` xmlns${prefix && ':'}${prefix}="${escapeAttribute(uri)}"`;
  }
  text += node.children.length === 0 ? '/>' : `>${writeChildren(node, outer, indent)}</${name}>`;
  outer.length = inherited;
  return text;
}

function writeChildren({ children }: XmlNode, outer: Namespace[], indent?: string): string {
  const isBroken = indent !== undefined && (children.length > 1 || !children[0].isText);
  const inner = isBroken ? indent + ' '.repeat(settings.prettyIndent) : undefined;
  const before = isBroken ? `\n${inner}` : '';
  let text = '';
  for (const child of children) text += before + write(child, child.declarations, outer, inner);
  return isBroken ? `${text}\n${indent}` : text;
}

/** Adds to `declared` if the name's namespace is not there. */
function prefixedName(node: XmlNode, declared: Namespace[]): string {
  const { uri } = node.namespace;
  if (!uri) return node.local!;
  let { prefix } = namespaceAmong(node, declared);
  if (prefix === undefined) {
    prefix = unusedPrefix(declared);
    declared.push(new Namespace(prefix, uri));
  }
  return prefix ? `${prefix}:${node.local}` : node.local!;
}

/** Flash tries the empty prefix, and then `aaa`, `aab` and so on. */
function unusedPrefix(declared: Namespace[]): string {
  const used = new Set(declared.map(({ prefix }) => prefix));
  let prefix = '';
  for (let count = 0; used.has(prefix); count++) {
    const digits = [...count.toString(26).padStart(3, '0')];
    prefix = String.fromCharCode(...digits.map((digit) => 97 + parseInt(digit, 26)));
  }
  return prefix;
}
