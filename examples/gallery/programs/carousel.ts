/**
 * Ten prints on a ring, placed with `z` and `rotationY` and nothing else. Their
 * edges, gradients and text stay sharp at any angle. Drag to spin the ring, and
 * click a print to bring it to the front.
 */
import {
  ColorTransform,
  Event,
  GradientType,
  type Graphics,
  Matrix,
  MouseEvent,
  Point,
  Shape,
  Sprite,
  TextField,
  TextFormat,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0x10111f,
  frameRate: 60,
};

/** A title, then the colours of the sky's top and foot, the sun and the land. */
const PRINTS: [string, ...number[]][] = [
  ['Dawn', 0x5b5fc7, 0xffb88c, 0xfff3d6, 0x43306b],
  ['Lagoon', 0x0fa3b1, 0xd9f7e6, 0xffffff, 0x0b4f6c],
  ['Harvest', 0xf4a83a, 0xffeab0, 0xe4472b, 0x7a3418],
  ['Glacier', 0x6fa8dc, 0xf0f8ff, 0xffd9a0, 0x2b4a7a],
  ['Heather', 0x8e4fa8, 0xffc2d4, 0xfff0c9, 0x3d1f55],
  ['Moss', 0x7fb069, 0xf4f1bb, 0xffffff, 0x1d4533],
  ['Midnight', 0x0d1240, 0x4464ad, 0xf2f4ff, 0x070a24],
  ['Dune', 0xe58f65, 0xfde4b8, 0xfffaf0, 0x8a3b2e],
  ['Monsoon', 0x34506b, 0x9fd8cb, 0xf7f4d4, 0x14283a],
  ['Ember', 0x7d1238, 0xff8c42, 0xffe08a, 0x2e0b22],
];

const STEP = 360 / PRINTS.length;
const RADIUS = 262;
const [WIDTH, HEIGHT, MARGIN] = [144, 196, 8];
const PAPER = 0xfbf7ee;

function beginFade(
  g: Graphics,
  colors: number[],
  alphas: number[],
  top: number,
  height: number,
): void {
  const box = new Matrix();
  box.createGradientBox(1, height, Math.PI / 2, 0, top);
  g.beginGradientFill(GradientType.LINEAR, colors, alphas, [0, 255], box);
}

/** A print stands on its origin, which is the middle of its lower edge. */
function createPrint(index: number): Sprite {
  const [title, top, foot, sun, land] = PRINTS[index];
  const print = new Sprite();
  const g = print.graphics;
  g.beginFill(PAPER);
  g.drawRoundRect(-WIDTH / 2, -HEIGHT, WIDTH, HEIGHT, 8);

  const [left, sky, ground] = [MARGIN - WIDTH / 2, MARGIN - HEIGHT, -34];
  beginFade(g, [top, foot], [1, 1], sky, 110);
  g.drawRect(left, sky, -2 * left, ground - sky);
  const [sunX, sunY] = [26 * Math.sin(index * 2.4 + 0.8), -136];
  for (const [radius, alpha] of [
    [34, 0.14],
    [25, 0.22],
    [17, 1],
  ]) {
    g.beginFill(sun, alpha);
    g.drawCircle(sunX, sunY, radius);
  }
  for (let ridge = 0; ridge < 4; ridge++) {
    const wave = (x: number): number =>
      Math.sin(x / (15 + 5 * ridge) + index * 1.7 + ridge * 2.1) * 8 +
      Math.sin(x / 6.5 + index + ridge * 4) * (2.5 - 0.6 * ridge);
    g.beginFill(land, 0.22 + 0.16 * ridge);
    g.moveTo(left, ground);
    for (let x = left; x <= -left; x += 2) {
      g.lineTo(x, -108 + 17 * ridge + wave(x));
    }
    g.lineTo(-left, ground);
  }

  const label = print.addChild(new TextField());
  label.defaultTextFormat = new TextFormat('_serif', 16, 0x2a2438, false, true);
  label.text = `${index + 1}.  ${title}`;
  Object.assign(label, { x: left, y: -29, width: -2 * left, height: 24 });
  print.mouseChildren = false;
  print.buttonMode = true;
  return print;
}

/** Its light on the polished floor. */
function createGleam(index: number): Shape {
  const [, , foot] = PRINTS[index];
  const gleam = new Shape();
  beginFade(gleam.graphics, [foot, foot], [0.3, 0], 3, 64);
  gleam.graphics.drawRoundRect(-WIDTH / 2, 3, WIDTH, 64, 8);
  return gleam;
}

function createFloor(): Shape {
  const floor = new Shape();
  const g = floor.graphics;
  const box = new Matrix();
  box.createGradientBox(860, 860, 0, -430, -430);
  const colors = [0x5d58b8, 0x2c2b5e, 0x10111f];
  g.beginGradientFill(
    GradientType.RADIAL,
    colors,
    [1, 1, 0],
    [0, 130, 255],
    box,
  );
  g.drawCircle(0, 0, 430);
  g.endFill();
  g.lineStyle(1.5, 0xb9b4ff, 0.3);
  for (const radius of [70, 140, 210, 300]) g.drawCircle(0, 0, radius);
  for (let i = 0; i < 60; i++) {
    const { x, y } = Point.polar(1, (i * Math.PI) / 30);
    g.moveTo(300 * x, 300 * y);
    g.lineTo((i % 6 ? 310 : 324) * x, (i % 6 ? 310 : 324) * y);
  }
  floor.rotationX = 90;
  return floor;
}

export default class Carousel extends Sprite {
  #ring = new Sprite();
  #stands = PRINTS.map((_, index) => {
    const stand = new Sprite();
    stand.addChild(createGleam(index));
    return { stand, print: stand.addChild(createPrint(index)), index };
  });
  #hovered: Sprite | null = null;
  /** In degrees: where the ring is heading, and how far a drag has turned it. */
  #goal = 0;
  #dragged = 0;
  #isIdle = true;

  constructor() {
    super();
    const lens = this.transform.perspectiveProjection!;
    lens.focalLength = 700;
    // An eye above the prints looks down into the ring.
    lens.projectionCenter = new Point(320, -110);

    const ring = this.addChild(this.#ring);
    Object.assign(ring, { x: 320, y: 384, z: RADIUS, rotationY: 0 });
    ring.addChild(createFloor());
    for (const { stand, print, index } of this.#stands) {
      const { x, y } = Point.polar(RADIUS, (index * STEP * Math.PI) / 180);
      Object.assign(ring.addChild(stand), {
        x: y,
        z: -x,
        rotationY: -index * STEP,
      });
      print.addEventListener(
        MouseEvent.ROLL_OVER,
        () => (this.#hovered = print),
      );
      print.addEventListener(MouseEvent.ROLL_OUT, () => (this.#hovered = null));
      print.addEventListener(MouseEvent.CLICK, () => this.#choose(index));
    }

    const stage = this.stage!;
    stage.addEventListener(MouseEvent.MOUSE_DOWN, () => {
      this.#isIdle = false;
      this.#dragged = 0;
    });
    stage.addEventListener(MouseEvent.MOUSE_MOVE, (event: MouseEvent) => {
      if (!event.buttonDown) return;
      this.#goal -= event.movementX / 4;
      this.#dragged += Math.abs(event.movementX / 4);
    });
    this.addEventListener(Event.ENTER_FRAME, () => this.#advance());
    this.#advance();
  }

  /** Turns to a print by the shorter way, unless the click only ended a drag. */
  #choose(index: number): void {
    if (this.#dragged > 2) return;
    const turns = Math.round((this.#goal - index * STEP) / 360);
    this.#goal = index * STEP + 360 * turns;
  }

  #advance(): void {
    const ring = this.#ring;
    if (this.#isIdle && !this.#hovered) this.#goal += 0.15;
    ring.rotationY += (this.#goal - ring.rotationY) * 0.1;

    // There is no depth test: objects paint in list order, so sort them.
    const placed = this.#stands.map((each) => ({
      ...each,
      depth: each.stand.transform.getRelativeMatrix3D(this)!.position.z,
    }));
    for (const { stand, print, depth } of placed.sort(
      (a, b) => b.depth - a.depth,
    )) {
      ring.addChild(stand);
      print.y += ((print === this.#hovered ? -18 : 0) - print.y) * 0.2;
      // Those that show their backs are mirrored, so that their titles read.
      const [left, right] = [-1, 1].map(
        (x) => stand.localToGlobal(new Point(50 * x)).x,
      );
      print.scaleX = left < right ? 1 : -1;
      const haze = 0.62 * (depth / (2 * RADIUS));
      const light = 1 - haze;
      const [red, green, blue] = [22 * haze, 22 * haze, 52 * haze];
      stand.transform.colorTransform = new ColorTransform(
        light,
        light,
        light,
        1,
        red,
        green,
        blue,
      );
    }
  }
}
