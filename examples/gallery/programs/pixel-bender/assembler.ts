// A small assembler for Pixel Bender. Each line is one record of a .pbj file:
//
//   kernel Name                    image NAME CHANNELS
//   in TYPE NAME f0.xy             out TYPE NAME f1
//   meta TYPE KEY VALUE...         add f1.xy f0.yx
//   sampleLinear f1 f0.xy NAME     select f1.x i0.x f2.x f3.x
//
// `f` and `i` are the registers of floats and integers, and `f4:3` is a 3 by 3
// matrix. A number in place of a source is first loaded into a spare register.

/** In the order of their opcodes. */
const INSTRUCTIONS = `nop add sub mul rcp div atan2 pow mod min max step sin cos
  tan asin acos atan exp exp2 log log2 sqrt rsqrt abs sign floor ceil fract mov
  floatToInt intToFloat matTimesMat vecTimesMat matTimesVec normalize length
  distance dot cross equal notEqual less lessOrEqual not and or xor
  sampleNearest sampleLinear load select if else end floatToBool boolToFloat
  intToBool boolToInt allEqual anyNotEqual any all`.split(/\s+/);

const TYPES = `none float float2 float3 float4 float2x2 float3x3 float4x4 int
  int2 int3 int4 string bool bool2 bool3 bool4`.split(/\s+/);

const SPARE_REGISTER = 99;

const short = (value: number) => [value & 255, (value >> 8) & 255];
const int = (value: number) => [...short(value), ...short(value >> 16)];
const utf8 = (text: string) => [...new TextEncoder().encode(text)];
const string = (text: string) => [...utf8(text), 0];

/** Floats alone are big-endian. */
function float(value: number): number[] {
  const view = new DataView(new ArrayBuffer(4));
  view.setFloat32(0, value);
  return [...new Uint8Array(view.buffer)];
}

function indexIn(names: string[], name: string): number {
  if (!names.includes(name)) throw new Error(`"${name}" is unknown.`);
  return names.indexOf(name);
}

/** An operand such as `f2.xz`, in the forms that records need. */
function operand(text: string) {
  const match = /^([fi])(\d+)(?:\.([xyzw]+)|:([234]))?$/.exec(text);
  if (!match) throw new Error(`"${text}" is not a register.`);
  const [, bank, number, letters = 'xyzw', side] = match;
  const register = short(Number(number) | (bank === 'i' ? 0x8000 : 0));
  let mask = 0;
  let swizzle = 0;
  for (const [place, letter] of [...(side ? '' : letters)].entries()) {
    mask |= 8 >> 'xyzw'.indexOf(letter);
    swizzle |= 'xyzw'.indexOf(letter) << (6 - 2 * place);
  }
  return {
    parameter: [...register, side ? Number(side) : mask],
    target: (shape = 0) => [...register, (mask << 4) | shape],
    source: (image = 0) => [...register, swizzle, image],
    shape: side ? (Number(side) - 1) << 2 : letters.length - 1,
  };
}

function metadatum(type: string, key: string, values: string[]): number[] {
  const scalar = type.startsWith('float') ? float : short;
  const value =
    type === 'string'
      ? string(values.join(' '))
      : values.map(Number).flatMap(scalar);
  return [0xa2, indexIn(TYPES, type), ...string(key), ...value];
}

function instruction(name: string, args: string[], images: string[]): number[] {
  const opcode = indexIn(INSTRUCTIONS, name);
  if (args.length === 0) return [opcode, 0, 0, 0, 0, 0, 0, 0];
  if (name === 'if') return [opcode, 0, 0, 0, ...operand(args[0]).source()];

  const [first, second, ...rest] = args;
  const { target } = operand(first);
  if (name === 'load') {
    const scalar = first.startsWith('i') ? int : float;
    return [opcode, ...target(), ...scalar(Number(second))];
  }
  if (!/^[fi]/.test(second)) {
    const spare = first.replace(/\d+/, String(SPARE_REGISTER));
    return [
      ...instruction('load', [spare, second], images),
      ...instruction(name, [first, spare], images),
    ];
  }
  const { source, shape } = operand(second);
  if (name === 'select') {
    const [yes, no] = rest.map(operand);
    const choices = [...yes.source(), ...no.source()];
    return [opcode, ...target(yes.shape), ...source(), ...choices];
  }
  const image = name.startsWith('sample') ? indexIn(images, rest[0]) : 0;
  return [opcode, ...target(shape), ...source(image)];
}

/** The bytes of a .pbj file. A line ends at `;` too, and `#` begins a comment. */
export function assemble(text: string): number[] {
  const images: string[] = [];

  function record([word, ...args]: string[]): number[] {
    const [first, second, ...rest] = args;
    switch (word) {
      case '':
        return [];
      case 'kernel':
        return [0xa4, ...short(utf8(first).length), ...utf8(first)];
      case 'meta':
        return metadatum(first, second, rest);
      case 'image':
        return [0xa3, images.push(first) - 1, Number(second), ...string(first)];
      case 'in':
      case 'out': {
        const head = [0xa1, word === 'in' ? 1 : 2, indexIn(TYPES, first)];
        return [...head, ...operand(rest[0]).parameter, ...string(second)];
      }
      default:
        return instruction(word, args, images);
    }
  }

  const lines = text.replace(/#.*/g, '').split(/[\n;]/);
  const records = lines.flatMap((line) => record(line.trim().split(/\s+/)));
  return [0xa5, ...int(1), ...records];
}
