/** The imports of each module, and the order in which modules that need each other are loaded. */

import { stronglyConnected } from '../analyze/components.js';
import { classesOf } from '../analyze/uses.js';
import type { Unit } from '../bind/symbols.js';
import type * as ts from '../print/tree.js';
import type { Import, Imports, Linker } from './imports.js';

/**
 * Files that import each other while one extends another. They are all imported through one more
 * module, which loads them in this order: bases first.
 */
export function findCycles(modules: Map<Unit, Imports>): Map<Unit, Unit[]> {
  const needed = (unit: Unit): Unit[] =>
    [...(modules.get(unit)?.all ?? [])].flatMap(([from, names]) =>
      typeof from !== 'string' && [...names.values()].some((each) => each.isValue) ? [from] : [],
    );
  const components = stronglyConnected(modules.keys(), needed);
  const cycles = new Map<Unit, Unit[]>();
  for (const component of new Set(components.values())) {
    const basesWithin = (unit: Unit): Unit[] =>
      basesOf(unit).filter((base) => components.get(base) === component);
    if (!component.some((unit) => basesWithin(unit).length > 0)) continue;
    component.sort((a, b) => (a.source.path < b.source.path ? -1 : 1));
    // Tarjan's algorithm finishes what a node leads to before the node itself.
    const ordered = [...stronglyConnected(component, basesWithin).keys()];
    for (const unit of ordered) cycles.set(unit, ordered);
  }
  return cycles;
}

export function basesOf(unit: Unit): Unit[] {
  return classesOf(unit).flatMap(({ base }) =>
    base?.unit && base.unit !== unit ? [base.unit] : [],
  );
}

export function importStatements(
  { unit, all }: Imports,
  cycles: Map<Unit, Unit[]>,
  linker: Linker,
): ts.Statement[] {
  const groups = new Map<string, Import[]>([
    ['twips', []],
    ['twips/runtime', []],
  ]);
  for (const [from, names] of all) {
    for (const entry of names.values()) {
      const first = typeof from !== 'string' && entry.isValue && cycles.get(from)?.[0];
      let specifier = typeof from === 'string' ? from : linker.module(unit, from);
      if (first) specifier = linker.cycle(unit, first);
      const named = first
        ? { ...entry, name: nameInCycle(cycles.get(first)!, from, entry), isDefault: false }
        : entry;
      if (!groups.get(specifier)?.push(named)) groups.set(specifier, [named]);
    }
  }
  return [...groups].flatMap(([from, entries]) => {
    const main = entries.find((each) => each.isDefault);
    const named = entries.filter((each) => each !== main);
    const links: ts.Link[] = named.length > 0 ? [namedImport(named, from)] : [];
    if (!main) return links;
    const keyword = main.isValue ? 'import' : 'import type';
    return [{ kind: 'link', keyword, defaultName: main.local, names: [], from }, ...links];
  });
}

function namedImport(entries: Import[], from: string): ts.Link {
  const onlyTypes = entries.every((entry) => !entry.isValue);
  const names = entries
    .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
    .map(
      ({ name, local, isValue }) =>
        `${isValue || onlyTypes ? '' : 'type '}${name}${local === name ? '' : ` as ${local}`}`,
    );
  return { kind: 'link', keyword: onlyTypes ? 'import type' : 'import', names, from };
}

/** Classes of one name in different packages need different names in a cycle's module. */
function nameInCycle(cycle: Unit[], unit: Unit, { name }: Import): string {
  const first = cycle.find((each) => each.definitions.get(name)?.packageName !== undefined);
  return !first || first === unit ? name : `${name}${cycle.indexOf(unit)}`;
}

/** The module through which the files of a cycle are imported. */
export function cycleModule(
  cycle: Unit[],
  modules: Map<Unit, Imports>,
  linker: Linker,
): ts.Statement[] {
  const exported = new Map(cycle.map((unit) => [unit as Unit | string, new Set<string>()]));
  for (const { all } of modules.values()) {
    for (const [from, names] of all) {
      for (const entry of exported.has(from) ? names.values() : []) {
        const [own, name] = [
          entry.isDefault ? 'default' : entry.name,
          nameInCycle(cycle, from as Unit, entry),
        ];
        if (entry.isValue) exported.get(from)!.add(own === name ? name : `${own} as ${name}`);
      }
    }
  }
  const text =
    '// These modules use each other. Import them from here, which loads each base before its subclasses.';
  const links = cycle.map((unit): ts.Statement => {
    const names = [...exported.get(unit)!].sort();
    return { kind: 'link', keyword: 'export', names, from: linker.module(cycle[0], unit) };
  });
  links[0].leading = [{ text, start: 0, ownLine: true, afterBlankLine: false }];
  return links;
}
