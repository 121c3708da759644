import { seeded } from '../scenes/random.js';

const WORDS =
  'arc bead cell dot edge fan glow hue ink jet knot leaf mesh node orb pen ray seed tile vane wave'.split(
    ' ',
  );

/**
 * A program of classes that extend and use each other, with no comments or blank lines, in which
 * hardly two lines but those of braces are alike. Gives each file's text by its path.
 */
export function codeBase(classes: number): Map<string, string> {
  const random = seeded(1);
  const below = (count: number): number => Math.floor(random(0, count));
  const pick = <T>(items: T[]): T => items[below(items.length)];
  let serial = 0;
  const fresh = (): string => `${pick(WORDS)}${serial++}`;

  const classText = (index: number): string => {
    const [size, count, list, samples, options, peer] = Array.from({ length: 6 }, fresh);
    const other = below(classes);
    const method = (name: string): string => {
      const [t, n] = [fresh(), fresh()];
      const term = (): string =>
        pick([size, count, t, n, `${below(999)}`, `Math.sin(${t})`, `${peer}.x`, `${list}.length`]);
      const sum = (): string => `${term()} ${pick(['+', '-', '*', '/'])} ${term()}`;
      const statements: ((v: string) => string)[] = [
        (v) => `var ${v}:${pick(['int', 'uint', 'Number'])} = ${sum()};`,
        () => `${pick([size, count, t])} ${pick(['=', '+=', '*='])} ${sum()};`,
        () => `graphics.lineTo(${sum()}, ${term()});`,
        () => `if (${term()} > ${term()}) {\n${list}.push(new Point(${term()}, ${term()}));\n}`,
        (v) => `for (var ${v}:int = 0; ${v} < ${n}; ${v}++) {\n${samples}[${v}] += ${sum()};\n}`,
        (v) => `for each (var ${v}:Point in ${list}) {\n${v}.x -= ${term()};\n}`,
        () => `${options}.${pick(WORDS)} = ${sum()};`,
        () => `${peer}.update${other}(${sum()}, ${term()});`,
      ];
      const body = Array.from({ length: 3 + below(8) }, () => pick(statements)(fresh()));
      return `public function ${name}(${t}:Number, ${n}:int):Number {\n${body.join('\n')}\nreturn ${sum()};\n}`;
    };
    return `package {
import flash.display.*; import flash.geom.Point; public class Part${index} extends ${index % 4 ? `Part${index - 1}` : 'Sprite'} {
private var ${size}:Number = ${below(99)}, ${count}:int;
private var ${list}:Array = [], ${options}:Object = {};
private var ${samples}:Vector.<Number> = new Vector.<Number>(${below(99)});
protected var ${peer}:Part${other};
${[`update${index}`, ...Array.from({ length: 7 }, fresh)].map(method).join('\n')}
}
}`;
  };
  return new Map(
    Array.from({ length: classes }, (_, index) => [`Part${index}.as`, classText(index)]),
  );
}
