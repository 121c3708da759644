/** What the runtime must be told about a class. Each part is there only if the program can ask. */

import { mayHold } from '../analyze/untyped.js';
import { classesOf } from '../analyze/uses.js';
import { library } from '../bind/library.js';
import type { ClassSymbol, Member } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import * as ts from '../print/tree.js';
import type { Lowering } from './context.js';
import { declarationsOf } from './declarations.js';
import { interfaceName, qualifiedName, runtimeType } from './type-values.js';

type Entry = [string, ts.Expression];

/** The calls at the start of a class's `static` block. */
export function registrations(cx: Lowering, symbol: ClassSymbol): ts.Statement[] {
  const calls: ts.Expression[] = [];
  const interfaces = [...symbol.supertypes].filter(
    (each) => each.isInterface && !symbol.base?.supertypes.has(each),
  );
  if (interfaces.length > 0)
    calls.push(cx.helper('implement', ts.THIS, ...interfaces.map(interfaceName)));
  const traits = [name, dynamic, hidden, memberTypes, constants, namespaces, declarations].flatMap(
    (part) => part(cx, symbol),
  );
  if (traits.length > 0) calls.push(cx.helper('declareTraits', ts.THIS, ts.object(traits)));
  return calls.map((each) => ts.statement(each));
}

function isAskedForName(cx: Lowering, symbol: ClassSymbol): boolean {
  return [...cx.model.askedForName].some((type) => type === types.CLASS || mayHold(type, symbol));
}

/** Whether its name alone tells a class from all others, so that a table can give its package. */
function isInPackageTable(cx: Lowering, symbol: ClassSymbol): boolean {
  const { name, packageName } = symbol;
  return (
    packageName !== undefined &&
    !library().has(name) &&
    cx.analysis.classesByName.get(name)!.length === 1
  );
}

function name(cx: Lowering, symbol: ClassSymbol): Entry[] {
  const { findsClassesByName, mentions } = cx.model;
  const isFound = findsClassesByName && symbol.packageName !== undefined;
  const isNeeded =
    isFound ||
    mentions.has('describeType') ||
    (isAskedForName(cx, symbol) && !isInPackageTable(cx, symbol));
  return isNeeded ? [['name', ts.string(qualifiedName(symbol))]] : [];
}

/** For a file that asks for the names of classes: their packages, in one table. */
export function packageTable(cx: Lowering): ts.Statement[] {
  const asksDomain = cx.model.askingDomains.has(cx.unit);
  return [...(asksDomain ? [ts.statement(cx.helper('declareLibrary'))] : []), ...packagesOf(cx)];
}

function packagesOf(cx: Lowering): ts.Statement[] {
  const asks = [...(cx.imports.all.get('twips/runtime')?.keys() ?? [])].some((each) =>
    each.startsWith('getQualified'),
  );
  if (!asks) return [];
  const packages = new Map<string, string[]>();
  for (const symbol of [...cx.loader.units.values()].flatMap(classesOf)) {
    if (symbol.isInterface || !isInPackageTable(cx, symbol) || !isAskedForName(cx, symbol))
      continue;
    if (!packages.get(symbol.packageName!)?.push(symbol.name))
      packages.set(symbol.packageName!, [symbol.name]);
  }
  const table = [...packages].map(([packageName, names]): Entry => [
    packageName,
    ts.string(names.join(' ')),
  ]);
  return table.length > 0 ? [ts.statement(cx.helper('declarePackages', ts.object(table)))] : [];
}

function namesOf(cx: Lowering, members: Member[]): ts.Expression {
  return ts.array(members.map((member) => ts.string(cx.analysis.members.nameOf(member))));
}

/** The members that JavaScript keeps on the instance, or as getters. */
function properties(cx: Lowering, symbol: ClassSymbol): Member[] {
  const { members } = cx.analysis;
  return symbol.members.filter(
    (each) =>
      !each.isStatic &&
      (each.kind !== 'method' || members.isArrow(each)) &&
      !members.nameOf(each).startsWith('#'),
  );
}

function dynamic(cx: Lowering, symbol: ClassSymbol): Entry[] {
  const { stores, reads, computedStores, computedReads, asksForNames } = cx.model.untyped;
  const isSeen =
    asksForNames || [stores, reads, computedStores, computedReads].some((each) => each.size > 0);
  // Few frame scripts make use of being dynamic.
  if (!symbol.isDynamic || (cx.unit.isFrameScript && !isSeen && !cx.model.mentions.has('JSON')))
    return [];
  const own = symbol.lineage
    .filter((each) => each.origin === 'user')
    .flatMap((each) => properties(cx, each));
  return [
    [
      'dynamic',
      namesOf(
        cx,
        own.filter(({ kind }) => kind !== 'accessor'),
      ),
    ],
  ];
}

function hidden(cx: Lowering, symbol: ClassSymbol): Entry[] {
  const { mentions, untyped } = cx.model;
  const isListed =
    mentions.has('JSON') ||
    mentions.has('registerClassAlias') ||
    untyped.arguments.has('writeObject');
  const listed = new Set(isListed ? properties(cx, symbol) : []);
  const members = symbol.members.filter((each) => {
    const isAsked = !each.isStatic && untyped.words.has(each.name) && untyped.asksForNames;
    const isTransient = each.metadata.some(({ name }) => name === 'Transient') && !isAsked;
    return (
      (each.access !== 'public' ||
        each.declarations[0]?.namespace ||
        each.namespace ||
        isTransient) &&
      (listed.has(each) || isAsked)
    );
  });
  return members.length > 0 ? [['hidden', namesOf(cx, members)]] : [];
}

function memberTypes(cx: Lowering, symbol: ClassSymbol): Entry[] {
  const { untyped, isExact } = cx.analysis;
  const isChecked = ({ name }: Member): boolean =>
    isExact || (cx.model.untyped.stores.has(name) && cx.unit.guardedBlocks.length > 0);
  const listed = symbol.members.filter((member) => {
    const { kind, type, isStatic, isConst, declarations } = member;
    if (isStatic || isConst || kind === 'method') return false;
    if (kind === 'accessor' && !declarations.some(({ accessor }) => accessor === 'set'))
      return false;
    if (!types.isPrimitive(type) && !(kind === 'field' && types.isUntyped(type)))
      return isChecked(member);
    if (kind === 'field' && (type === types.NUMBER || type === types.BOOLEAN)) return false;
    return untyped.isStoredUntyped(member);
  });
  if (listed.length === 0) return [];
  const table = ts.object(
    listed.map((member) => [cx.analysis.members.nameOf(member), runtimeType(cx, member.type)]),
  );
  return [
    ['types', listed.every(({ type }) => type.kind === 'core') ? table : ts.arrow([], table)],
  ];
}

function constants(cx: Lowering, symbol: ClassSymbol): Entry[] {
  const { stores, words, computedStores } = cx.model.untyped;
  const listed = symbol.members.filter(
    ({ isConst, isStatic, name }) =>
      isConst && !isStatic && (stores.has(name) || (words.has(name) && computedStores.size > 0)),
  );
  return listed.length > 0 ? [['constants', namesOf(cx, listed)]] : [];
}

function namespaces(cx: Lowering, symbol: ClassSymbol): Entry[] {
  if (!cx.model.hasRuntimeNamespaces && !cx.model.mentions.has('QName')) return [];
  const byUri = new Map<string, Entry[]>();
  for (const member of symbol.members) {
    if (member.namespace?.origin !== 'user') continue;
    const entry: Entry = [member.name, ts.string(cx.analysis.members.nameOf(member))];
    if (!byUri.get(member.namespace.uri)?.push(entry)) byUri.set(member.namespace.uri, [entry]);
  }
  const table = [...byUri].map(([uri, names]): Entry => [uri, ts.object(names)]);
  return table.length > 0 ? [['namespaces', ts.object(table)]] : [];
}

function declarations(cx: Lowering, symbol: ClassSymbol): Entry[] {
  if (![...cx.model.described].some((type) => type === types.CLASS || mayHold(type, symbol)))
    return [];
  return [['declarations', ts.array(declarationsOf(cx, symbol).map(ts.string))]];
}
