import type { Facts } from '../resolve/facts.js';
import type { Unit } from '../resolve/symbols.js';
import { Constructions } from './construction.js';
import { MemberForms } from './members.js';
import { ModuleOrder } from './modules.js';
import { Ranges } from './ranges.js';
import { classesOf } from './uses.js';

/** The decisions that need the whole program in view. */
export interface Plan {
  ranges: Ranges;
  constructions: Constructions;
  members: MemberForms;
  modules: ModuleOrder;
}

export function planProgram(facts: Facts, units: Unit[], entries: Iterable<Unit>): Plan {
  const classes = units.flatMap(classesOf);
  const constructions = new Constructions(facts, classes);
  const members = new MemberForms(facts, constructions, classes);
  return { ranges: new Ranges(facts), constructions, members, modules: new ModuleOrder(entries) };
}
