import { type Construction, instanceFields } from '../plan/construction.js';
import { isLiteral } from '../plan/uses.js';
import type { Activation, ClassSymbol, Member } from '../resolve/symbols.js';
import { superCallOf } from '../syntax/ast.js';
import { superCall } from './calls.js';
import { ASSIGNMENT, atLeast, commented, mark } from './code.js';
import { coerced } from './coercion.js';
import { embeddedClass } from './embeds.js';
import { epilogue, parameters, prologue } from './functions.js';
import { lateDeclarations, statements } from './statements.js';
import { defaultValue, type Writer } from './writer.js';

/** A class's constructor, or nothing if the implicit one does the same. */
export function constructorOf(out: Writer, symbol: ClassSymbol, plan: Construction): string {
  const node = symbol.details.constructorNode?.definition;
  const isEarly = out.plan.constructions.early.has(symbol);
  if (!node && !isEarly && plan.fieldsAfter.length === 0) return '';
  const block = { ...symbol.node.body, statements: [], closing: undefined };
  const implicit: Activation = { body: block, locals: new Map(), isClosure: false };

  return out.inFrame(node ? out.facts.activations.get(node)! : implicit, {}, () => {
    const head = `constructor${node ? parameters(out) : '()'}`;
    out.needsSelf = false;
    const standIn = isEarly ? out.imports.fresh('early') : undefined;
    let text = '';
    out.frame.instance = standIn;
    text += initialise(out, plan.fieldsBefore) + statements(out, plan.before, true);
    const { superStatement } = plan;
    if (superStatement)
      text +=
        (plan.before.length > 0 ? lateDeclarations(out, superStatement) : '') +
        commented(superStatement, superCall(out, superCallOf(superStatement)));
    else if (symbol.base && !plan.hasNestedSuper) text += `${superCall(out, undefined)}\n`;
    out.frame.instance = undefined;
    if (standIn) {
      const isUsed = text.includes(standIn);
      text = `${isUsed ? `const ${standIn} = ` : ''}${startStandIn(out, symbol)};\n${text}`;
      text += `${out.helper('afterSuper', 'this').text};\n`;
      out.imports.release(standIn);
    }
    const rest = initialise(out, plan.fieldsAfter) + statements(out, plan.after, true);
    if (out.needsSelf) text += `const ${out.self} = this;\n`;
    return `${head} {\n${prologue(out)}${text}${rest}${epilogue(out)}}`;
  });
}

function startStandIn(out: Writer, symbol: ClassSymbol): string {
  const values = instanceFields(symbol).map((field) => {
    const literal =
      field.initial && isLiteral(field.initial) && coerced(out, field.initial, field.type).text;
    const value =
      embeddedClass(out, field.metadata, field.name) ??
      (literal || defaultValue(field.type, field.typeName));
    return `${out.plan.members.nameOf(field)}: ${value}`;
  });
  const name = out.imports.nameOf(symbol);
  return out.helper('beforeSuper', 'new.target', name, `{ ${values.join(', ')} }`).text;
}

/** Runs the initialisers of fields as assignments. */
export function initialise(out: Writer, fields: Member[], holder = out.instance()): string {
  const lines = fields.map((field) => {
    const value = atLeast(coerced(out, field.initial!, field.type), ASSIGNMENT);
    return `${mark(field.start)}${holder}.${out.plan.members.nameOf(field)} = ${value};\n`;
  });
  return lines.join('');
}
