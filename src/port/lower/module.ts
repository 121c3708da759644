import { classesOf } from '../analyze/uses.js';
import type { Definition, Variable } from '../bind/symbols.js';
import { ANY, isA } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { store } from './assignments.js';
import { classDeclaration } from './classes.js';
import { type Lowering, withComments } from './context.js';
import { body, functionDeclaration } from './functions.js';
import { accessorName, isDefaultExport } from './imports.js';
import { variableReference } from './references.js';
import { statements } from './statements.js';
import { packageTable } from './traits.js';
import { classValue } from './type-values.js';

/** A module without its imports, which go between its two parts. */
export interface LoweredModule {
  heading: ts.Statement[];
  statements: ts.Statement[];
}

export function lowerModule(cx: Lowering): LoweredModule {
  const { unit, analysis } = cx;
  const { ordered, postponed } = analysis.statics.statementsOf(unit);
  const code = ordered.flatMap((node) => topLevel(cx, node));
  for (const symbol of classesOf(unit)) {
    if (analysis.statics.timingOf(symbol) !== 'atEnd') continue;
    code.push(ts.statement(cx.helper('initialise', classValue(cx, symbol))));
  }
  if (!analysis.statics.starterOf(unit))
    for (const each of statements(cx, postponed, true)) code.push(each);
  const definitions = [...unit.definitions.values()];
  const setters = definitions.flatMap((each) => (each.kind === 'variable' ? setter(cx, each) : []));
  const global = cx.globalName ? [globalObject(cx, cx.globalName, definitions)] : [];

  const file = unit.file!.body;
  const packages = file.statements.filter((node) => node.kind === 'package');
  const closing = [
    ...packages.flatMap((node) => [...(node.body.closing ?? []), ...(node.trailing ?? [])]),
    ...(file.closing ?? []),
  ];
  const parts = [
    settings(cx),
    [...cx.preamble, ...packageTable(cx), ...global],
    body(cx, [], code).statements,
    setters,
  ];
  return {
    heading: packages.flatMap(({ leading }) =>
      leading ? [{ kind: 'empty', leading, afterBlankLine: true }] : [],
    ),
    statements: [
      ...parts.flatMap((part) => [ts.blankLine(), ...part]),
      { kind: 'empty', leading: closing },
    ],
  };
}

function topLevel(cx: Lowering, node: ast.Statement): ts.Statement[] {
  const symbol = cx.model.symbols.get(node) as Definition | undefined;
  if (!symbol) return statements(cx, [node], true);
  const prefix =
    symbol.packageName === undefined ? '' : isDefaultExport(symbol) ? 'export default ' : 'export ';
  const lowered =
    symbol.kind === 'class'
      ? classDeclaration(cx, symbol, prefix)
      : functionDeclaration(cx, node as ast.FunctionDeclaration, true, prefix);
  return [ts.blankLine(), withComments(lowered, node), ts.blankLine()];
}

/** The function by which other modules assign to a variable of a package. */
function setter(cx: Lowering, variable: Variable): ts.Statement[] {
  if (
    !variable.isSetFromOutside ||
    variable.role !== 'variable' ||
    variable.packageName === undefined
  )
    return [];
  const type = cx.typeText(variable.type);
  const name = cx.imports.fresh('value');
  const value = ts.assign(ts.atom(cx.imports.nameOf(variable)), ts.atom(name));
  const head = `export function ${accessorName(variable, 'set')}`;
  return [
    {
      kind: 'function',
      head,
      parameters: [{ name, type }],
      returns: type,
      body: ts.block([{ kind: 'return', value }]),
    },
  ];
}

/** The object that is `this` outside any class. The file's definitions are its properties. */
function globalObject(cx: Lowering, name: string, definitions: Definition[]): ts.Statement {
  const parameter = cx.imports.fresh('value');
  const properties = definitions.flatMap((symbol): ts.Property[] => {
    const half = (accessor: 'get' | 'set', line: ts.Statement): ts.Property => {
      const parameters = accessor === 'set' ? [{ name: parameter, type: 'any' }] : [];
      return {
        key: symbol.name,
        accessor,
        value: { kind: 'function', parameters, body: ts.block([line]) },
      };
    };
    if (symbol.kind === 'class')
      return [half('get', { kind: 'return', value: classValue(cx, symbol) })];
    const reference = variableReference(cx, symbol, symbol.start);
    const has = (accessor: string): boolean =>
      symbol.declarations.some((each) => each.accessor === accessor);
    const isReadable = symbol.role !== 'accessor' || has('get');
    const getter = isReadable
      ? [half('get', { kind: 'return', value: reference.get('value') })]
      : [];
    if (!symbol.isSetFromOutside && !has('set')) return getter;
    return [
      ...getter,
      half('set', ts.statement(store(cx, reference, { code: ts.atom(parameter), type: ANY }))),
    ];
  });
  const variables: ts.Expression[] = properties.length > 0 ? [{ kind: 'object', properties }] : [];
  return ts.declaration('const', {
    name,
    type: 'any',
    initial: cx.helper('globalObject', ...variables),
  });
}

/** `[SWF]` as the export that the runner reads. In a folder, the parts of a program go without. */
function settings({ unit, linker, analysis }: Lowering): ts.Statement[] {
  const { file, source } = unit;
  const tag = file!.metadata.find((each) => each.name === 'SWF');
  const entries = ['width', 'height', 'backgroundColor', 'frameRate'].flatMap(
    (key): [string, ts.Expression][] => {
      const written = tag?.values.get(key)?.trim();
      if (!tag || !written || written.endsWith('%')) return [];
      const isColor = key === 'backgroundColor';
      const value = Number(isColor ? written.replace(/^#|^(?=[\da-f]{6}$)/i, '0x') : written);
      if (isColor && value >= 0)
        return [[key, ts.atom(`0x${(value & 0xffffff).toString(16).padStart(6, '0')}`)]];
      if (value > 0 && Number.isFinite(value)) return [[key, ts.atom(String(value))]];
      source.warn(tag.start, `the ${key} in [SWF] is not a valid number, and is left out`);
      return [];
    },
  );
  const exportsNothing = [...unit.definitions.values()].every(
    (each) => each.packageName === undefined,
  );
  const isProgram =
    !analysis.statics.isImported(unit) &&
    classesOf(unit).some((each) => each.packageName !== undefined && isA(each, 'DisplayObject'));
  if (entries.length === 0 && !isProgram && !exportsNothing && !linker.isForBundler) return [];
  return [ts.declaration('export const', { name: 'settings', initial: ts.object(entries) })];
}
