import type { SemanticModel } from '../bind/semantic-model.js';
import type { ClassSymbol, Unit } from '../bind/symbols.js';
import { Constructions } from './construction.js';
import { Effects } from './effects.js';
import { GuardedCode } from './guards.js';
import { MemberForms } from './members.js';
import { Ranges } from './ranges.js';
import { StaticOrder } from './statics.js';
import { UntypedAccess } from './untyped.js';
import { classesOf } from './uses.js';

/** What can be proved only with the whole program in view. */
export interface Analysis {
  /** Whether every check of Flash's is kept, whatever it costs. */
  isExact: boolean;
  classesByName: Map<string, ClassSymbol[]>;
  ranges: Ranges;
  untyped: UntypedAccess;
  guarded: GuardedCode;
  constructions: Constructions;
  statics: StaticOrder;
  members: MemberForms;
}

export function analyseProgram(model: SemanticModel, units: Unit[], isExact: boolean): Analysis {
  const classes = units.flatMap(classesOf);
  const effects = new Effects(classes);
  const untyped = new UntypedAccess(model, classes);
  const constructions = new Constructions(model, effects, classes);
  const statics = new StaticOrder(units, effects);
  const classesByName = new Map<string, ClassSymbol[]>();
  for (const each of classes) {
    if (!classesByName.get(each.name)?.push(each)) classesByName.set(each.name, [each]);
  }
  return {
    isExact,
    classesByName,
    ranges: new Ranges(model, isExact),
    untyped,
    guarded: new GuardedCode(units, untyped),
    constructions,
    statics,
    members: new MemberForms(model, constructions, statics, classes),
  };
}
