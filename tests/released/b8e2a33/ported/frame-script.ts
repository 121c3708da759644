import { Event, MovieClip, Point, Shape, Sprite, trace } from 'twips';

export default class FrameScript extends MovieClip {
  // A frame script: no package, no imports.
  private speed = 2.5;
  private steps = (7 / 2) | 0;
  private ball = new Sprite();
  private hits = 0;

  constructor() {
    super();
    this.ball.graphics.beginFill(0xff0000);
    this.ball.graphics.drawCircle(0, 0, 10);
    this.addChild(this.ball);
    trace(this.advance(), this.ball.x, this.hits);

    let i = 0;
    let dot: Shape = null;

    for (i = 0; i < this.steps; i++) {
      dot = new Shape();
      dot.name = 'dot' + i;
      this.addChild(dot);
    }
    this.addEventListener('hit', this.onHit);
    this.dispatchEvent(new Event('hit'));
    this.dispatchEvent(new Event('hit'));

    trace(this.numChildren, dot.name, i, this.hits, new Point(1, 2));
  }

  private advance(): number {
    for (let i = 0; i < this.steps; i++) this.ball.x += this.speed;
    return this.ball.x;
  }

  private onHit = (e: Event): void => {
    this.hits++;
    this.removeEventListener('hit', this.onHit);
  };
}
