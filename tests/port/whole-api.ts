import { library } from '../../src/port/bind/library.js';
import { constructorSignature } from '../../src/port/bind/declare.js';
import { typeLabel } from '../../src/port/bind/types.js';

/** A program that reads, assigns and calls every member that the porter knows of. */
export function wholeApiProgram() {
  const functions = [];
  const use = (code: string, type, parameters = [], self = '*') => {
    const label = (each) => (/^(?:T|Self|void)$/.test(each.name) ? '*' : typeLabel(each));
    const list = parameters.map((each, i) => `, p${i}:${label(each)}`).join('');
    const body = label(type) === '*' ? code : `return ${code}`;
    functions.push(`function f${functions.length}(o:${self}${list}):${label(type)} { ${body}; }`);
  };
  const call = (callee: string, { parameters, required, returns }, self?: string) => {
    for (const count of new Set([required, parameters.length])) {
      const given = parameters.slice(0, count);
      use(`${callee}(${given.map((_, i) => `p${i}`)})`, returns, given, self);
    }
  };
  for (const [name, symbol] of library()) {
    if (symbol.kind !== 'class') {
      if (symbol.signature) call(name, symbol.signature);
      continue;
    }
    const self = name === 'Vector' ? 'Vector.<*>' : name;
    if (symbol.origin !== 'builtin' && symbol.details.signature)
      call(`new ${name}`, constructorSignature(symbol));
    for (const member of symbol.members.filter(
      ({ namespace, name }) => !namespace && name !== 'run',
    )) {
      const place = `${member.isStatic ? name : 'o'}.${member.name}`;
      const has = (half) => member.declarations.some(({ accessor }) => accessor === half);
      if (member.signature) call(place, member.signature, self);
      if (member.kind === 'field' || has('get')) use(place, member.type, [], self);
      if (member.kind === 'field' ? !member.isConst : has('set'))
        use(`${place} = p0`, member.type, [member.type], self);
    }
  }
  return `package { public class Main { ${functions.join('\n')} } }`;
}
