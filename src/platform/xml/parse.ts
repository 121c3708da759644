import { notOneRoot, unterminated, xmlError } from './errors.js';
import { type Attribute, type MarkupSink, readMarkup, unescape } from './markup.js';
import { defaultNamespace, Namespace, NO_NAMESPACE } from './names.js';
import { isBlank, isElement, isIgnored, trimmed, XmlNode } from './node.js';
import { settings } from './settings.js';

/** The nodes at the top level of some markup. */
export function parseNodes(text: string): XmlNode[] {
  const builder = new TreeBuilder();
  readMarkup(text.replace(/^\uFEFF/, ''), builder);
  return builder.finish();
}

/** The one node of some markup. Beside an element, Flash overlooks all but plain text. */
export function parseNode(text: string): XmlNode {
  const nodes = parseNodes(text);
  if (nodes.length <= 1) return nodes[0] ?? new XmlNode('text', '');
  const rest = nodes.filter(
    (node) => isElement(node) || (node.kind === 'text' && !isBlank(node.value)),
  );
  if (rest.length !== 1 || !isElement(rest[0])) throw notOneRoot();
  return rest[0];
}

class TreeBuilder implements MarkupSink {
  readonly #top: XmlNode[] = [];
  readonly #open: { name: string; node: XmlNode }[] = [];
  /** For each prefix, the declarations in force, innermost last. */
  readonly #scopes = new Map<string, Namespace[]>([
    ['', [defaultNamespace()]],
    ['xml', [new Namespace('xml', 'http://www.w3.org/XML/1998/namespace')]],
  ]);

  open(name: string, attributes: Attribute[], isEmpty: boolean): void {
    const declarations = attributes.filter(isDeclaration).map(declaredBy);
    for (const each of declarations) {
      if (!this.#scopes.get(each.prefix)?.push(each)) this.#scopes.set(each.prefix, [each]);
    }
    const node = this.#named('element', name, '');
    if (declarations.length > 0) node.declarations = declarations;
    if (attributes.length > 0) node.attributes = this.#attributes(node, attributes);
    this.#add(node);
    this.#open.push({ name, node });
    if (isEmpty) this.close(name);
  }

  close(name: string): void {
    const innermost = this.#open.pop();
    if (!innermost) throw notOneRoot();
    if (innermost.name !== name) throw unterminated(innermost.name);
    for (const { prefix } of innermost.node.declarations) this.#scopes.get(prefix)!.pop();
  }

  leaf(kind: Parameters<MarkupSink['leaf']>[0], text: string): void {
    if (isIgnored(kind)) return;
    if (kind === 'processing-instruction') {
      const [, target, value] = /^(\S*)\s*([^]*)/.exec(text)!;
      this.#add(new XmlNode(kind, value, target));
    } else if (kind !== 'text') this.#add(new XmlNode(kind, text));
    else if (!settings.ignoreWhitespace) this.#add(new XmlNode(kind, unescape(text)));
    else if (!isBlank(text)) this.#add(new XmlNode(kind, trimmed(unescape(text))));
  }

  finish(): XmlNode[] {
    const innermost = this.#open.at(-1);
    if (innermost) throw unterminated(innermost.name);
    return this.#top;
  }

  #add(node: XmlNode): void {
    node.parent = this.#open.at(-1)?.node ?? null;
    (node.parent?.children ?? this.#top).push(node);
  }

  #attributes(element: XmlNode, attributes: Attribute[]): XmlNode[] {
    const seen = new Set<string>();
    const nodes: XmlNode[] = [];
    for (const attribute of attributes) {
      const [name, value] = attribute;
      const node = isDeclaration(attribute)
        ? null
        : this.#named('attribute', name, unescape(value));
      const key = node ? `${node.local} ${node.namespace.uri}` : name;
      if (seen.has(key)) {
        const text = `Attribute "${node?.local ?? name}" was already specified for element "${element.local}".`;
        throw xmlError(1104, text);
      }
      seen.add(key);
      if (!node) continue;
      node.parent = element;
      nodes.push(node);
    }
    return nodes;
  }

  #named(kind: 'element' | 'attribute', name: string, value: string): XmlNode {
    const colon = name.indexOf(':');
    if (colon < 0 && kind === 'attribute') return new XmlNode(kind, value, name, NO_NAMESPACE);
    if (colon === 0) {
      const rule = "QName production: QName::=(NCName':')?NCName.";
      throw xmlError(1084, `Element or attribute ("${name}") does not match ${rule}`);
    }
    const [prefix, local] = [name.slice(0, Math.max(0, colon)), name.slice(colon + 1)];
    const namespace = this.#scopes.get(prefix)?.at(-1);
    if (namespace) return new XmlNode(kind, value, local, namespace);
    throw xmlError(1083, `The prefix "${prefix}" for element "${local}" is not bound.`);
  }
}

function isDeclaration([name]: Attribute): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function declaredBy([name, value]: Attribute): Namespace {
  return new Namespace(name.slice('xmlns:'.length), unescape(value));
}
