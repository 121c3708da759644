import { type AnyNode, type Expression, parse } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import { WATCHDOG_MODULE } from '../frame/protocol.js';

/**
 * Readies a JavaScript module for the frame, keeping each line where it is. Every loop and function
 * calls the watchdog's `tick`, `import.meta.url` is `url`, and `link` gives each import's address.
 */
export function instrument(
  code: string,
  url: string,
  link: (specifier: string, line: number) => string,
): string {
  const tree = parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    allowHashBang: false,
  });
  const output = new MagicString(code);
  const nodes: AnyNode[] = [];
  full(tree, (node) => nodes.push(node));

  const names = new Set(nodes.map((node) => node.type === 'Identifier' && node.name));
  let tick = '$tick';
  while (names.has(tick) || code.includes(tick)) tick += '$';

  // The walk gives inner nodes first, so these nest rightly where two begin or end together.
  const wrap = ({ start, end }: AnyNode, before: string, after: string): void =>
    void output.prependRight(start, before).appendLeft(end, after);
  const relink = (source?: Expression | null): void => {
    if (source?.type !== 'Literal' || typeof source.value !== 'string') return;
    output.update(
      source.start,
      source.end,
      JSON.stringify(link(source.value, source.loc!.start.line)),
    );
  };

  for (const node of nodes) {
    switch (node.type) {
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        wrap(node.body, `{${tick}();`, '}');
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        if (node.body.type === 'BlockStatement')
          output.appendLeft(node.body.start + 1, `${tick}();`);
        else wrap(node.body, `(${tick}(), `, ')');
        break;
      case 'ImportDeclaration':
      case 'ImportExpression':
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        relink(node.source);
        break;
      case 'MetaProperty':
        if (node.meta.name === 'import')
          output.update(node.start, node.end, `Object(${JSON.stringify({ url })})`);
    }
  }
  return `import { tick as ${tick} } from '${WATCHDOG_MODULE}';${output}`;
}
