/** CSS: what an element's attributes, the file's style sheets and inheritance make its style. */
import { compile } from 'css-select';
import type { CssNode, List } from 'css-tree';
import parse from 'css-tree/parser';
import { parse as parseSelectors, type Selector } from 'css-what';
import { isTag, type AnyNode, type Element } from 'domhandler';
import { parseColor } from './color.js';
import { textOf, type SvgDocument } from './document.js';
import type { Report } from './report.js';
import { DEFAULT_FONT_SIZE, parseLength, parseLengths, parseTransform } from './values.js';

/** Values by property. One that is absent has its initial value. */
export type Style = Record<string, string | undefined>;

const INHERITED =
  /^(--.*|fill(-opacity|-rule)?|stroke(-(width|opacity|linecap|linejoin|miterlimit|dasharray|dashoffset))?|color(-interpolation(-filters)?)?|clip-rule|visibility|paint-order|marker-(start|mid|end)|font-size)$/;
const NOT_INHERITED =
  /^(opacity|display|overflow|clip-path|mask(-type)?|filter|(stop|flood)-(color|opacity)|vector-effect|transform(-origin)?)$/;
/** Properties that change the picture and are not read. */
const UNREAD =
  /^(animation(-name)?|backdrop-filter|mask-image|rotate|scale|translate|offset-path)$/;
/** Every rule is tried on every element. */
const MAX_MATCHES = 100_000_000;
const MAX_VALUE_LENGTH = 100_000;

interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

interface Rule {
  matches(element: Element): boolean;
  specificity: number;
  declarations: Declaration[];
}

export class Cascade {
  readonly #report: Report;
  readonly #rules: Rule[] = [];
  readonly #declared = new Map<Element, Declaration[]>();

  constructor({ elements }: SvgDocument, report: Report) {
    this.#report = report;
    for (const element of elements) {
      const { type, media } = element.attribs;
      if (element.name !== 'style' || (type && type !== 'text/css')) continue;
      if (this.#appliesToScreens(media, element))
        this.#addRules(parseCss(textOf(element), 'stylesheet'), element);
      if (this.#rules.length * elements.length > MAX_MATCHES) {
        report.fail(element, 'This SVG has too many style rules for so many elements.');
      }
    }
    this.#rules.sort((a, b) => a.specificity - b.specificity);
  }

  /** The style of an element that is drawn within one of the style `parent`. */
  styleOf(element: Element, parent: Style): Style {
    const style: Style = Object.create(null);
    for (const property in parent) if (INHERITED.test(property)) style[property] = parent[property];
    for (const { property, value: written } of this.#declarationsOf(element)) {
      const value = written.includes('var(') ? substitute(written, style) : written;
      if (value.length > MAX_VALUE_LENGTH && property !== 'd') continue;
      if (value === 'inherit' || (property === 'color' && /^currentcolor$/i.test(value))) {
        style[property] = parent[property];
      } else if (value === 'initial' || value === 'unset') {
        style[property] =
          value === 'unset' && INHERITED.test(property) ? parent[property] : undefined;
      } else if (property === 'font-size') {
        const size = fontSizeOf(parent);
        style[property] = `${parseLength(value, size, size) ?? size}`;
      } else if (UNREAD.test(property) && value !== 'none') {
        this.#report.note('omitted', element, `The property "${property}" was left out.`);
      } else if (isValid(property, value)) {
        style[property] = value;
      } else if (value !== '') {
        this.#report.note('omitted', element, `A value of "${property}" could not be read.`);
      }
    }
    return style;
  }

  /** The style of an element where it stands in the file, which is what a definition has. */
  styleInPlace(element: Element): Style {
    const { parent } = element;
    return this.styleOf(element, parent && isTag(parent) ? this.styleInPlace(parent) : {});
  }

  /** From the weakest to the strongest, with custom properties first. */
  #declarationsOf(element: Element): Declaration[] {
    let all = this.#declared.get(element);
    if (all) return all;
    const attributes = Object.entries(element.attribs)
      .filter(([name]) => INHERITED.test(name) || NOT_INHERITED.test(name))
      .map(([property, value]) => ({ property, value: value.trim(), isImportant: false }));
    const { style } = element.attribs;
    all = [
      ...attributes,
      ...this.#rules.flatMap((rule) => (rule.matches(element) ? rule.declarations : [])),
      ...(style ? declarationsIn(parseCss(style, 'declarationList')) : []),
    ];
    const rank = ({ property, isImportant }: Declaration): number =>
      (property.startsWith('--') ? 0 : 2) + Number(isImportant);
    this.#declared.set(
      element,
      all.sort((a, b) => rank(a) - rank(b)),
    );
    return all;
  }

  #addRules(nodes: CssNode[], sheet: Element): void {
    for (const node of nodes) {
      if (node.type === 'Rule' && node.prelude.type === 'Raw') {
        this.#addRule(node.prelude.value, declarationsIn(node.block.children.toArray()), sheet);
      } else if (node.type === 'Atrule') {
        const prelude = node.prelude?.type === 'Raw' ? node.prelude.value : '';
        const isGroup =
          node.name === 'media' ? this.#appliesToScreens(prelude, sheet) : node.name === 'layer';
        if (isGroup) this.#addRules(node.block?.children.toArray() ?? [], sheet);
        if (node.name === 'import')
          this.#report.note('omitted', sheet, 'Linked style sheets are not loaded.');
        if (node.name === 'supports')
          this.#report.note('omitted', sheet, 'Conditional style rules were left out.');
      }
    }
  }

  #addRule(selectors: string, declarations: Declaration[], sheet: Element): void {
    try {
      for (const selector of parseSelectors(selectors.replace(/\/\*[^]*?\*\//g, '').trim())) {
        const specificity = specificityOf(selector);
        const matches = compile<AnyNode, Element>([selector], { xmlMode: true });
        this.#rules.push({ matches, specificity, declarations });
      }
    } catch {
      this.#report.note(
        'omitted',
        sheet,
        'A style rule was left out, since its selector could not be read.',
      );
    }
  }

  #appliesToScreens(media: string = '', sheet: Element): boolean {
    const queries = media
      .toLowerCase()
      .split(',')
      .map((query) => query.trim());
    if (queries.some((query) => /^(|all|screen|\(prefers-color-scheme: ?light\))$/.test(query)))
      return true;
    if (media.includes('('))
      this.#report.note('omitted', sheet, 'Conditional style rules were left out.');
    return false;
  }
}

export function fontSizeOf(style: Style): number {
  return Number(style['font-size'] ?? DEFAULT_FONT_SIZE);
}

/** A paint's reference to a gradient or a pattern, if it has one, and its colour or fallback. */
export function splitPaint(value: string): [reference: string | undefined, color: string] {
  const reference = /^url\((?:"[^"]*"|'[^']*'|[^)])*\)/i.exec(value.slice(0, 2000))?.[0];
  return [reference, value.slice(reference?.length).trim()];
}

function parseCss(text: string, context: 'stylesheet' | 'declarationList'): CssNode[] {
  const options = {
    context,
    parseValue: false,
    parseRulePrelude: false,
    parseAtrulePrelude: false,
  };
  return (parse(text, options) as { children: List<CssNode> }).children.toArray();
}

function declarationsIn(nodes: CssNode[]): Declaration[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return [];
    const name = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    const value = node.value.value.replace(/\/\*[^]*?\*\//g, '').trim();
    const properties = name === 'marker' ? ['marker-start', 'marker-mid', 'marker-end'] : [name];
    return properties.map((property) => ({ property, value, isImportant: !!node.important }));
  });
}

/** Ids, then classes and their like, then names, as the digits of one number. */
function specificityOf(selector: Selector[]): number {
  const weightOf = (part: Selector): number => {
    if (part.type === 'attribute')
      return part.name === 'id' && part.ignoreCase === 'quirks' ? 1e6 : 1e3;
    if (part.type !== 'pseudo') return part.type === 'tag' ? 1 : 0;
    if (part.name === 'where') return 0;
    return Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 1e3;
  };
  return selector.reduce((sum, part) => sum + weightOf(part), 0);
}

/** Replaces each `var()` by its custom property, or else by its fallback. */
function substitute(value: string, style: Style): string {
  const innermost = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|(?<!var)\([^()]*\))*))?\)/;
  for (let i = 0; i < 16 && value.length <= 2000 && innermost.test(value); i++) {
    value = value.replace(
      innermost,
      (_, name, fallback) => style[name] ?? fallback?.trim() ?? 'unset',
    );
  }
  return value;
}

/** A declaration that is not valid leaves the one before it in force. */
function isValid(property: string, value: string): boolean {
  switch (property) {
    case 'fill':
    case 'stroke': {
      const [reference, color] = splitPaint(value);
      if (/^(none|context-(fill|stroke))$/i.test(color) || (reference && !color)) return true;
      return parseColor(color) !== null;
    }
    case 'color':
    case 'stop-color':
    case 'flood-color':
      return parseColor(value) !== null;
    case 'stroke-width':
    case 'stroke-miterlimit':
      return (parseLength(value) ?? -1) >= (property === 'stroke-width' ? 0 : 1);
    case 'stroke-dasharray':
      return value === 'none' || !!parseLengths(value, 1)?.every((length) => length >= 0);
    case 'transform':
      return parseTransform(value) !== null;
    default:
      return !/opacity$|^stroke-dashoffset$/.test(property) || parseLength(value) !== null;
  }
}
