import { instanceFields } from '../plan/construction.js';
import { isLiteral } from '../plan/uses.js';
import type { ClassSymbol, Member } from '../resolve/symbols.js';
import type * as ast from '../syntax/ast.js';
import { commented, commentLines, mark, quote } from './code.js';
import { constructorOf, initialise } from './constructors.js';
import { embeddedClass } from './embeds.js';
import { epilogue, prologue } from './functions.js';
import { field, type FieldForm, method } from './members.js';
import { interfaceName, qualifiedName } from './references.js';
import { statements } from './statements.js';
import { defaultValue, type Writer } from './writer.js';

export function classDeclaration(out: Writer, symbol: ClassSymbol): string {
  const { node, base, details, isInterface } = symbol;
  const name = out.imports.nameOf(symbol);
  const interfaces = details.interfaces.map((each) => out.typeText(each)).join(', ');
  let head = `${isInterface ? 'interface' : 'class'} ${name}`;
  const baseName = embeddedClass(out, node.metadata, name) ?? (base && out.imports.nameOf(base));
  if (baseName) head += ` extends ${baseName}${baseName === 'Array' ? '<any>' : ''}`;
  if (interfaces) head += ` ${isInterface ? 'extends' : 'implements'} ${interfaces}`;

  out.inside = symbol;
  const text = out.inFrame(out.facts.activations.get(node)!, {}, () => classBody(out, symbol));
  out.inside = undefined;
  return `${mark(node.start)}${head} {\n${text}${commentLines(node.body.closing)}}`;
}

function classBody(out: Writer, symbol: ClassSymbol): string {
  const { node, details } = symbol;
  const { constructions, modules } = out.plan;
  const construction = constructions.of(symbol);
  const assigned = new Set(construction.fieldsAfter);
  const isLazy = modules.hasLazyStatics(symbol);
  const code = out.frame.activation.body.statements.filter(
    ({ kind }) => kind !== 'empty' && kind !== 'namespace',
  );
  const statics = symbol.members.filter((member) => member.isStatic && member.kind === 'field');
  const lazy = new Set(
    statics.filter(
      ({ initial, isConst }) => isLazy && (!isLiteral(initial) || (code.length > 0 && !isConst)),
    ),
  );
  const formOf = (member: Member): FieldForm => {
    if (member.isStatic ? lazy.has(member) : constructions.early.has(symbol)) return 'declared';
    return assigned.has(member) ? 'assigned' : 'inline';
  };

  let text = symbol.hasExtraProperties ? '[name: string]: any;\n\n' : '';
  let wasMethod = false;
  for (const statement of node.body.statements) {
    const isMethod = statement.kind === 'functionDeclaration' && !symbol.isInterface;
    if (isMethod || wasMethod) text += '\n';
    wasMethod = isMethod;
    if (statement === details.constructorNode) {
      text += commented(
        statement,
        symbol.isInterface ? '' : constructorOf(out, symbol, construction),
      );
    } else if (statement.kind === 'variables')
      text += commented(statement, fields(out, statement, formOf));
    else if (statement.kind === 'functionDeclaration') {
      const member = out.facts.symbols.get(statement) as Member | undefined;
      text += commented(statement, member ? method(out, member, statement) : '');
    } else if (statement.kind === 'empty' || statement.kind === 'namespace')
      text += commented(statement, '');
  }
  if (symbol.isInterface) return text;
  if (!details.constructorNode) text += `\n${constructorOf(out, symbol, construction)}\n`;

  const name = out.imports.nameOf(symbol);
  const own = [...lazy].filter(({ initial }) => initial).sort((a, b) => a.start - b.start);
  const steps = initialise(out, own, name) + statements(out, code, true);
  // Fields cannot declare temporaries, so theirs go to the module.
  out.preamble.push(...out.frame.temporaries.splice(0).map((each) => `let ${each};\n`));
  let setUp = prologue(out) + steps + epilogue(out).replace(commentLines(node.body.closing), '');
  if (lazy.size > 0) {
    const defaults = [...lazy].map(
      (each) => `${out.plan.members.nameOf(each)}: ${defaultValue(each.type, each.typeName)}`,
    );
    setUp = `${out.helper('lazyStatics', 'this', `{ ${defaults.join(', ')} }`, `() => {\n${setUp}}`).text};\n`;
  }
  setUp = registrations(out, symbol) + setUp;
  return setUp ? `${text}\nstatic {\n${setUp}}\n` : text;
}

function fields(out: Writer, node: ast.Variables, formOf: (member: Member) => FieldForm): string {
  const lines = node.list.map((declarator) => {
    const member = out.facts.symbols.get(declarator) as Member | undefined;
    return commented(declarator, member ? field(out, member, formOf(member)) : '');
  });
  return lines.join('').trimEnd();
}

/** What the runtime must be told about a class, and only if the program will ask. */
function registrations(out: Writer, symbol: ClassSymbol): string {
  const calls: [helper: string, args: string[]][] = [];
  const tested = [...symbol.supertypes].filter(
    (each) =>
      each.isInterface &&
      (each.isTestedFor || each.origin !== 'user') &&
      !symbol.base?.supertypes.has(each),
  );
  if (tested.length > 0) calls.push(['implement', tested.map(interfaceName)]);
  if (out.facts.usesReflection) calls.push(['nameClass', [quote(qualifiedName(symbol))]]);
  if (symbol.isDynamic && out.facts.enumeratesInstances) {
    const { members } = out.plan;
    const declared = symbol.lineage
      .filter((each) => each.unit)
      .flatMap((each) => [
        ...instanceFields(each),
        ...each.members.filter((member) => members.isArrow(member)),
      ]);
    calls.push(['declareDynamic', declared.map((member) => quote(members.nameOf(member)))]);
  }
  return calls.map(([helper, args]) => `${out.helper(helper, 'this', ...args).text};\n`).join('');
}
