// What a line does depends neither on the type of the reference that it goes through, nor on code
// elsewhere. `npm run soak` tries many more programs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SUBJECTS, withDefinitions } from './subjects.js';
import { tracesOfText } from './support.js';

const RUNS = process.env.SOAK ? 20_000 : 400;

/** Ways to lose a value's type: a declaration from `typed`, and the reference that it gives. */
const ROUTES = [
  ['', 'typed'],
  ['var it:* = typed;', 'it'],
  ['var it:Object = typed;', 'it'],
  ['var list:Array = [typed];', 'list[0]'],
  ['var box:Object = { held: typed };', 'box.held'],
  ['var it:* = loose(typed);', 'it'],
  ['field = typed;', 'field'],
];

/** Each has something that a careless analysis could take as a reason to port other code anew. */
const UNRELATED = [
  'var cache:Object = new Dictionary(); cache[cache] = 1;',
  'var limit:int = int.MAX_VALUE; limit++;',
  'try { o.nothing(); } catch (e:Error) {}',
  'try { o(); o.dim(1); } catch (e:ReferenceError) { trace(e.errorID); }',
  'var items:* = new Vector.<int>(); items[0] = 1;',
  'var node:XML = <a/>; trace(node.@b);',
  'trace(new Echo().x);',
  'o[name] = o[name + 1]; o[name](o);',
  'o.watts = "1"; o.glow = null; o.size = 0.5; o.label = 1; o.x = o.y;',
  'o.dim("1", o); o.mix(o, o, o); o.pick(o.a); o = o.flip;',
  'o = { watts: 1, flip: 2, nothing: 3, _size: 4 };',
  'o = new (getDefinitionByName(name))(o, o);',
  'trace(JSON.stringify(o), describeType(o), getQualifiedClassName(o));',
  'for (name in o) trace(name in o);',
  'var F:Function = function ():void {}; F.prototype.a = 1; o = new F();',
  'o = Number; o = new o(1);',
];

function programOf(subject, uses: string[], [declaration, reference]: string[], unrelated = []) {
  const traces = uses.map((use) => `trace(${use.replace(/\$(?!&)/g, reference)});`);
  const others = unrelated.map(
    (code, i) => `function other${i}(o:*, name:String):void { ${code} }`,
  );
  return withDefinitions(`package { public class Main {
    private var field:*;
    public function Main() {
      var typed:${subject.type} = ${subject.value}; ${declaration}
      ${traces.join('\n')}
    }
  } }
  ${others.join('\n')}`);
}

const programs = fc.constantFrom(...SUBJECTS).chain((subject) =>
  fc.record({
    subject: fc.constant({ type: subject.type, value: subject.value }),
    uses: fc.array(fc.constantFrom(...subject.uses), { minLength: 1, maxLength: 6 }),
    route: fc.constantFrom(...ROUTES),
  }),
);

test('erasing the type of a reference changes no trace', { timeout: 3_600_000 }, () => {
  const property = fc.property(fc.noBias(programs), ({ subject, uses, route }) => {
    const typed = tracesOfText(programOf(subject, uses, ROUTES[0]));
    expect(typed).toHaveLength(uses.length);
    expect(tracesOfText(programOf(subject, uses, route))).toEqual(typed);
  });
  fc.assert(property, { numRuns: RUNS, seed: 12 });
});

test('unrelated code changes no trace, and nor does `exact`', { timeout: 3_600_000 }, () => {
  const unrelated = fc.subarray(UNRELATED, { maxLength: 4 });
  const input = fc.noBias(fc.tuple(programs, unrelated, fc.boolean()));
  const property = fc.property(input, ([{ subject, uses, route }, others, exact]) => {
    const alone = tracesOfText(programOf(subject, uses, route));
    expect(alone).toHaveLength(uses.length);
    expect(tracesOfText(programOf(subject, uses, route, others), { exact })).toEqual(alone);
  });
  fc.assert(property, { numRuns: RUNS, seed: 12 });
});
