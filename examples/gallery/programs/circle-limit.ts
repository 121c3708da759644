/**
 * A Pixel Bender kernel, run as Flash ran it: from bytecode, here put together
 * by a small assembler. It is a kaleidoscope on the hyperbolic plane, which
 * folds every pixel back onto one petal that `Graphics` drew. The mouse steers.
 */
import {
  BitmapData,
  BlurFilter,
  ByteArray,
  Event,
  GlowFilter,
  Matrix,
  Shader,
  Shape,
  type Stage,
} from 'twips';
import { assemble } from './pixel-bender/assembler.js';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0x0c1226,
  frameRate: 60,
};

const RADIUS = 220;
/** Pixels of the motif to a radius of the disc. */
const ZOOM = 420;

// Pentagons meet four at a corner. Their sides are arcs of this circle.
const WEDGE = Math.PI / 5;
const ROOT = Math.sqrt(0.5 - Math.sin(WEDGE) ** 2);
const SIDE = { x: Math.SQRT1_2 / ROOT, radius: Math.sin(WEDGE) / ROOT };

// f2.xy is the point, and f2.z is how much the folds have stretched a pixel.
const FOLD_INTO_WEDGE = `
  mov f3.x f2.y; atan2 f3.x f2.x; length f3.y f2.xy
  add f3.x ${WEDGE}; mod f3.x ${2 * WEDGE}; sub f3.x ${WEDGE}; abs f3.x f3.x
  cos f2.x f3.x; sin f2.y f3.x; mul f2.xy f3.yy`;

const REFLECT_IN_SIDE = `
  mov f3.xy f2.xy; sub f3.x ${SIDE.x}
  mov f3.zw f3.xy; dot f3.zw f3.xy
  less f3.z ${SIDE.radius ** 2}
  if i0.x
    rcp f3.z f3.z; mul f3.z ${SIDE.radius ** 2}
    mov f2.xy f3.xy; mul f2.xyz f3.zzz; add f2.x ${SIDE.x}
  end`;

// A kernel has no loops, so the folds are written out.
const KERNEL = `
  kernel CircleLimit
  in float2 _OutCoord f0.xy
  in float2 drift f0.zw
  meta float2 defaultValue 0 0
  image motif 4
  out float4 color f1

  # Slide the plane: z becomes (z + drift) / (1 + z * conjugate(drift)).
  div f0.xy ${RADIUS}
  mov f3.xy f0.xy; dot f3.xy f0.zw; add f3.x 1
  mov f4.xy f0.yx; mul f4.xy f0.zw; sub f4.x f4.y; mov f3.y f4.x
  mov f2.xy f0.xy; add f2.xy f0.zw
  mov f4.xy f2.yx; mul f4.xy f3.yy; mul f4.y -1
  mul f2.xy f3.xx; add f2.xy f4.xy
  mov f3.zw f3.xy; dot f3.zw f3.xy; div f2.xy f3.zz; rcp f2.z f3.z

  ${(FOLD_INTO_WEDGE + REFLECT_IN_SIDE).repeat(7)}
  ${FOLD_INTO_WEDGE}
  mul f2.xy ${ZOOM}; add f2.xy 2
  sampleLinear f1 f2.xy motif

  # Toward the rim, where tiles get smaller than pixels, fade into a haze.
  sub f2.z 2; max f2.z 0; mul f2.z -0.07; exp f2.z f2.z
  load f3.x 0.2; load f3.y 0.3; load f3.z 0.42
  sub f1.xyz f3.xyz; mul f1.xyz f2.zzz; add f1.xyz f3.xyz`;

/** Half a petal, and a quarter of the star at the pentagon's corner. */
function drawMotif(): BitmapData {
  const shape = new Shape();
  const g = shape.graphics;
  const box = new Matrix();
  const glow = (colors: number[], x: number, y: number, radius: number) => {
    box.createGradientBox(2 * radius, 2 * radius, 0, x - radius, y - radius);
    g.beginGradientFill('radial', colors, [1, 1, 1], [30, 140, 255], box);
  };
  const corner = [135.3, 98.3] as const;

  glow([0x2bb3b0, 0x14587f, 0x111c45], ...corner, 130);
  g.drawRect(-10, -10, 200, 150);
  g.lineStyle(3, 0x111c45);
  glow([0xffe9b0, 0xf79a4b, 0xd2385c], 0, 0, 125);
  g.moveTo(0, 0);
  g.cubicCurveTo(50, 62, 92, 30, 127, 0);
  g.cubicCurveTo(92, -30, 50, -62, 0, 0);
  g.lineStyle();
  g.beginFill(0xfff6dc);
  g.moveTo(18, 0);
  g.curveTo(52, 17, 94, 0);
  g.curveTo(52, -17, 18, 0);
  g.beginFill(0x111c45);
  g.drawCircle(0, 0, 15);
  g.beginFill(0xffd479);
  g.drawCircle(0, 0, 9);
  g.drawCircle(...corner, 13);
  g.drawCircle(101, 73.4, 6);
  g.endFill();
  g.lineStyle(2.5, 0xbdf3e6);
  g.drawCircle(...corner, 24);

  // Most tiles show the motif much reduced, where sharp edges would sparkle.
  shape.filters = [new BlurFilter(3, 3)];
  const motif = new BitmapData(180, 130, false);
  motif.draw(shape, new Matrix(1, 0, 0, 1, 2, 2));
  return motif;
}

export default function circleLimit(stage: Stage): void {
  const bytes = new ByteArray();
  for (const byte of assemble(KERNEL)) bytes.writeByte(byte);
  const shader = new Shader(bytes);
  shader.data.motif.input = drawMotif();

  const [halo, disc] = [new Shape(), new Shape()];
  for (const shape of [halo, disc]) {
    Object.assign(stage.addChild(shape), { x: 320, y: 240 });
  }
  halo.graphics.beginFill(0xffd479);
  halo.graphics.drawCircle(0, 0, RADIUS + 3);
  halo.filters = [new GlowFilter(0x2bb3b0, 0.5, 48, 48, 1, 2)];

  let time = 0;
  let [x, y] = [0, 0];
  function draw(): void {
    time += 1 / 60;
    const isSteered = Math.hypot(disc.mouseX, disc.mouseY) < RADIUS;
    const pull = -0.7 / RADIUS;
    x += ((isSteered ? disc.mouseX * pull : 0.5 * Math.sin(time / 2)) - x) / 20;
    y += ((isSteered ? disc.mouseY * pull : 0.4 * Math.sin(time / 3)) - y) / 20;
    shader.data.drift.value = [x, y];
    disc.graphics.clear();
    disc.graphics.beginShaderFill(shader);
    disc.graphics.drawCircle(0, 0, RADIUS);
  }
  stage.addEventListener(Event.ENTER_FRAME, draw);
  draw();
}
