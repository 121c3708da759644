package{
import flash.display.Sprite;import flash.display.DisplayObject;import flash.display.MovieClip;import flash.geom.Point;import flash.events.*;
public class Maze extends Sprite{
	public function Maze(){ main=this; initialize(); }
}}
import flash.display.*;import flash.geom.*;import flash.events.*;import flash.utils.Dictionary;
const SIZE:int=12, CELL:Number=400/SIZE, DIRS:Array=[[1,0],[0,1],[-1,0],[0,-1]];
var main:Sprite, g:Graphics, map:Vector.<Vector.<Cell>>, seed:int=7, actors:Vector.<Actor>=new Vector.<Actor>;
var sin:Function=Math.sin, cos:Function=Math.cos, abs:Function=Math.abs, PI:Number=Math.PI;
var origin:Vec=new Vec(20,0);
function rnd(n:int):int{ seed=(seed*1103515245+12345)&0x7fffffff; return (seed>>8)%n }
function initialize():void{
	g=main.graphics; map=new Vector.<Vector.<Cell>>(SIZE,true);
	for(var y:int=0;y<SIZE;y++){ map[y]=new Vector.<Cell>(SIZE); for(var x:int=0;x<SIZE;x++) map[y][x]=new Cell(x,y); }
	var stack:Array=[map[0][0]], c:Cell;
	while(c=stack[stack.length-1]){
		c.seen=true;
		var open:Array=DIRS.filter(function(d:Array,...a):Boolean{ var n:Cell=at(c.x+d[0],c.y+d[1]); return n&&!n.seen });
		if(!open.length){ stack.pop(); continue }
		var d:Array=open[rnd(open.length)], k:uint=DIRS.indexOf(d), n:Cell=at(c.x+d[0],c.y+d[1]);
		c.walls&=~(1<<k); n.walls&=~(1<<(k+2)%4); stack.push(n)
	}
	for each(var row:Vector.<Cell> in map) for each(c in row) c.draw();
	for each(var kind:Class in [Walker,Spinner,Walker]) actors.push(new kind);
	for(var t:int=0;t<30;t++) for(var i:int=actors.length-1;i>=0;i--) if(!actors[i].update()) actors.splice(i--,1);
	actors.forEach(function(a:Actor,i:int,v:*):void{ a.draw(g); trace(a, a.pos.x.toFixed(2), a is Spinner?Spinner(a).turns:"-") });
	trace(x,y,t,Actor.count,origin.add(new Vec(1,2)),origin.length,Tween.to({a:1},{a:5},.5).a);
	var mc:MovieClip=new MovieClip; mc.onDone=function():void{ trace("done",this==mc) }; mc.onDone(); mc["n"+1]=3; trace(mc.n1);
	var names:Object={}; for(i=0;i<6;i++) names[i%2?"odd":"even"]=(names[i%2?"odd":"even"]||0)+i; trace(names.odd,names.even);
	var s:String="a1,b22,c333", total:int; for each(var part:String in s.split(",")) total+=part.substring(1); trace(total, s.length>3==true, s.split(",")[1].length, !s, +"3"+1, s.charAt(0)*1);
	var list:Array=[3,1,2]; list.length=2; list[list.length]=9; trace(list.concat([4],5), Math.max.apply(null,list), list.push.apply(list,[7,8]), list.indexOf(9)!=-1);
	var u:uint=5; trace(u-6, (u-6)>>>0, int(u/2), -7%3, 7/0|0, 1<<31, u>-1, 0.1*3, 100/3, 1e20*10, -0, Math.round(-2.5), int.MIN_VALUE.toString(16));
}
function at(x:int,y:int):Cell{ return x<0||y<0||x>=SIZE||y>=SIZE?null:map[y][x] }
class Cell{ public var x:int,y:int,walls:uint=15,seen:Boolean
	public function Cell(x:int,y:int){this.x=x;this.y=y}
	public function draw():void{ var X:Number=x*CELL+origin.x,Y:Number=y*CELL
		with(g){ lineStyle(3,0x224466); if(walls&1){moveTo(X+CELL,Y);lineTo(X+CELL,Y+CELL)} if(walls&2){moveTo(X,Y+CELL),lineTo(X+CELL,Y+CELL)} lineStyle() } }
}
class Vec extends Point{ public function Vec(x:Number=0,y:Number=0){super(x,y)}
	public function scale(k:Number):Vec{x*=k,y*=k;return this} }
class Actor{ public static var count:int; public var pos:Vec=new Vec(200,200); protected var age:int, color:uint=0xff0000, id:int=count++;
	public function update():Boolean{ return ++age<100 }
	public function draw(g:Graphics):void{ g.beginFill(color); g.drawCircle(pos.x,pos.y,9); g.endFill() } }
class Walker extends Actor{ override public function update():Boolean{ pos.offset(rnd(9)-4+id,rnd(9)-4); return super.update() } }
class Spinner extends Actor{ public var turns:int; function Spinner(){ color=0x00aa00 }
	override public function update():Boolean{ turns+=1.7; pos.x+=cos(age*PI/40)*5; pos.y+=abs(sin(age)); return super.update() } }
class Tween{ public static function to(target:Object,props:Object,t:Number,ease:Function=null):Object{ ease||=linear; for(var p:String in props) target[p]+=(props[p]-target[p])*ease(t); return target }
	private static function linear(t:Number):Number{return t} }
