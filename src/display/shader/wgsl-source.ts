// Turns a shader's source into plain WGSL. Two kinds of declaration are ours:
//
//   @parameter var radius: f32 = 40;
//   @input var src: Image;

import { MAX_INPUTS } from '../../gpu/pixels/user-shader.js';
import { ArgumentError } from '../../lang/index.js';
import type { Input, Metadata, Parameter, Program, ValueType } from './program.js';
import { scalarsOf, valueTypeOf } from './wgsl-literals.js';

/** Flash's number for the error that damaged code gets. */
const INVALID_PARAMETER = 2004;
/** A compiler may go on to list dozens of overloads. */
const MAX_DETAILS = 7;
const LINE_BREAK = /\r\n?|[\n\v\f\x85\u2028\u2029]/;

const ATTRIBUTE = /@\s*(parameter|input)\b/g;
const DECLARATION =
  /\s*(?:\(((?:"[^"]*"|\([^()]*\)|[^()"])*)\)\s*)?var\s+([\p{XID_Continue}]+)\s*:([^=;@]+)(?:=([^;@]+))?;/uy;
const METADATUM = /\s*(\w+)\s*=\s*("[^"]*"|[^,("]+(?:\([^()]*\))?)\s*(?:,\s*|$)/y;

export function translateSource(original: string): Program {
  const lines = original.replace(/^\ufeff/, '').split(LINE_BREAK);
  const source = withoutComments(lines.join('\n'));
  const parameters: Parameter[] = [];
  const inputs: Input[] = [];
  const loads: string[] = [];
  let code = '';
  let done = 0;
  let words = 0;

  const explain = (message: string, line: number, column: number): Error =>
    located(lines, message, line, column);

  for (const { index, 0: attribute, 1: kind } of source.matchAll(ATTRIBUTE)) {
    if (index < done) continue;
    const fail = (message: string): never => {
      const before = source.slice(0, index).split('\n');
      throw explain(message, before.length, before.at(-1)!.length + 1);
    };
    const declaration = new RegExp(DECLARATION);
    declaration.lastIndex = index + attribute.length;
    const [, notes = '', name, typeText, literal = ''] =
      declaration.exec(source) ?? fail(`expected "@${kind} var name: type;"`);
    if ([...parameters, ...inputs].some((other) => other.name === name)) {
      fail(`"${name}" is declared twice`);
    }

    let replacement: string;
    if (kind === 'input') {
      if (typeText.trim() !== 'Image' || literal) fail('an input has the type Image, and no value');
      if (inputs.length === MAX_INPUTS) fail(`a shader has at most ${MAX_INPUTS} inputs`);
      const metadata = metadataOf(notes, valueTypeOf('i32')!, fail);
      const [channels] = (metadata.get('channels') ?? [4]) as number[];
      if (![1, 2, 3, 4].includes(channels)) fail('channels must be from 1 to 4');
      replacement = `const ${name} = Image(${inputs.length}u);`;
      inputs.push({ name, channels, isRequired: true, metadata });
    } else {
      const wgslType = typeText.replace(/\s/g, '');
      const type =
        valueTypeOf(wgslType) ??
        fail('a parameter is an f32, an i32 or a bool, a vector of those, or a square matrix');
      const defaultValue =
        scalarsOf(literal, type) ?? fail(`the value of "${name}" must be a literal ${wgslType}`);
      const reads = defaultValue.map(() => `twips_${type.scalar}(${words++}u)`);
      loads.push(`${name} = ${wgslType}(${reads.join(', ')});`);
      replacement = `var<private> ${name}: ${wgslType};`;
      parameters.push({ name, type, defaultValue, metadata: metadataOf(notes, type, fail) });
    }
    // What follows stays on its line and, if there is room, in its column.
    const gap = blanked(source.slice(index, declaration.lastIndex));
    code += source.slice(done, index) + replacement;
    code += gap.replace(new RegExp(`^ {0,${replacement.length}}`), '');
    done = declaration.lastIndex;
  }

  if (!/\bfn\s+evaluatePixel\b/.test(source)) {
    const message = /<\s*languageVersion\b/.test(source)
      ? 'this is the source of a Pixel Bender kernel; give it the compiled .pbj file'
      : 'it needs a function "fn evaluatePixel(coord: vec2f) -> vec4f"';
    throw explain(message, 0, 0);
  }
  code += `${source.slice(done)}\nfn twips_loadParameters() { ${loads.join(' ')} }\n`;
  return {
    language: 'wgsl',
    code,
    metadata: new Map(),
    parameters,
    inputs,
    outputChannels: 4,
    explain,
  };
}

function metadataOf(notes: string, type: ValueType, fail: (message: string) => never): Metadata {
  const metadata: Metadata = new Map();
  const datum = new RegExp(METADATUM);
  while (notes.slice(datum.lastIndex).trim()) {
    const [, key, text] = datum.exec(notes) ?? fail('expected "name = value" in the parentheses');
    const value = text.startsWith('"') ? text.slice(1, -1) : scalarsOf(text, type);
    metadata.set(key, value ?? fail(`"${key}" must be a string or a literal ${type.name}`));
  }
  return metadata;
}

function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Puts spaces in place of comments. WGSL's block comments nest. */
function withoutComments(source: string): string {
  const marks = /\/\/.*|\/\*|"[^"\n]*"/g;
  const innerMarks = /\/\*|\*\//g;
  let result = '';
  for (let mark; (mark = marks.exec(source));) {
    if (mark[0].startsWith('"')) continue;
    innerMarks.lastIndex = marks.lastIndex;
    for (let depth = mark[0] === '/*' ? 1 : 0; depth > 0; marks.lastIndex = innerMarks.lastIndex) {
      const inner = innerMarks.exec(source);
      // The compiler will point out a comment that never ends.
      if (!inner) return result + source.slice(result.length);
      depth += inner[0] === '/*' ? 1 : -1;
    }
    result += source.slice(result.length, mark.index);
    result += blanked(source.slice(mark.index, marks.lastIndex));
  }
  return result + source.slice(result.length);
}

function located(lines: string[], message: string, line: number, column: number): Error {
  const [headline, ...details] = message.split('\n').filter((text) => text.trim());
  const text = lines[line - 1];
  const parts = [
    text === undefined ? `Shader: ${headline}` : `Shader, line ${line}:${column}: ${headline}`,
  ];
  if (text !== undefined) {
    parts.push(text, `${text.slice(0, Math.max(0, column - 1)).replace(/[^\t]/g, ' ')}^`);
  } else if (line > 0) {
    // Beyond their source, the compiler has tripped over how our code meets theirs.
    parts.push(
      'Check that every brace is closed, that evaluatePixel takes a vec2f and returns a vec4f, ' +
        'and that nothing is named Image, imageSize, sampleLinear or sampleNearest.',
    );
  }
  return new ArgumentError(
    [...parts, ...details.slice(0, MAX_DETAILS)].join('\n'),
    INVALID_PARAMETER,
  );
}
