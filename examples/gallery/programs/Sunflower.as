/**
 * A frame script, as it would stand on a Flash timeline: no package, no imports, and `graphics` and
 * `addChild` simply in scope. Each seed is a golden angle on from the last.
 */
[SWF(width="550", height="400", backgroundColor="#10131f", frameRate="60")]

const SEEDS:int = 700;
const GOLDEN_ANGLE:Number = Math.PI * (3 - Math.sqrt(5));

var time:Number = 0;
var head:Shape = new Shape();
head.x = stage.stageWidth / 2;
head.y = stage.stageHeight / 2;
addChild(head);

addEventListener(Event.ENTER_FRAME, draw);
draw();

function draw(event:Event = null):void {
  time += 0.03;
  head.rotation += 0.1;
  head.graphics.clear();
  for (var i:int = 1; i <= SEEDS; i++) {
    var ripeness:Number = Math.sqrt(i / SEEDS);
    var pulse:Number = 0.8 + 0.2 * Math.sin(ripeness * 9 - time);
    var angle:Number = i * GOLDEN_ANGLE;
    head.graphics.beginFill(blend(0xffe066, 0xe8336d, ripeness * ripeness));
    head.graphics.drawCircle(
      Math.cos(angle) * ripeness * 182, Math.sin(angle) * ripeness * 182, (2.5 + 3.5 * ripeness) * pulse);
  }
}

function blend(from:uint, to:uint, amount:Number):uint {
  var color:uint = 0;
  for (var shift:int = 0; shift < 24; shift += 8) {
    var channel:int = (from >> shift & 0xff) * (1 - amount) + (to >> shift & 0xff) * amount;
    color |= channel << shift;
  }
  return color;
}
