/**
 * `beginShaderFill` and `lineShaderStyle`, with a `Shader` written in WGSL. Its
 * parameters are under `shader.data`, as in Flash. Click to drop a stone in the
 * ink.
 */
import { Event, MouseEvent, Shader, Shape, type Stage } from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0x14121c,
  frameRate: 60,
};

const MARBLING = `
  @parameter var time: f32 = 0;
  @parameter var stone: vec2f = vec2f(-999, -999);

  fn evaluatePixel(coord: vec2f) -> vec4f {
    var p = coord / 110;
    let reach = distance(coord, stone);
    p += sin(reach / 7 - time * 9) * 0.3 * exp(-reach / 70);
    for (var i = 1.0; i < 6; i += 1) {
      p += 0.62 / i * sin(i * 1.3 * p.yx + time * 0.4 + vec2f(i, 2 * i));
    }
    let band = (p.x + p.y) * 1.5;
    let hue = cos(band + vec3f(0, 0.9, 2.6));
    let ink = vec3f(0.6, 0.42, 0.46) + vec3f(0.42, 0.36, 0.22) * hue;
    let vein = pow(0.5 + 0.5 * sin(band * 5), 14.0);
    return vec4f(mix(ink, vec3f(1, 0.96, 0.88), 0.45 * vein), 1);
  }`;

export default function shaderFill(stage: Stage): void {
  const shader = new Shader(MARBLING);
  const g = stage.addChild(new Shape()).graphics;
  let time = 0;

  // A fill takes the parameters as they are when it begins.
  function draw(): void {
    shader.data.time.value = [(time += 1 / 60)];
    g.clear();
    g.beginShaderFill(shader);
    g.drawRoundRect(64, 64, 512, 352, 120);
    g.endFill();
    g.lineStyle(10);
    g.lineShaderStyle(shader);
    g.drawRoundRect(38, 38, 564, 404, 172);
  }

  stage.addEventListener(MouseEvent.CLICK, (event: MouseEvent) => {
    shader.data.stone.value = [event.stageX, event.stageY];
  });
  stage.addEventListener(Event.ENTER_FRAME, draw);
  draw();
}
