import fc from 'fast-check';
import { assemble } from '../../examples/gallery/programs/pixel-bender/assembler.js';

export { assemble };

/** A kernel with every kind of record. */
export const SPECIMEN = assemble(`
  kernel Specimen; meta string vendor Us; meta int version 3
  in float2 _OutCoord f0.xy
  in float3x3 turn f4:3; meta float3x3 defaultValue 1 0 0 0 1 0 0 0 1
  in int2 steps i1.xy; meta int2 defaultValue 2 -3; meta int2 minValue -9 -9
  in bool flag i1.z; meta string description On or off
  image src 4; image unused 1
  out float4 dst f1
  sampleLinear f1 f0.xy src
  matTimesVec f1.xyz f4:3; mov f7:3 f4:3; matTimesMat f7:3 f4:3
  less f1.x 0.5
  if i0.x; pow f1.xy f1.yx; if i1.z; div i1.x i1.y; end
  else; select f1.zw i1.z f0.xy f0.yx; cross f1.xyz f7.xyz; end
  intToFloat f2.xy i1.xy; dot f2.xy f0.xy; allEqual f2.xy f0.xy; any i2.x i0.xy; nop`);

/** The specimen, with some of its bytes replaced, dropped or added. */
export const mutants = fc
  .array(
    fc.tuple(
      fc.nat(SPECIMEN.length),
      fc.constantFrom(1, 1, 1, 1, 0, 8, 1000),
      fc.array(fc.oneof(fc.nat(0x3f), fc.nat(255)), { minLength: 1, maxLength: 1 }),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((edits) =>
    edits.reduce((bytes, [at, cut, added]) => bytes.toSpliced(at, cut, ...added), SPECIMEN),
  );
