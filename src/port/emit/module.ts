import type { Definition, Unit } from '../resolve/symbols.js';
import type * as ast from '../syntax/ast.js';
import { classDeclaration } from './classes.js';
import { commented, commentLines, quote } from './code.js';
import { epilogue, functionDeclaration, prologue } from './functions.js';
import { declaredName, isDefaultExport, type Linker } from './imports.js';
import { statements } from './statements.js';
import type { Writer } from './writer.js';

/** The TypeScript for one file, with the marks of `code.ts` still in it. */
export function moduleText(out: Writer): string {
  const { body } = out.unit.file!;
  const packages = body.statements.filter((node) => node.kind === 'package');
  let text = '';
  for (const node of out.plan.modules.statementsOf(out.unit)) {
    const symbol = out.facts.symbols.get(node) as Definition | undefined;
    if (symbol?.kind === 'class') text += definition(node, symbol, classDeclaration(out, symbol));
    else if (symbol && node.kind === 'functionDeclaration') {
      text += definition(node, symbol, functionDeclaration(out, node, true));
    } else text += statements(out, [node], true);
  }
  const variables = prologue(out);
  const opening = packages.map((node) => commentLines(node.leading)).join('');
  const closing = packages.map(
    (node) => commentLines(node.body.closing) + commentLines(node.trailing),
  );
  const parts = [
    opening,
    String(out.imports),
    settings(out.unit),
    out.preamble.join(''),
    variables,
    text,
  ];
  const end = epilogue(out) + closing.join('') + commentLines(body.closing);
  return [...parts, end].filter(Boolean).join('\n') || 'export {};\n';
}

function definition(node: ast.Statement, symbol: Definition, text: string): string {
  const exported =
    symbol.packageName === undefined ? '' : isDefaultExport(symbol) ? 'export default ' : 'export ';
  return `\n${commented(node, exported + text)}\n`;
}

/** `[SWF]` as the export that the runner reads. */
function settings({ file, source }: Unit): string {
  const tag = file!.metadata.find((each) => each.name === 'SWF');
  const entries = ['width', 'height', 'backgroundColor', 'frameRate'].flatMap((key) => {
    const written = tag?.values.get(key)?.trim();
    if (!tag || !written || written.endsWith('%')) return [];
    const isColor = key === 'backgroundColor';
    const value = Number(isColor ? written.replace(/^#|^(?=[\da-f]{6}$)/i, '0x') : written);
    if (isColor && value >= 0)
      return [`${key}: 0x${(value & 0xffffff).toString(16).padStart(6, '0')}`];
    if (value > 0 && Number.isFinite(value)) return [`${key}: ${value}`];
    source.warn(tag.start, `the ${key} in [SWF] is not a valid number, and is left out`);
    return [];
  });
  return entries.length > 0 ? `export const settings = { ${entries.join(', ')} };\n` : '';
}

/** The module through which the files of a cycle import each other. */
export function cycleText(cycle: Unit[], linker: Linker): string {
  const lines = cycle.map((unit) => {
    const names = [...unit.definitions.values()]
      .filter(
        (each) => each.packageName !== undefined && !(each.kind === 'class' && each.isInterface),
      )
      .map((each) => (isDefaultExport(each) ? 'default as ' : '') + declaredName(each));
    return `export { ${names.join(', ')} } from ${quote(linker.module(cycle[0], unit))};\n`;
  });
  return `// These modules use each other. Importing them from here loads each base before its subclasses.\n${lines.join('')}`;
}
