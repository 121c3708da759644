// A frame script: no package, no imports.
var speed:Number = 2.5;
var steps:int = 7 / 2;
var ball:Sprite = new Sprite;
ball.graphics.beginFill(0xFF0000)
ball.graphics.drawCircle(0, 0, 10)
addChild(ball);
trace(advance(), ball.x, hits);
var hits:uint;

for (var i:int = 0; i < steps; i++) {
	var dot:Shape = new Shape();
	dot.name = "dot" + i;
	addChild(dot);
}
addEventListener("hit", onHit);
dispatchEvent(new Event("hit"));
dispatchEvent(new Event("hit"));

trace(numChildren, dot.name, i, hits, new Point(1, 2));

function advance():Number {
	for (var i:int = 0; i < steps; i++) ball.x += speed;
	return ball.x;
}
function onHit(e:Event):void {
	hits++;
	removeEventListener("hit", onHit);
}
