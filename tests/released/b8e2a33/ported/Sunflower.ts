import { Event, MovieClip, Shape } from 'twips';

export const settings = { width: 550, height: 400, backgroundColor: 0x10131f, frameRate: 60 };

/**
 * A frame script, as it would stand on a Flash timeline: no package, no imports, and `graphics` and
 * `addChild` simply in scope. Each seed is a golden angle on from the last.
 */
export default class Sunflower extends MovieClip {
  private readonly SEEDS = 700;
  private readonly GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private time = 0;
  private head = new Shape();

  constructor() {
    super();
    this.head.x = this.stage.stageWidth / 2;
    this.head.y = this.stage.stageHeight / 2;
    this.addChild(this.head);

    this.addEventListener(Event.ENTER_FRAME, this.draw);
    this.draw();
  }

  private draw = (event: Event = null): void => {
    this.time += 0.03;
    this.head.rotation += 0.1;
    this.head.graphics.clear();
    for (let i = 1; i <= this.SEEDS; i++) {
      const ripeness = Math.sqrt(i / this.SEEDS);
      const pulse = 0.8 + 0.2 * Math.sin(ripeness * 9 - this.time);
      const angle = i * this.GOLDEN_ANGLE;
      this.head.graphics.beginFill(this.blend(0xffe066, 0xe8336d, ripeness * ripeness));
      this.head.graphics.drawCircle(
        Math.cos(angle) * ripeness * 182,
        Math.sin(angle) * ripeness * 182,
        (2.5 + 3.5 * ripeness) * pulse,
      );
    }
  };

  private blend(from: number, to: number, amount: number): number {
    let color = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const channel =
        (((from >> shift) & 0xff) * (1 - amount) + ((to >> shift) & 0xff) * amount) | 0;
      color = (color | (channel << shift)) >>> 0;
    }
    return color;
  }
}
