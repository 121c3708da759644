/**
 * A `Loader` fetches a small tile, which then fills shapes and paints lines: as
 * it is, turned by a matrix, and enlarged with and without smoothing. Scroll
 * the wheel over it to turn the tile.
 */
import {
  type Bitmap,
  Event,
  Loader,
  Matrix,
  MouseEvent,
  Shape,
  type Stage,
  URLRequest,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfaf3e3,
  frameRate: 60,
};

export default function bitmapPaints(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;
  const loader = new Loader();
  const turned = new Matrix();
  turned.rotate(Math.PI / 4);

  function draw(): void {
    const tile = (loader.content as Bitmap).bitmapData!;
    g.clear();
    g.beginBitmapFill(tile);
    g.drawRoundRect(48, 48, 168, 168, 32);
    g.beginBitmapFill(tile, turned, true, true);
    g.drawCircle(324, 132, 84);
    for (const smooth of [false, true]) {
      g.beginBitmapFill(
        tile,
        new Matrix(8, 0, 0, 8, smooth ? 364 : 280, -60),
        true,
        smooth,
      );
      g.drawRect(smooth ? 516 : 432, 48, 80, 168);
    }
    g.endFill();

    g.lineStyle(44);
    g.lineBitmapStyle(tile, turned, true, true);
    g.drawCircle(132, 348, 62);
    g.moveTo(270, 400);
    g.cubicCurveTo(370, 120, 440, 560, 572, 290);
  }

  loader.contentLoaderInfo.addEventListener(Event.COMPLETE, () => {
    draw();
    stage.addEventListener(MouseEvent.MOUSE_WHEEL, ({ delta }: MouseEvent) => {
      turned.rotate(delta / 40);
      draw();
    });
  });
  loader.load(
    new URLRequest(new URL('./images/weave.png', import.meta.url).href),
  );
}
