import { Sprite } from 'twips';

export const settings = { width: 400, height: 400, backgroundColor: 0x1b1740 };

/** A star, in a class file that the Flash compiler would take as it is. */
export default class Star extends Sprite {
  constructor() {
    super();
    this.graphics.lineStyle(10, 0xff6a3d);
    this.graphics.beginFill(0xffd23f);
    this.graphics.moveTo(200, 50);
    for (let i = 1; i <= 10; i++) {
      const radius = i % 2 ? 72 : 165;
      const angle = (i * Math.PI) / 5;
      this.graphics.lineTo(200 + radius * Math.sin(angle), 215 - radius * Math.cos(angle));
    }
  }
}
