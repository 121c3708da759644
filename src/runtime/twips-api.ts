// Written by scripts/generate-api.js from the declarations of Twips. Do not edit.
export const TWIPS_API: string = `
package  {
  dynamic class ArgumentError extends Error {
    function ArgumentError(p0:String = null, p1:int = null):void;
    var name:String;
    const errorID:int;
  }
  [Runtime] dynamic class DefinitionError extends Error {
    function DefinitionError(p0:String = null, p1:int = null):void;
    var name:String;
    const errorID:int;
  }
  class Namespace {
    function Namespace(...p0:*):void;
    function get prefix():*;
    function get uri():String;
    function toString():String;
    function valueOf():String;
  }
  class QName {
    function QName(...p0:*):void;
    function get localName():String;
    function get uri():*;
    function toString():String;
    function valueOf():QName;
  }
  [Runtime] dynamic class SecurityError extends Error {
    function SecurityError(p0:String = null, p1:int = null):void;
    var name:String;
    const errorID:int;
  }
  [Runtime] dynamic class UninitializedError extends Error {
    function UninitializedError(p0:String = null, p1:int = null):void;
    var name:String;
    const errorID:int;
  }
  [Runtime] dynamic class VerifyError extends Error {
    function VerifyError(p0:String = null, p1:int = null):void;
    var name:String;
    const errorID:int;
  }
  [Runtime] class Wonderfl {
    static function capture_delay(p0:Number):void;
    static function disable_capture():void;
    static function log(...p0:*):void;
  }
  dynamic class XML {
    function XML(p0:* = null):void;
    function contains(p0:*):Boolean;
    function copy():XML;
    function normalize():XML;
    function notification():*;
    function setNotification(p0:*):void;
    function valueOf():XML;
    function attribute(p0:*):XMLList;
    function attributes():XMLList;
    function child(p0:*):XMLList;
    function children():XMLList;
    function comments():XMLList;
    function elements(p0:* = null):XMLList;
    function processingInstructions(p0:* = null):XMLList;
    function text():XMLList;
    function descendants(p0:* = null):XMLList;
    function parent():*;
    function length():int;
    function hasComplexContent():Boolean;
    function hasSimpleContent():Boolean;
    function hasOwnProperty(p0:* = null):Boolean;
    function propertyIsEnumerable(p0:* = null):Boolean;
    function name():*;
    function localName():String;
    function nodeKind():String;
    function childIndex():int;
    function setName(p0:*):void;
    function setLocalName(p0:*):void;
    function namespace(...p0:*):*;
    function setNamespace(p0:*):void;
    function addNamespace(p0:*):XML;
    function removeNamespace(p0:*):XML;
    function inScopeNamespaces():Array;
    function namespaceDeclarations():Array;
    function appendChild(p0:*):XML;
    function prependChild(p0:*):XML;
    function insertChildAfter(p0:*, p1:*):*;
    function insertChildBefore(p0:*, p1:*):*;
    function replace(p0:*, p1:*):XML;
    function setChildren(p0:*):XML;
    function toString():String;
    function toXMLString():String;
    function toJSON(p0:String = null):*;
    static function get ignoreComments():Boolean;
    static function set ignoreComments(p0:Boolean):void;
    static function get ignoreProcessingInstructions():Boolean;
    static function set ignoreProcessingInstructions(p0:Boolean):void;
    static function get ignoreWhitespace():Boolean;
    static function set ignoreWhitespace(p0:Boolean):void;
    static function get prettyPrinting():Boolean;
    static function set prettyPrinting(p0:Boolean):void;
    static function get prettyIndent():int;
    static function set prettyIndent(p0:int):void;
    [Loose] static function settings():*;
    [Loose] static function defaultSettings():*;
    static function setSettings(p0:* = null):void;
  }
  dynamic class XMLList {
    function XMLList(p0:* = null):void;
    function contains(p0:*):Boolean;
    function copy():XMLList;
    function normalize():XMLList;
    function valueOf():XMLList;
    function attribute(p0:*):XMLList;
    function attributes():XMLList;
    function child(p0:*):XMLList;
    function children():XMLList;
    function comments():XMLList;
    function elements(p0:* = null):XMLList;
    function processingInstructions(p0:* = null):XMLList;
    function text():XMLList;
    function descendants(p0:* = null):XMLList;
    function parent():*;
    function length():int;
    function hasComplexContent():Boolean;
    function hasSimpleContent():Boolean;
    function hasOwnProperty(p0:* = null):Boolean;
    function propertyIsEnumerable(p0:* = null):Boolean;
    function name():*;
    function localName():String;
    function nodeKind():String;
    function childIndex():int;
    function setName(p0:*):void;
    function setLocalName(p0:*):void;
    function namespace(...p0:*):*;
    function setNamespace(p0:*):void;
    function addNamespace(p0:*):XML;
    function removeNamespace(p0:*):XML;
    function inScopeNamespaces():Array;
    function namespaceDeclarations():Array;
    function appendChild(p0:*):XML;
    function prependChild(p0:*):XML;
    function insertChildAfter(p0:*, p1:*):*;
    function insertChildBefore(p0:*, p1:*):*;
    function replace(p0:*, p1:*):XML;
    function setChildren(p0:*):XML;
    function toString():String;
    function toXMLString():String;
    function toJSON(p0:String = null):*;
  }
  function isXMLName(p0:* = null):Boolean;
  function trace(...p0:*):void;
}
package flash.accessibility {
  class Accessibility {
    static const active:Boolean;
    static function updateProperties():void;
  }
  class AccessibilityProperties {
    var name:String;
    var description:String;
    var shortcut:String;
    var silent:Boolean;
    var forceSimple:Boolean;
    var noAutoLabeling:Boolean;
  }
}
package flash.crypto {
  function generateRandomBytes(p0:uint):ByteArray;
}
package flash.desktop {
  class Clipboard {
    [Loose] function get formats():Array;
    function setData(p0:String, p1:*, p2:Boolean = null):Boolean;
    function getData(p0:String, p1:String = null):*;
    function hasFormat(p0:String):Boolean;
    function clearData(p0:String):void;
    function clear():void;
    static function get generalClipboard():Clipboard;
  }
  class ClipboardFormats {
    static const HTML_FORMAT:String;
    static const RICH_TEXT_FORMAT:String;
    static const TEXT_FORMAT:String;
  }
}
package flash.display {
  class Bitmap extends DisplayObject {
    function Bitmap(p0:BitmapData = null, p1:String = null, p2:Boolean = null):void;
    function get bitmapData():BitmapData;
    function set bitmapData(p0:BitmapData):void;
    function get pixelSnapping():String;
    function set pixelSnapping(p0:String):void;
    function get smoothing():Boolean;
    function set smoothing(p0:Boolean):void;
  }
  class BitmapData implements IBitmapDrawable {
    function BitmapData(p0:int, p1:int, p2:Boolean = null, p3:uint = null):void;
    function get width():int;
    function get height():int;
    function get rect():Rectangle;
    function get transparent():Boolean;
    function applyFilter(p0:BitmapData, p1:Rectangle, p2:Point, p3:BitmapFilter):void;
    function clone():BitmapData;
    function colorTransform(p0:Rectangle, p1:ColorTransform):void;
    function compare(p0:BitmapData):*;
    function copyChannel(p0:BitmapData, p1:Rectangle, p2:Point, p3:uint, p4:uint):void;
    function copyPixels(p0:BitmapData, p1:Rectangle, p2:Point, p3:BitmapData = null, p4:Point = null, p5:Boolean = null):void;
    function copyPixelsToByteArray(p0:Rectangle, p1:ByteArray):void;
    function dispose():void;
    function draw(p0:IBitmapDrawable, p1:Matrix = null, p2:ColorTransform = null, p3:String = null, p4:Rectangle = null, p5:Boolean = null):void;
    function drawWithQuality(p0:IBitmapDrawable, p1:Matrix = null, p2:ColorTransform = null, p3:String = null, p4:Rectangle = null, p5:Boolean = null, p6:String = null):void;
    function encode(p0:Rectangle, p1:*, p2:ByteArray = null):ByteArray;
    function fillRect(p0:Rectangle, p1:uint):void;
    function floodFill(p0:int, p1:int, p2:uint):void;
    function generateFilterRect(p0:Rectangle, p1:BitmapFilter):Rectangle;
    function getColorBoundsRect(p0:uint, p1:uint, p2:Boolean = null):Rectangle;
    function getPixel(p0:int, p1:int):uint;
    function getPixel32(p0:int, p1:int):uint;
    function getPixels(p0:Rectangle):ByteArray;
    function getVector(p0:Rectangle):Vector.<uint>;
    function histogram(p0:Rectangle = null):Vector.<Vector.<Number>>;
    function hitTest(p0:Point, p1:uint, p2:*, p3:Point = null, p4:uint = null):Boolean;
    function lock():void;
    function merge(p0:BitmapData, p1:Rectangle, p2:Point, p3:uint, p4:uint, p5:uint, p6:uint):void;
    function noise(p0:int, p1:uint = null, p2:uint = null, p3:uint = null, p4:Boolean = null):void;
    function paletteMap(p0:BitmapData, p1:Rectangle, p2:Point, p3:Array = null, p4:Array = null, p5:Array = null, p6:Array = null):void;
    function perlinNoise(p0:Number, p1:Number, p2:uint, p3:int, p4:Boolean, p5:Boolean, p6:uint = null, p7:Boolean = null, p8:Array = null):void;
    function pixelDissolve(p0:BitmapData, p1:Rectangle, p2:Point, p3:int = null, p4:int = null, p5:uint = null):int;
    function scroll(p0:int, p1:int):void;
    function setPixel(p0:int, p1:int, p2:uint):void;
    function setPixel32(p0:int, p1:int, p2:uint):void;
    function setPixels(p0:Rectangle, p1:ByteArray):void;
    function setVector(p0:Rectangle, p1:Vector.<uint>):void;
    function threshold(p0:BitmapData, p1:Rectangle, p2:Point, p3:String, p4:uint, p5:uint = null, p6:uint = null, p7:Boolean = null):uint;
    function unlock(p0:Rectangle = null):void;
  }
  class BitmapDataChannel {
    static const RED:uint = 1;
    static const GREEN:uint = 2;
    static const BLUE:uint = 4;
    static const ALPHA:uint = 8;
  }
  class BlendMode {
    static const ADD:String;
    static const ALPHA:String;
    static const DARKEN:String;
    static const DIFFERENCE:String;
    static const ERASE:String;
    static const HARDLIGHT:String;
    static const INVERT:String;
    static const LAYER:String;
    static const LIGHTEN:String;
    static const MULTIPLY:String;
    static const NORMAL:String;
    static const OVERLAY:String;
    static const SCREEN:String;
    static const SHADER:String;
    static const SUBTRACT:String;
  }
  class CapsStyle {
    static const NONE:String;
    static const ROUND:String;
    static const SQUARE:String;
  }
  class ColorCorrection {
    static const DEFAULT:String;
    static const OFF:String;
    static const ON:String;
  }
  class ColorCorrectionSupport {
    static const DEFAULT_OFF:String;
    static const DEFAULT_ON:String;
    static const UNSUPPORTED:String;
  }
  class DisplayObject extends EventDispatcher implements IBitmapDrawable {
    function DisplayObject():void;
    var accessibilityProperties:*;
    var metaData:*;
    function get x():Number;
    function set x(p0:Number):void;
    function get y():Number;
    function set y(p0:Number):void;
    function get rotation():Number;
    function set rotation(p0:Number):void;
    function get scaleX():Number;
    function set scaleX(p0:Number):void;
    function get scaleY():Number;
    function set scaleY(p0:Number):void;
    function get width():Number;
    function set width(p0:Number):void;
    function get height():Number;
    function set height(p0:Number):void;
    function get z():Number;
    function set z(p0:Number):void;
    function get rotationX():Number;
    function set rotationX(p0:Number):void;
    function get rotationY():Number;
    function set rotationY(p0:Number):void;
    function get rotationZ():Number;
    function set rotationZ(p0:Number):void;
    function get scaleZ():Number;
    function set scaleZ(p0:Number):void;
    function get transform():Transform;
    function set transform(p0:Transform):void;
    function get alpha():Number;
    function set alpha(p0:Number):void;
    function get visible():Boolean;
    function set visible(p0:Boolean):void;
    function get blendMode():String;
    function set blendMode(p0:String):void;
    function set blendShader(p0:Shader):void;
    function get mask():DisplayObject;
    function set mask(p0:DisplayObject):void;
    function get scrollRect():Rectangle;
    function set scrollRect(p0:Rectangle):void;
    function get scale9Grid():Rectangle;
    function set scale9Grid(p0:Rectangle):void;
    [Loose] function get opaqueBackground():*;
    function set opaqueBackground(p0:*):void;
    function get cacheAsBitmap():Boolean;
    function set cacheAsBitmap(p0:Boolean):void;
    function get filters():Array;
    function set filters(p0:Array):void;
    function get name():String;
    function set name(p0:String):void;
    function get parent():DisplayObjectContainer;
    function get stage():Stage;
    function get root():DisplayObject;
    function get loaderInfo():LoaderInfo;
    function get mouseX():Number;
    function get mouseY():Number;
    function getBounds(p0:DisplayObject):Rectangle;
    function getRect(p0:DisplayObject):Rectangle;
    function localToGlobal(p0:Point):Point;
    function globalToLocal(p0:Point):Point;
    function local3DToGlobal(p0:Vector3D):Point;
    function globalToLocal3D(p0:Point):Vector3D;
    function hitTestPoint(p0:Number, p1:Number, p2:Boolean = null):Boolean;
    function hitTestObject(p0:DisplayObject):Boolean;
  }
  class DisplayObjectContainer extends InteractiveObject {
    function DisplayObjectContainer():void;
    function get numChildren():int;
    function get mouseChildren():Boolean;
    function set mouseChildren(p0:Boolean):void;
    function get tabChildren():Boolean;
    function set tabChildren(p0:Boolean):void;
    [ReturnsArgument] function addChild(p0:DisplayObject):DisplayObject;
    [ReturnsArgument] function addChildAt(p0:DisplayObject, p1:int):DisplayObject;
    [ReturnsArgument] function removeChild(p0:DisplayObject):DisplayObject;
    function removeChildAt(p0:int):DisplayObject;
    function removeChildren(p0:int = null, p1:int = null):void;
    function getChildAt(p0:int):DisplayObject;
    function getChildByName(p0:String):DisplayObject;
    function getChildIndex(p0:DisplayObject):int;
    function setChildIndex(p0:DisplayObject, p1:int):void;
    function swapChildren(p0:DisplayObject, p1:DisplayObject):void;
    function swapChildrenAt(p0:int, p1:int):void;
    function contains(p0:DisplayObject):Boolean;
    [Loose] function getObjectsUnderPoint(p0:Point):Array;
    function areInaccessibleObjectsUnderPoint(p0:Point):Boolean;
  }
  class FrameLabel {
    function FrameLabel(p0:String, p1:int):void;
    const name:String;
    const frame:int;
  }
  class GradientType {
    static const LINEAR:String;
    static const RADIAL:String;
  }
  class Graphics {
    function Graphics():void;
    function beginFill(p0:uint, p1:Number = null):void;
    function beginGradientFill(p0:String, p1:Array, p2:Array, p3:Array, p4:Matrix = null, p5:String = null, p6:String = null, p7:Number = null):void;
    function beginBitmapFill(p0:BitmapData, p1:Matrix = null, p2:Boolean = null, p3:Boolean = null):void;
    function beginShaderFill(p0:Shader, p1:Matrix = null):void;
    function endFill():void;
    function clear():void;
    function copyFrom(p0:Graphics):void;
    function lineStyle(p0:Number = null, p1:uint = null, p2:Number = null, p3:Boolean = null, p4:String = null, p5:String = null, p6:String = null, p7:Number = null):void;
    function lineGradientStyle(p0:String, p1:Array, p2:Array, p3:Array, p4:Matrix = null, p5:String = null, p6:String = null, p7:Number = null):void;
    function lineBitmapStyle(p0:BitmapData, p1:Matrix = null, p2:Boolean = null, p3:Boolean = null):void;
    function lineShaderStyle(p0:Shader, p1:Matrix = null):void;
    function moveTo(p0:Number, p1:Number):void;
    function lineTo(p0:Number, p1:Number):void;
    function curveTo(p0:Number, p1:Number, p2:Number, p3:Number):void;
    function cubicCurveTo(p0:Number, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number):void;
    function drawCircle(p0:Number, p1:Number, p2:Number):void;
    function drawEllipse(p0:Number, p1:Number, p2:Number, p3:Number):void;
    function drawRect(p0:Number, p1:Number, p2:Number, p3:Number):void;
    function drawRoundRect(p0:Number, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number = null):void;
    function drawRoundRectComplex(p0:Number, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number, p6:Number, p7:Number):void;
    function drawPath(p0:Vector.<int>, p1:Vector.<Number>, p2:String = null):void;
    function drawTriangles(p0:Vector.<Number>, p1:Vector.<int> = null, p2:Vector.<Number> = null, p3:String = null):void;
    function drawGraphicsData(p0:Vector.<IGraphicsData>):void;
    function readGraphicsData(p0:Boolean = null):Vector.<IGraphicsData>;
  }
  class GraphicsBitmapFill implements IGraphicsFill, IGraphicsData {
    function GraphicsBitmapFill(p0:BitmapData = null, p1:Matrix = null, p2:Boolean = null, p3:Boolean = null):void;
    [Loose] var bitmapData:BitmapData;
    var matrix:Matrix;
    var repeat:Boolean;
    var smooth:Boolean;
  }
  class GraphicsEndFill implements IGraphicsFill, IGraphicsData {
  }
  class GraphicsGradientFill implements IGraphicsFill, IGraphicsData {
    function GraphicsGradientFill(p0:String = null, p1:Array = null, p2:Array = null, p3:Array = null, p4:Matrix = null, p5:String = null, p6:String = null, p7:Number = null):void;
    [Loose] var colors:Array;
    [Loose] var alphas:Array;
    [Loose] var ratios:Array;
    var matrix:Matrix;
    var focalPointRatio:Number;
    function get type():String;
    function set type(p0:String):void;
    function get spreadMethod():String;
    function set spreadMethod(p0:String):void;
    function get interpolationMethod():String;
    function set interpolationMethod(p0:String):void;
  }
  class GraphicsPath implements IGraphicsPath, IGraphicsData {
    function GraphicsPath(p0:Vector.<int> = null, p1:Vector.<Number> = null, p2:String = null):void;
    var commands:Vector.<int>;
    var data:Vector.<Number>;
    function get winding():String;
    function set winding(p0:String):void;
    function moveTo(p0:Number, p1:Number):void;
    function lineTo(p0:Number, p1:Number):void;
    function curveTo(p0:Number, p1:Number, p2:Number, p3:Number):void;
    function wideMoveTo(p0:Number, p1:Number):void;
    function wideLineTo(p0:Number, p1:Number):void;
    function cubicCurveTo(p0:Number, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number):void;
  }
  class GraphicsPathCommand {
    static const NO_OP:int = 0;
    static const MOVE_TO:int = 1;
    static const LINE_TO:int = 2;
    static const CURVE_TO:int = 3;
    static const WIDE_MOVE_TO:int = 4;
    static const WIDE_LINE_TO:int = 5;
    static const CUBIC_CURVE_TO:int = 6;
  }
  class GraphicsPathWinding {
    static const EVEN_ODD:String;
    static const NON_ZERO:String;
  }
  class GraphicsShaderFill implements IGraphicsFill, IGraphicsData {
    function GraphicsShaderFill(p0:Shader = null, p1:Matrix = null):void;
    [Loose] var shader:Shader;
    var matrix:Matrix;
  }
  class GraphicsSolidFill implements IGraphicsFill, IGraphicsData {
    function GraphicsSolidFill(p0:uint = null, p1:Number = null):void;
    var color:uint;
    var alpha:Number;
  }
  class GraphicsStroke implements IGraphicsStroke, IGraphicsData {
    function GraphicsStroke(p0:Number = null, p1:Boolean = null, p2:String = null, p3:String = null, p4:String = null, p5:Number = null, p6:IGraphicsFill = null):void;
    var thickness:Number;
    var pixelHinting:Boolean;
    var miterLimit:Number;
    var fill:IGraphicsFill;
    function get scaleMode():String;
    function set scaleMode(p0:String):void;
    function get caps():String;
    function set caps(p0:String):void;
    function get joints():String;
    function set joints(p0:String):void;
  }
  class GraphicsTrianglePath implements IGraphicsPath, IGraphicsData {
    function GraphicsTrianglePath(p0:Vector.<Number> = null, p1:Vector.<int> = null, p2:Vector.<Number> = null, p3:String = null):void;
    var vertices:Vector.<Number>;
    var indices:Vector.<int>;
    var uvtData:Vector.<Number>;
    function get culling():String;
    function set culling(p0:String):void;
  }
  interface IBitmapDrawable {}
  interface IGraphicsData {
  }
  interface IGraphicsFill extends IGraphicsData {
  }
  interface IGraphicsPath extends IGraphicsData {}
  interface IGraphicsStroke extends IGraphicsData {}
  class InteractiveObject extends DisplayObject {
    function InteractiveObject():void;
    var contextMenu:ContextMenu;
    var accessibilityImplementation:*;
    var needsSoftKeyboard:Boolean;
    var softKeyboardInputAreaOfInterest:Rectangle;
    function get mouseEnabled():Boolean;
    function set mouseEnabled(p0:Boolean):void;
    function get doubleClickEnabled():Boolean;
    function set doubleClickEnabled(p0:Boolean):void;
    function get tabEnabled():Boolean;
    function set tabEnabled(p0:Boolean):void;
    function get tabIndex():int;
    function set tabIndex(p0:int):void;
    [Loose] function get focusRect():*;
    function set focusRect(p0:*):void;
    function requestSoftKeyboard():Boolean;
  }
  class InterpolationMethod {
    static const LINEAR_RGB:String;
    static const RGB:String;
  }
  class JPEGEncoderOptions {
    function JPEGEncoderOptions(p0:uint = null):void;
    var quality:uint;
  }
  class JointStyle {
    static const BEVEL:String;
    static const MITER:String;
    static const ROUND:String;
  }
  class LineScaleMode {
    static const HORIZONTAL:String;
    static const NONE:String;
    static const NORMAL:String;
    static const VERTICAL:String;
  }
  class Loader extends DisplayObjectContainer {
    function Loader():void;
    function get content():DisplayObject;
    function get contentLoaderInfo():LoaderInfo;
    function get uncaughtErrorEvents():UncaughtErrorEvents;
    function load(p0:URLRequest, p1:LoaderContext = null):void;
    function loadBytes(p0:ByteArray, p1:LoaderContext = null):void;
    function close():void;
    function unload():void;
    function unloadAndStop(p0:Boolean = null):void;
    [ReturnsArgument] function addChild(p0:DisplayObject):DisplayObject;
    [ReturnsArgument] function addChildAt(p0:DisplayObject, p1:int):DisplayObject;
    [ReturnsArgument] function removeChild(p0:DisplayObject):DisplayObject;
    function removeChildAt(p0:int):DisplayObject;
    function setChildIndex(p0:DisplayObject, p1:int):void;
  }
  class LoaderInfo extends EventDispatcher {
    function LoaderInfo():void;
    const uncaughtErrorEvents:UncaughtErrorEvents;
    const childAllowsParent:Boolean;
    const parentAllowsChild:Boolean;
    const sameDomain:Boolean;
    const isURLInaccessible:Boolean;
    const sharedEvents:EventDispatcher;
    const actionScriptVersion:uint = 3;
    const swfVersion:uint = 19;
    function get applicationDomain():ApplicationDomain;
    function get url():String;
    function get loaderURL():String;
    function get bytesLoaded():uint;
    function get bytesTotal():uint;
    function get bytes():ByteArray;
    function get contentType():String;
    function get content():DisplayObject;
    function get loader():*;
    function get width():int;
    function get height():int;
    function get frameRate():Number;
    function get parameters():*;
  }
  dynamic class MovieClip extends Sprite {
    function MovieClip():void;
    var trackAsMenu:Boolean;
    function get enabled():Boolean;
    function set enabled(p0:Boolean):void;
    function get currentFrame():int;
    function get totalFrames():int;
    function get framesLoaded():int;
    function get currentLabel():String;
    function get currentFrameLabel():String;
    [Loose] function get currentLabels():Array;
    function get currentScene():Scene;
    [Loose] function get scenes():Array;
    function get isPlaying():Boolean;
    function play():void;
    function stop():void;
    function gotoAndPlay(p0:*, p1:String = null):void;
    function gotoAndStop(p0:*, p1:String = null):void;
    function nextFrame():void;
    function prevFrame():void;
    function nextScene():void;
    function prevScene():void;
    function addFrameScript(...p0:*):void;
  }
  class PNGEncoderOptions {
    function PNGEncoderOptions(p0:Boolean = null):void;
    var fastCompression:Boolean;
  }
  class PixelSnapping {
    static const ALWAYS:String;
    static const AUTO:String;
    static const NEVER:String;
  }
  class Scene {
    function Scene(p0:String, p1:Array, p2:int):void;
    const name:String;
    [Loose] const labels:Array;
    const numFrames:int;
  }
  class Shader {
    function Shader(p0:* = null):void;
    function set byteCode(p0:*):void;
    function get data():ShaderData;
    function set data(p0:ShaderData):void;
    function get precisionHint():String;
    function set precisionHint(p0:String):void;
  }
  dynamic class ShaderData {
    function ShaderData(p0:*):void;
  }
  dynamic class ShaderInput {
    function get input():*;
    function set input(p0:*):void;
    function get width():int;
    function set width(p0:int):void;
    function get height():int;
    function set height(p0:int):void;
    function get channels():int;
    function get index():int;
  }
  class ShaderJob extends EventDispatcher {
    function ShaderJob(p0:Shader = null, p1:* = null, p2:int = null, p3:int = null):void;
    var shader:Shader;
    var target:*;
    var width:int;
    var height:int;
    function get progress():Number;
    function cancel():void;
    function start(p0:Boolean = null):void;
  }
  dynamic class ShaderParameter {
    function get value():Array;
    function set value(p0:Array):void;
    function get index():int;
    function get type():String;
  }
  class ShaderParameterType {
    static const BOOL:String;
    static const BOOL2:String;
    static const BOOL3:String;
    static const BOOL4:String;
    static const FLOAT:String;
    static const FLOAT2:String;
    static const FLOAT3:String;
    static const FLOAT4:String;
    static const INT:String;
    static const INT2:String;
    static const INT3:String;
    static const INT4:String;
    static const MATRIX2X2:String;
    static const MATRIX3X3:String;
    static const MATRIX4X4:String;
  }
  class ShaderPrecision {
    static const FAST:String;
    static const FULL:String;
  }
  class Shape extends DisplayObject {
    function Shape():void;
    function get graphics():Graphics;
  }
  class SimpleButton extends InteractiveObject {
    function SimpleButton(p0:DisplayObject = null, p1:DisplayObject = null, p2:DisplayObject = null, p3:DisplayObject = null):void;
    var trackAsMenu:Boolean;
    function get upState():DisplayObject;
    function set upState(p0:DisplayObject):void;
    function get overState():DisplayObject;
    function set overState(p0:DisplayObject):void;
    function get downState():DisplayObject;
    function set downState(p0:DisplayObject):void;
    function get hitTestState():DisplayObject;
    function set hitTestState(p0:DisplayObject):void;
    function get enabled():Boolean;
    function set enabled(p0:Boolean):void;
    function get useHandCursor():Boolean;
    function set useHandCursor(p0:Boolean):void;
    function get soundTransform():*;
    function set soundTransform(p0:*):void;
  }
  class SpreadMethod {
    static const PAD:String;
    static const REFLECT:String;
    static const REPEAT:String;
  }
  class Sprite extends DisplayObjectContainer {
    function Sprite():void;
    function get graphics():Graphics;
    function get buttonMode():Boolean;
    function set buttonMode(p0:Boolean):void;
    function get useHandCursor():Boolean;
    function set useHandCursor(p0:Boolean):void;
    function get hitArea():Sprite;
    function set hitArea(p0:Sprite):void;
    function get dropTarget():DisplayObject;
    function get soundTransform():*;
    function set soundTransform(p0:*):void;
    function startDrag(p0:Boolean = null, p1:Rectangle = null):void;
    function stopDrag():void;
    function startTouchDrag(p0:int, p1:Boolean = null, p2:Rectangle = null):void;
    function stopTouchDrag(p0:int):void;
  }
  class Stage extends DisplayObjectContainer {
    function Stage():void;
    var showDefaultContextMenu:Boolean;
    const colorCorrectionSupport:String;
    const wmodeGPU:Boolean;
    [Loose] function run(p0:Function):*;
    function tick():void;
    function render():void;
    function dispose():void;
    function replaceDevice(p0:*):void;
    [Loose] function get frameStats():*;
    function get stageWidth():int;
    function set stageWidth(p0:int):void;
    function get stageHeight():int;
    function set stageHeight(p0:int):void;
    function get scaleMode():String;
    function set scaleMode(p0:String):void;
    function get align():String;
    function set align(p0:String):void;
    function get quality():String;
    function set quality(p0:String):void;
    function get frameRate():Number;
    function set frameRate(p0:Number):void;
    function get color():uint;
    function set color(p0:uint):void;
    function get contentsScaleFactor():Number;
    function get focus():InteractiveObject;
    function set focus(p0:InteractiveObject):void;
    function get tabChildren():Boolean;
    function set tabChildren(p0:Boolean):void;
    function get textSnapshot():*;
    function get colorCorrection():String;
    function set colorCorrection(p0:String):void;
    function get stageFocusRect():Boolean;
    function set stageFocusRect(p0:Boolean):void;
    function get displayState():String;
    function set displayState(p0:String):void;
    function get allowsFullScreen():Boolean;
    function get fullScreenWidth():uint;
    function get fullScreenHeight():uint;
    function get fullScreenSourceRect():Rectangle;
    function set fullScreenSourceRect(p0:Rectangle):void;
    function get softKeyboardRect():Rectangle;
    function invalidate():void;
    function isFocusInaccessible():Boolean;
  }
  class StageAlign {
    static const BOTTOM:String;
    static const BOTTOM_LEFT:String;
    static const BOTTOM_RIGHT:String;
    static const LEFT:String;
    static const RIGHT:String;
    static const TOP:String;
    static const TOP_LEFT:String;
    static const TOP_RIGHT:String;
  }
  class StageDisplayState {
    static const FULL_SCREEN:String;
    static const FULL_SCREEN_INTERACTIVE:String;
    static const NORMAL:String;
  }
  class StageQuality {
    static const LOW:String;
    static const MEDIUM:String;
    static const HIGH:String;
    static const BEST:String;
    static const HIGH_8X8:String;
    static const HIGH_8X8_LINEAR:String;
    static const HIGH_16X16:String;
    static const HIGH_16X16_LINEAR:String;
  }
  class StageScaleMode {
    static const EXACT_FIT:String;
    static const NO_BORDER:String;
    static const NO_SCALE:String;
    static const SHOW_ALL:String;
  }
  class TriangleCulling {
    static const NEGATIVE:String;
    static const NONE:String;
    static const POSITIVE:String;
  }
}
package flash.errors {
  class EOFError extends IOError {
    function EOFError(p0:String = null, p1:int = null):void;
  }
  dynamic class IOError extends Error {
    function IOError(p0:String = null, p1:int = null):void;
    const errorID:int;
  }
  dynamic class IllegalOperationError extends Error {
    function IllegalOperationError(p0:String = null, p1:int = null):void;
    const errorID:int;
  }
  [Runtime] dynamic class InvalidSWFError extends Error {
    function InvalidSWFError(p0:String = null, p1:int = null):void;
    const errorID:int;
  }
  dynamic class MemoryError extends Error {
    function MemoryError(p0:String = null, p1:int = null):void;
    const errorID:int;
  }
  [Runtime] dynamic class ScriptTimeoutError extends Error {
    function ScriptTimeoutError(p0:String = null, p1:int = null):void;
    const errorID:int;
  }
  [Runtime] dynamic class StackOverflowError extends Error {
    function StackOverflowError(p0:String = null, p1:int = null):void;
    const errorID:int;
  }
}
package flash.events {
  class AccelerometerEvent extends Event {
    function AccelerometerEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Number = null, p4:Number = null, p5:Number = null, p6:Number = null):void;
    var timestamp:Number;
    var accelerationX:Number;
    var accelerationY:Number;
    var accelerationZ:Number;
    function clone():Event;
    function toString():String;
    static const UPDATE:String;
  }
  class ActivityEvent extends Event {
    function ActivityEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Boolean = null):void;
    var activating:Boolean;
    function clone():Event;
    function toString():String;
    static const ACTIVITY:String;
  }
  class AsyncErrorEvent extends ErrorEvent {
    function AsyncErrorEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:Error = null):void;
    var error:Error;
    function clone():Event;
    function toString():String;
    static const ASYNC_ERROR:String;
  }
  class ContextMenuEvent extends Event {
    function ContextMenuEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:InteractiveObject = null, p4:InteractiveObject = null):void;
    var mouseTarget:InteractiveObject;
    var contextMenuOwner:InteractiveObject;
    function clone():Event;
    function toString():String;
    static const MENU_ITEM_SELECT:String;
    static const MENU_SELECT:String;
  }
  class DataEvent extends TextEvent {
    function DataEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null):void;
    function get data():String;
    function set data(p0:String):void;
    function clone():Event;
    function toString():String;
    static const DATA:String;
    static const UPLOAD_COMPLETE_DATA:String;
  }
  class ErrorEvent extends TextEvent {
    function ErrorEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:int = null):void;
    const errorID:int;
    function clone():Event;
    function toString():String;
    static const ERROR:String;
  }
  class Event {
    function Event(p0:String, p1:Boolean = null, p2:Boolean = null):void;
    function get type():String;
    function get bubbles():Boolean;
    function get cancelable():Boolean;
    function get target():*;
    function get currentTarget():*;
    function get eventPhase():uint;
    function stopPropagation():void;
    function stopImmediatePropagation():void;
    function preventDefault():void;
    function isDefaultPrevented():Boolean;
    function clone():Event;
    function formatToString(p0:String, ...p1:String):String;
    function toString():String;
    static const ACTIVATE:String;
    static const ADDED:String;
    static const ADDED_TO_STAGE:String;
    static const CANCEL:String;
    static const CHANGE:String;
    static const CLEAR:String;
    static const CLOSE:String;
    static const COMPLETE:String;
    static const CONNECT:String;
    static const COPY:String;
    static const CUT:String;
    static const DEACTIVATE:String;
    static const ENTER_FRAME:String;
    static const EXIT_FRAME:String;
    static const FRAME_CONSTRUCTED:String;
    static const FULLSCREEN:String;
    static const ID3:String;
    static const INIT:String;
    static const MOUSE_LEAVE:String;
    static const OPEN:String;
    static const PASTE:String;
    static const REMOVED:String;
    static const REMOVED_FROM_STAGE:String;
    static const RENDER:String;
    static const RESIZE:String;
    static const SCROLL:String;
    static const SELECT:String;
    static const SELECT_ALL:String;
    static const SOUND_COMPLETE:String;
    static const TAB_CHILDREN_CHANGE:String;
    static const TAB_ENABLED_CHANGE:String;
    static const TAB_INDEX_CHANGE:String;
    static const TEXT_INTERACTION_MODE_CHANGE:String;
    static const UNLOAD:String;
  }
  class EventDispatcher implements IEventDispatcher {
    function EventDispatcher(p0:IEventDispatcher = null):void;
    function addEventListener(p0:String, p1:Function, p2:Boolean = null, p3:int = null, p4:Boolean = null):void;
    function removeEventListener(p0:String, p1:Function, p2:Boolean = null):void;
    function dispatchEvent(p0:Event):Boolean;
    function hasEventListener(p0:String):Boolean;
    function willTrigger(p0:String):Boolean;
    function toString():String;
  }
  class EventPhase {
    static const CAPTURING_PHASE:uint = 1;
    static const AT_TARGET:uint = 2;
    static const BUBBLING_PHASE:uint = 3;
  }
  class FocusEvent extends Event {
    function FocusEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:InteractiveObject = null, p4:Boolean = null, p5:uint = null):void;
    var relatedObject:InteractiveObject;
    var shiftKey:Boolean;
    var keyCode:uint;
    var isRelatedObjectInaccessible:Boolean;
    function clone():Event;
    function toString():String;
    static const FOCUS_IN:String;
    static const FOCUS_OUT:String;
    static const KEY_FOCUS_CHANGE:String;
    static const MOUSE_FOCUS_CHANGE:String;
  }
  class FullScreenEvent extends Event {
    function FullScreenEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Boolean = null):void;
    const fullScreen:Boolean;
    function clone():Event;
    function toString():String;
    static const FULL_SCREEN:String;
  }
  class GestureEvent extends Event {
    function GestureEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:Number = null, p5:Number = null, p6:Boolean = null, p7:Boolean = null, p8:Boolean = null):void;
    var phase:String;
    var localX:Number;
    var localY:Number;
    var ctrlKey:Boolean;
    var altKey:Boolean;
    var shiftKey:Boolean;
    function get stageX():Number;
    function get stageY():Number;
    function updateAfterEvent():void;
    function clone():Event;
    function toString():String;
    static const GESTURE_TWO_FINGER_TAP:String;
  }
  class GesturePhase {
    static const ALL:String;
    static const BEGIN:String;
    static const END:String;
    static const UPDATE:String;
  }
  class HTTPStatusEvent extends Event {
    function HTTPStatusEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:int = null):void;
    const status:int;
    function clone():Event;
    function toString():String;
    static const HTTP_STATUS:String;
  }
  interface IEventDispatcher {
    function addEventListener(p0:String, p1:Function, p2:Boolean = null, p3:int = null, p4:Boolean = null):void;
    function removeEventListener(p0:String, p1:Function, p2:Boolean = null):void;
    function dispatchEvent(p0:Event):Boolean;
    function hasEventListener(p0:String):Boolean;
    function willTrigger(p0:String):Boolean;
  }
  class IOErrorEvent extends ErrorEvent {
    function IOErrorEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:int = null):void;
    function clone():Event;
    function toString():String;
    static const IO_ERROR:String;
  }
  class KeyboardEvent extends Event {
    function KeyboardEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:uint = null, p4:uint = null, p5:uint = null, p6:Boolean = null, p7:Boolean = null, p8:Boolean = null):void;
    var charCode:uint;
    var keyCode:uint;
    var keyLocation:uint;
    var ctrlKey:Boolean;
    var altKey:Boolean;
    var shiftKey:Boolean;
    function updateAfterEvent():void;
    function clone():Event;
    function toString():String;
    static const KEY_DOWN:String;
    static const KEY_UP:String;
  }
  class MouseEvent extends Event {
    function MouseEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Number = null, p4:Number = null, p5:InteractiveObject = null, p6:Boolean = null, p7:Boolean = null, p8:Boolean = null, p9:Boolean = null, p10:int = null):void;
    var localX:Number;
    var localY:Number;
    var relatedObject:InteractiveObject;
    var ctrlKey:Boolean;
    var altKey:Boolean;
    var shiftKey:Boolean;
    var buttonDown:Boolean;
    var delta:int;
    var movementX:Number;
    var movementY:Number;
    var isRelatedObjectInaccessible:Boolean;
    function get stageX():Number;
    function get stageY():Number;
    function updateAfterEvent():void;
    function clone():Event;
    function toString():String;
    static const CLICK:String;
    static const CONTEXT_MENU:String;
    static const DOUBLE_CLICK:String;
    static const MIDDLE_CLICK:String;
    static const MIDDLE_MOUSE_DOWN:String;
    static const MIDDLE_MOUSE_UP:String;
    static const MOUSE_DOWN:String;
    static const MOUSE_MOVE:String;
    static const MOUSE_OUT:String;
    static const MOUSE_OVER:String;
    static const MOUSE_UP:String;
    static const MOUSE_WHEEL:String;
    static const RELEASE_OUTSIDE:String;
    static const RIGHT_CLICK:String;
    static const RIGHT_MOUSE_DOWN:String;
    static const RIGHT_MOUSE_UP:String;
    static const ROLL_OUT:String;
    static const ROLL_OVER:String;
  }
  class NetStatusEvent extends Event {
    function NetStatusEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:* = null):void;
    var info:*;
    function clone():Event;
    function toString():String;
    static const NET_STATUS:String;
  }
  class ProgressEvent extends Event {
    function ProgressEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Number = null, p4:Number = null):void;
    var bytesLoaded:Number;
    var bytesTotal:Number;
    function clone():Event;
    function toString():String;
    static const PROGRESS:String;
    static const SOCKET_DATA:String;
  }
  class SampleDataEvent extends Event {
    function SampleDataEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Number = null, p4:ByteArray = null):void;
    var position:Number;
    var data:ByteArray;
    function clone():Event;
    function toString():String;
    static const SAMPLE_DATA:String;
  }
  class SecurityErrorEvent extends ErrorEvent {
    function SecurityErrorEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:int = null):void;
    function clone():Event;
    function toString():String;
    static const SECURITY_ERROR:String;
  }
  class ShaderEvent extends Event {
    function ShaderEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:BitmapData = null, p4:ByteArray = null, p5:Vector.<Number> = null):void;
    var bitmapData:BitmapData;
    var byteArray:ByteArray;
    var vector:Vector.<Number>;
    function clone():Event;
    function toString():String;
    static const COMPLETE:String;
  }
  class StatusEvent extends Event {
    function StatusEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:String = null):void;
    var code:String;
    var level:String;
    function clone():Event;
    function toString():String;
    static const STATUS:String;
  }
  class TextEvent extends Event {
    function TextEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null):void;
    var text:String;
    function clone():Event;
    function toString():String;
    static const LINK:String;
    static const TEXT_INPUT:String;
  }
  class TimerEvent extends Event {
    function TimerEvent(p0:String, p1:Boolean = null, p2:Boolean = null):void;
    function updateAfterEvent():void;
    function clone():Event;
    function toString():String;
    static const TIMER:String;
    static const TIMER_COMPLETE:String;
  }
  class TouchEvent extends Event {
    function TouchEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:int = null, p4:Boolean = null, p5:Number = null, p6:Number = null, p7:Number = null, p8:Number = null, p9:Number = null, p10:InteractiveObject = null, p11:Boolean = null, p12:Boolean = null, p13:Boolean = null):void;
    var touchPointID:int;
    var isPrimaryTouchPoint:Boolean;
    var localX:Number;
    var localY:Number;
    var sizeX:Number;
    var sizeY:Number;
    var pressure:Number;
    var relatedObject:InteractiveObject;
    var ctrlKey:Boolean;
    var altKey:Boolean;
    var shiftKey:Boolean;
    var isRelatedObjectInaccessible:Boolean;
    function get stageX():Number;
    function get stageY():Number;
    function updateAfterEvent():void;
    function clone():Event;
    function toString():String;
    static const TOUCH_BEGIN:String;
    static const TOUCH_END:String;
    static const TOUCH_MOVE:String;
    static const TOUCH_OUT:String;
    static const TOUCH_OVER:String;
    static const TOUCH_ROLL_OUT:String;
    static const TOUCH_ROLL_OVER:String;
    static const TOUCH_TAP:String;
  }
  class TransformGestureEvent extends GestureEvent {
    function TransformGestureEvent(p0:String, p1:Boolean = null, p2:Boolean = null, p3:String = null, p4:Number = null, p5:Number = null, p6:Number = null, p7:Number = null, p8:Number = null, p9:Number = null, p10:Number = null, p11:Boolean = null, p12:Boolean = null, p13:Boolean = null):void;
    var scaleX:Number;
    var scaleY:Number;
    var rotation:Number;
    var offsetX:Number;
    var offsetY:Number;
    function clone():Event;
    function toString():String;
    static const GESTURE_PAN:String;
    static const GESTURE_ROTATE:String;
    static const GESTURE_SWIPE:String;
    static const GESTURE_ZOOM:String;
  }
  class UncaughtErrorEvent extends ErrorEvent {
    function UncaughtErrorEvent(p0:String = null, p1:Boolean = null, p2:Boolean = null, p3:* = null):void;
    const error:*;
    function clone():Event;
    function toString():String;
    static const UNCAUGHT_ERROR:String;
  }
  class UncaughtErrorEvents extends EventDispatcher {
    function UncaughtErrorEvents(p0:IEventDispatcher = null):void;
  }
}
package flash.external {
  class ExternalInterface {
    static var marshallExceptions:Boolean;
    static function get available():Boolean;
    static function get objectID():String;
    static function call(p0:String, ...p1:*):*;
    static function addCallback(p0:String, p1:Function):void;
  }
}
package flash.filters {
  class BevelFilter extends BitmapFilter {
    function BevelFilter(p0:Number = null, p1:Number = null, p2:uint = null, p3:Number = null, p4:uint = null, p5:Number = null, p6:Number = null, p7:Number = null, p8:Number = null, p9:int = null, p10:String = null, p11:Boolean = null):void;
    function get highlightColor():uint;
    function set highlightColor(p0:uint):void;
    function get highlightAlpha():Number;
    function set highlightAlpha(p0:Number):void;
    function get shadowColor():uint;
    function set shadowColor(p0:uint):void;
    function get shadowAlpha():Number;
    function set shadowAlpha(p0:Number):void;
    function clone():BevelFilter;
    function get type():String;
    function set type(p0:String):void;
    var distance:Number;
    function get angle():Number;
    function set angle(p0:Number):void;
    var knockout:Boolean;
    function get strength():Number;
    function set strength(p0:Number):void;
    function get blurX():Number;
    function set blurX(p0:Number):void;
    function get blurY():Number;
    function set blurY(p0:Number):void;
    function get quality():int;
    function set quality(p0:int):void;
  }
  class BitmapFilter {
    function BitmapFilter():void;
    function clone():BitmapFilter;
  }
  class BitmapFilterQuality {
    static const LOW:int = 1;
    static const MEDIUM:int = 2;
    static const HIGH:int = 3;
  }
  class BitmapFilterType {
    static const FULL:String;
    static const INNER:String;
    static const OUTER:String;
  }
  class BlurFilter extends BitmapFilter {
    function BlurFilter(p0:Number = null, p1:Number = null, p2:int = null):void;
    function clone():BlurFilter;
    function get blurX():Number;
    function set blurX(p0:Number):void;
    function get blurY():Number;
    function set blurY(p0:Number):void;
    function get quality():int;
    function set quality(p0:int):void;
  }
  class ColorMatrixFilter extends BitmapFilter {
    function ColorMatrixFilter(p0:Array = null):void;
    [Loose] function get matrix():Array;
    function set matrix(p0:Array):void;
    function clone():ColorMatrixFilter;
  }
  class ConvolutionFilter extends BitmapFilter {
    function ConvolutionFilter(p0:Number = null, p1:Number = null, p2:Array = null, p3:Number = null, p4:Number = null, p5:Boolean = null, p6:Boolean = null, p7:uint = null, p8:Number = null):void;
    function get matrixX():Number;
    function set matrixX(p0:Number):void;
    function get matrixY():Number;
    function set matrixY(p0:Number):void;
    [Loose] function get matrix():Array;
    function set matrix(p0:Array):void;
    function get divisor():Number;
    function set divisor(p0:Number):void;
    function get bias():Number;
    function set bias(p0:Number):void;
    function get preserveAlpha():Boolean;
    function set preserveAlpha(p0:Boolean):void;
    function get clamp():Boolean;
    function set clamp(p0:Boolean):void;
    function get color():uint;
    function set color(p0:uint):void;
    function get alpha():Number;
    function set alpha(p0:Number):void;
    function clone():ConvolutionFilter;
  }
  class DisplacementMapFilter extends BitmapFilter {
    function DisplacementMapFilter(p0:BitmapData = null, p1:Point = null, p2:uint = null, p3:uint = null, p4:Number = null, p5:Number = null, p6:String = null, p7:uint = null, p8:Number = null):void;
    var componentX:uint;
    var componentY:uint;
    function get mapBitmap():BitmapData;
    function set mapBitmap(p0:BitmapData):void;
    function get mapPoint():Point;
    function set mapPoint(p0:Point):void;
    function get scaleX():Number;
    function set scaleX(p0:Number):void;
    function get scaleY():Number;
    function set scaleY(p0:Number):void;
    function get mode():String;
    function set mode(p0:String):void;
    function get color():uint;
    function set color(p0:uint):void;
    function get alpha():Number;
    function set alpha(p0:Number):void;
    function clone():DisplacementMapFilter;
  }
  class DisplacementMapFilterMode {
    static const CLAMP:String;
    static const COLOR:String;
    static const IGNORE:String;
    static const WRAP:String;
  }
  class DropShadowFilter extends BitmapFilter {
    function DropShadowFilter(p0:Number = null, p1:Number = null, p2:uint = null, p3:Number = null, p4:Number = null, p5:Number = null, p6:Number = null, p7:int = null, p8:Boolean = null, p9:Boolean = null, p10:Boolean = null):void;
    var inner:Boolean;
    var hideObject:Boolean;
    function get color():uint;
    function set color(p0:uint):void;
    function get alpha():Number;
    function set alpha(p0:Number):void;
    function clone():DropShadowFilter;
    var distance:Number;
    function get angle():Number;
    function set angle(p0:Number):void;
    var knockout:Boolean;
    function get strength():Number;
    function set strength(p0:Number):void;
    function get blurX():Number;
    function set blurX(p0:Number):void;
    function get blurY():Number;
    function set blurY(p0:Number):void;
    function get quality():int;
    function set quality(p0:int):void;
  }
  class GlowFilter extends BitmapFilter {
    function GlowFilter(p0:uint = null, p1:Number = null, p2:Number = null, p3:Number = null, p4:Number = null, p5:int = null, p6:Boolean = null, p7:Boolean = null):void;
    var inner:Boolean;
    function get color():uint;
    function set color(p0:uint):void;
    function get alpha():Number;
    function set alpha(p0:Number):void;
    function clone():GlowFilter;
    var knockout:Boolean;
    function get strength():Number;
    function set strength(p0:Number):void;
    function get blurX():Number;
    function set blurX(p0:Number):void;
    function get blurY():Number;
    function set blurY(p0:Number):void;
    function get quality():int;
    function set quality(p0:int):void;
  }
  class GradientBevelFilter extends BitmapFilter {
    function GradientBevelFilter(p0:Number = null, p1:Number = null, p2:Array = null, p3:Array = null, p4:Array = null, p5:Number = null, p6:Number = null, p7:Number = null, p8:int = null, p9:String = null, p10:Boolean = null):void;
    function clone():GradientBevelFilter;
    [Loose] function get colors():Array;
    function set colors(p0:Array):void;
    [Loose] function get alphas():Array;
    function set alphas(p0:Array):void;
    [Loose] function get ratios():Array;
    function set ratios(p0:Array):void;
    function get type():String;
    function set type(p0:String):void;
    var distance:Number;
    function get angle():Number;
    function set angle(p0:Number):void;
    var knockout:Boolean;
    function get strength():Number;
    function set strength(p0:Number):void;
    function get blurX():Number;
    function set blurX(p0:Number):void;
    function get blurY():Number;
    function set blurY(p0:Number):void;
    function get quality():int;
    function set quality(p0:int):void;
  }
  class GradientGlowFilter extends BitmapFilter {
    function GradientGlowFilter(p0:Number = null, p1:Number = null, p2:Array = null, p3:Array = null, p4:Array = null, p5:Number = null, p6:Number = null, p7:Number = null, p8:int = null, p9:String = null, p10:Boolean = null):void;
    function clone():GradientGlowFilter;
    [Loose] function get colors():Array;
    function set colors(p0:Array):void;
    [Loose] function get alphas():Array;
    function set alphas(p0:Array):void;
    [Loose] function get ratios():Array;
    function set ratios(p0:Array):void;
    function get type():String;
    function set type(p0:String):void;
    var distance:Number;
    function get angle():Number;
    function set angle(p0:Number):void;
    var knockout:Boolean;
    function get strength():Number;
    function set strength(p0:Number):void;
    function get blurX():Number;
    function set blurX(p0:Number):void;
    function get blurY():Number;
    function set blurY(p0:Number):void;
    function get quality():int;
    function set quality(p0:int):void;
  }
  class ShaderFilter extends BitmapFilter {
    function ShaderFilter(p0:Shader = null):void;
    function get shader():Shader;
    function set shader(p0:Shader):void;
    function get leftExtension():int;
    function set leftExtension(p0:int):void;
    function get topExtension():int;
    function set topExtension(p0:int):void;
    function get rightExtension():int;
    function set rightExtension(p0:int):void;
    function get bottomExtension():int;
    function set bottomExtension(p0:int):void;
    function clone():ShaderFilter;
  }
}
package flash.geom {
  class ColorTransform {
    function ColorTransform(p0:Number = null, p1:Number = null, p2:Number = null, p3:Number = null, p4:Number = null, p5:Number = null, p6:Number = null, p7:Number = null):void;
    var redMultiplier:Number;
    var greenMultiplier:Number;
    var blueMultiplier:Number;
    var alphaMultiplier:Number;
    var redOffset:Number;
    var greenOffset:Number;
    var blueOffset:Number;
    var alphaOffset:Number;
    function get color():uint;
    function set color(p0:uint):void;
    function concat(p0:ColorTransform):void;
    function toString():String;
  }
  class Matrix {
    function Matrix(p0:Number = null, p1:Number = null, p2:Number = null, p3:Number = null, p4:Number = null, p5:Number = null):void;
    var a:Number;
    var b:Number;
    var c:Number;
    var d:Number;
    var tx:Number;
    var ty:Number;
    function setTo(p0:Number, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number):void;
    function identity():void;
    function concat(p0:Matrix):void;
    function invert():void;
    function rotate(p0:Number):void;
    function scale(p0:Number, p1:Number):void;
    function translate(p0:Number, p1:Number):void;
    function createBox(p0:Number, p1:Number, p2:Number = null, p3:Number = null, p4:Number = null):void;
    function createGradientBox(p0:Number, p1:Number, p2:Number = null, p3:Number = null, p4:Number = null):void;
    function transformPoint(p0:Point):Point;
    function deltaTransformPoint(p0:Point):Point;
    function copyRowFrom(p0:uint, p1:Vector3D):void;
    function copyRowTo(p0:uint, p1:Vector3D):void;
    function copyColumnFrom(p0:uint, p1:Vector3D):void;
    function copyColumnTo(p0:uint, p1:Vector3D):void;
    function copyFrom(p0:Matrix):void;
    function clone():Matrix;
    function toString():String;
  }
  class Matrix3D {
    function Matrix3D(p0:Vector.<Number> = null):void;
    function get rawData():Vector.<Number>;
    function set rawData(p0:Vector.<Number>):void;
    function get position():Vector3D;
    function set position(p0:Vector3D):void;
    function get determinant():Number;
    function identity():void;
    function append(p0:Matrix3D):void;
    function prepend(p0:Matrix3D):void;
    function appendRotation(p0:Number, p1:Vector3D, p2:Vector3D = null):void;
    function prependRotation(p0:Number, p1:Vector3D, p2:Vector3D = null):void;
    function appendScale(p0:Number, p1:Number, p2:Number):void;
    function prependScale(p0:Number, p1:Number, p2:Number):void;
    function appendTranslation(p0:Number, p1:Number, p2:Number):void;
    function prependTranslation(p0:Number, p1:Number, p2:Number):void;
    function invert():Boolean;
    function transpose():void;
    function transformVector(p0:Vector3D):Vector3D;
    function deltaTransformVector(p0:Vector3D):Vector3D;
    function transformVectors(p0:Vector.<Number>, p1:Vector.<Number>):void;
    function decompose(p0:String = null):Vector.<Vector3D>;
    function recompose(p0:Vector.<Vector3D>, p1:String = null):Boolean;
    function interpolateTo(p0:Matrix3D, p1:Number):void;
    function pointAt(p0:Vector3D, p1:Vector3D = null, p2:Vector3D = null):void;
    function copyColumnFrom(p0:uint, p1:Vector3D):void;
    function copyColumnTo(p0:uint, p1:Vector3D):void;
    function copyRowFrom(p0:uint, p1:Vector3D):void;
    function copyRowTo(p0:uint, p1:Vector3D):void;
    function copyRawDataFrom(p0:Vector.<Number>, p1:uint = null, p2:Boolean = null):void;
    function copyRawDataTo(p0:Vector.<Number>, p1:uint = null, p2:Boolean = null):void;
    function copyFrom(p0:Matrix3D):void;
    function copyToMatrix3D(p0:Matrix3D):void;
    function clone():Matrix3D;
    static function interpolate(p0:Matrix3D, p1:Matrix3D, p2:Number):Matrix3D;
  }
  class Orientation3D {
    static const AXIS_ANGLE:String;
    static const EULER_ANGLES:String;
    static const QUATERNION:String;
  }
  class PerspectiveProjection {
    function get fieldOfView():Number;
    function set fieldOfView(p0:Number):void;
    function get focalLength():Number;
    function set focalLength(p0:Number):void;
    function get projectionCenter():Point;
    function set projectionCenter(p0:Point):void;
    function toMatrix3D():Matrix3D;
  }
  class Point {
    function Point(p0:Number = null, p1:Number = null):void;
    var x:Number;
    var y:Number;
    function get length():Number;
    function add(p0:Point):Point;
    function subtract(p0:Point):Point;
    function offset(p0:Number, p1:Number):void;
    function normalize(p0:Number):void;
    function equals(p0:Point):Boolean;
    function setTo(p0:Number, p1:Number):void;
    function copyFrom(p0:Point):void;
    function clone():Point;
    function toString():String;
    static function distance(p0:Point, p1:Point):Number;
    static function interpolate(p0:Point, p1:Point, p2:Number):Point;
    static function polar(p0:Number, p1:Number):Point;
  }
  class Rectangle {
    function Rectangle(p0:Number = null, p1:Number = null, p2:Number = null, p3:Number = null):void;
    var x:Number;
    var y:Number;
    var width:Number;
    var height:Number;
    function get left():Number;
    function set left(p0:Number):void;
    function get top():Number;
    function set top(p0:Number):void;
    function get right():Number;
    function set right(p0:Number):void;
    function get bottom():Number;
    function set bottom(p0:Number):void;
    function get topLeft():Point;
    function set topLeft(p0:Point):void;
    function get bottomRight():Point;
    function set bottomRight(p0:Point):void;
    function get size():Point;
    function set size(p0:Point):void;
    function isEmpty():Boolean;
    function setEmpty():void;
    function contains(p0:Number, p1:Number):Boolean;
    function containsPoint(p0:Point):Boolean;
    function containsRect(p0:Rectangle):Boolean;
    function intersection(p0:Rectangle):Rectangle;
    function intersects(p0:Rectangle):Boolean;
    function union(p0:Rectangle):Rectangle;
    function inflate(p0:Number, p1:Number):void;
    function inflatePoint(p0:Point):void;
    function offset(p0:Number, p1:Number):void;
    function offsetPoint(p0:Point):void;
    function equals(p0:Rectangle):Boolean;
    function setTo(p0:Number, p1:Number, p2:Number, p3:Number):void;
    function copyFrom(p0:Rectangle):void;
    function clone():Rectangle;
    function toString():String;
  }
  class Transform {
    function Transform(p0:DisplayObject):void;
    function get matrix():Matrix;
    function set matrix(p0:Matrix):void;
    function get colorTransform():ColorTransform;
    function set colorTransform(p0:ColorTransform):void;
    function get concatenatedMatrix():Matrix;
    function get concatenatedColorTransform():ColorTransform;
    function get pixelBounds():Rectangle;
    function get matrix3D():Matrix3D;
    function set matrix3D(p0:Matrix3D):void;
    function get perspectiveProjection():PerspectiveProjection;
    function set perspectiveProjection(p0:PerspectiveProjection):void;
    function getRelativeMatrix3D(p0:DisplayObject):Matrix3D;
  }
  class Utils3D {
    static function projectVector(p0:Matrix3D, p1:Vector3D):Vector3D;
    static function projectVectors(p0:Matrix3D, p1:Vector.<Number>, p2:*, p3:*):void;
    static function pointTowards(p0:Number, p1:Matrix3D, p2:Vector3D, p3:Vector3D = null, p4:Vector3D = null):Matrix3D;
  }
  class Vector3D {
    function Vector3D(p0:Number = null, p1:Number = null, p2:Number = null, p3:Number = null):void;
    var x:Number;
    var y:Number;
    var z:Number;
    var w:Number;
    function get length():Number;
    function get lengthSquared():Number;
    function add(p0:Vector3D):Vector3D;
    function subtract(p0:Vector3D):Vector3D;
    function incrementBy(p0:Vector3D):void;
    function decrementBy(p0:Vector3D):void;
    function scaleBy(p0:Number):void;
    function negate():void;
    function normalize():Number;
    function project():void;
    function dotProduct(p0:Vector3D):Number;
    function crossProduct(p0:Vector3D):Vector3D;
    function equals(p0:Vector3D, p1:Boolean = null):Boolean;
    function nearEquals(p0:Vector3D, p1:Number, p2:Boolean = null):Boolean;
    function setTo(p0:Number, p1:Number, p2:Number):void;
    function copyFrom(p0:Vector3D):void;
    function clone():Vector3D;
    function toString():String;
    static function get X_AXIS():Vector3D;
    static function get Y_AXIS():Vector3D;
    static function get Z_AXIS():Vector3D;
    static function angleBetween(p0:Vector3D, p1:Vector3D):Number;
    static function distance(p0:Vector3D, p1:Vector3D):Number;
  }
}
package flash.media {
  class Camera extends EventDispatcher {
    function Camera(p0:IEventDispatcher = null):void;
    function get activityLevel():Number;
    function get currentFPS():Number;
    function get fps():Number;
    function get width():int;
    function get height():int;
    function get index():int;
    function get name():String;
    function get muted():Boolean;
    function get motionLevel():int;
    function get motionTimeout():int;
    function get bandwidth():int;
    function get quality():int;
    function get keyFrameInterval():int;
    function get loopback():Boolean;
    function setMode(p0:int, p1:int, p2:Number, p3:Boolean = null):void;
    function setMotionLevel(p0:int, p1:int = null):void;
    function setQuality(p0:int, p1:int):void;
    function setKeyFrameInterval(p0:int):void;
    function setLoopback(p0:Boolean = null):void;
    static function get isSupported():Boolean;
    [Loose] static function get names():Array;
    static function getCamera(p0:String = null):Camera;
  }
  dynamic class ID3Info {
    var album:String;
    var artist:String;
    var comment:String;
    var genre:String;
    var songName:String;
    var track:String;
    var year:String;
  }
  class Microphone extends EventDispatcher {
    function Microphone(p0:IEventDispatcher = null):void;
    var gain:Number;
    var codec:String;
    var enableVAD:Boolean;
    var encodeQuality:int;
    var framesPerPacket:int;
    var noiseSuppressionLevel:int;
    function get activityLevel():Number;
    function get index():int;
    function get name():String;
    function get muted():Boolean;
    function get rate():int;
    function set rate(p0:int):void;
    function get silenceLevel():Number;
    function get silenceTimeout():int;
    function get soundTransform():SoundTransform;
    function set soundTransform(p0:SoundTransform):void;
    function get useEchoSuppression():Boolean;
    function setLoopBack(p0:Boolean = null):void;
    function setSilenceLevel(p0:Number, p1:int = null):void;
    function setUseEchoSuppression(p0:Boolean):void;
    static function get isSupported():Boolean;
    [Loose] static function get names():Array;
    static function getMicrophone(p0:int = null):Microphone;
  }
  class Sound extends EventDispatcher {
    function Sound(p0:URLRequest = null, p1:SoundLoaderContext = null):void;
    function get bytesLoaded():uint;
    function get bytesTotal():int;
    function get id3():ID3Info;
    function get isBuffering():Boolean;
    function get isURLInaccessible():Boolean;
    function get length():Number;
    function get url():String;
    function load(p0:URLRequest, p1:SoundLoaderContext = null):void;
    function loadCompressedDataFromByteArray(p0:ByteArray, p1:uint):void;
    function loadPCMFromByteArray(p0:ByteArray, p1:uint, p2:String = null, p3:Boolean = null, p4:Number = null):void;
    function close():void;
    function play(p0:Number = null, p1:int = null, p2:SoundTransform = null):SoundChannel;
    function extract(p0:ByteArray, p1:Number, p2:Number = null):Number;
  }
  class SoundChannel extends EventDispatcher {
    function SoundChannel(p0:IEventDispatcher = null):void;
    function get position():Number;
    function get leftPeak():Number;
    function get rightPeak():Number;
    function get soundTransform():SoundTransform;
    function set soundTransform(p0:SoundTransform):void;
    function stop():void;
  }
  class SoundLoaderContext {
    function SoundLoaderContext(p0:Number = null, p1:Boolean = null):void;
    var bufferTime:Number;
    var checkPolicyFile:Boolean;
  }
  class SoundMixer {
    static var bufferTime:int;
    static function get soundTransform():SoundTransform;
    static function set soundTransform(p0:SoundTransform):void;
    static function computeSpectrum(p0:ByteArray, p1:Boolean = null, p2:int = null):void;
    static function stopAll():void;
    static function areSoundsInaccessible():Boolean;
  }
  class SoundTransform {
    function SoundTransform(p0:Number = null, p1:Number = null):void;
    var volume:Number;
    var leftToLeft:Number;
    var leftToRight:Number;
    var rightToLeft:Number;
    var rightToRight:Number;
    function get pan():Number;
    function set pan(p0:Number):void;
  }
  class Video extends DisplayObject {
    function Video(p0:int = null, p1:int = null):void;
    var deblocking:int;
    function get videoWidth():int;
    function get videoHeight():int;
    function get smoothing():Boolean;
    function set smoothing(p0:Boolean):void;
    function attachCamera(p0:Camera):void;
    function attachNetStream(p0:NetStream):void;
    function clear():void;
  }
}
package flash.net {
  class FileFilter {
    function FileFilter(p0:String, p1:String, p2:String = null):void;
    var description:String;
    var extension:String;
    var macType:String;
  }
  class FileReference extends EventDispatcher {
    function FileReference(p0:IEventDispatcher = null):void;
    function get data():ByteArray;
    function get name():String;
    function get size():Number;
    function get type():String;
    function get modificationDate():Date;
    function get creationDate():Date;
    function get creator():String;
    function browse(p0:Array = null):Boolean;
    function load():void;
    function save(p0:*, p1:String = null):void;
    function download(p0:URLRequest, p1:String = null):void;
    function upload(p0:URLRequest, p1:String = null, p2:Boolean = null):void;
    function cancel():void;
  }
  class FileReferenceList extends EventDispatcher {
    function FileReferenceList(p0:IEventDispatcher = null):void;
    [Loose] function get fileList():Array;
    function browse(p0:Array = null):Boolean;
  }
  class LocalConnection extends EventDispatcher {
    function LocalConnection(p0:IEventDispatcher = null):void;
    var client:*;
    var isPerUser:Boolean;
    function get domain():String;
    function connect(p0:String):void;
    function close():void;
    function send(p0:String, p1:String, ...p2:*):void;
    function allowDomain(...p0:*):void;
    function allowInsecureDomain(...p0:*):void;
    static const isSupported:Boolean;
  }
  class NetConnection extends EventDispatcher {
    function NetConnection(p0:IEventDispatcher = null):void;
    var client:*;
    var objectEncoding:uint;
    var proxyType:String;
    function get connected():Boolean;
    function get uri():String;
    function connect(p0:String, ...p1:*):void;
    function close():void;
  }
  class NetStream extends EventDispatcher {
    function NetStream(p0:NetConnection, p1:String = null):void;
    var client:*;
    var bufferTime:Number;
    var checkPolicyFile:Boolean;
    function get bufferLength():Number;
    function get bytesLoaded():uint;
    function get bytesTotal():uint;
    function get currentFPS():Number;
    function get time():Number;
    function get soundTransform():SoundTransform;
    function set soundTransform(p0:SoundTransform):void;
    function play(...p0:*):void;
    function pause():void;
    function resume():void;
    function togglePause():void;
    function seek(p0:Number):void;
    function close():void;
    function dispose():void;
  }
  class ObjectEncoding {
    static const AMF0:uint = 0;
    static const AMF3:uint = 3;
    static const DEFAULT:uint = 3;
  }
  class SharedObject extends EventDispatcher {
    function SharedObject(p0:IEventDispatcher = null):void;
    var objectEncoding:uint;
    var client:*;
    function get data():*;
    function get size():uint;
    function setProperty(p0:String, p1:* = null):void;
    function setDirty(p0:String):void;
    function flush(p0:int = null):String;
    function clear():void;
    function close():void;
    static var defaultObjectEncoding:uint;
    static function getLocal(p0:String, p1:String = null, p2:Boolean = null):SharedObject;
  }
  class SharedObjectFlushStatus {
    static const FLUSHED:String;
    static const PENDING:String;
  }
  class URLLoader extends EventDispatcher {
    function URLLoader(p0:URLRequest = null):void;
    var data:*;
    var dataFormat:String;
    var bytesLoaded:uint;
    var bytesTotal:uint;
    function load(p0:URLRequest):void;
    function close():void;
  }
  class URLLoaderDataFormat {
    static const BINARY:String;
    static const TEXT:String;
    static const VARIABLES:String;
  }
  class URLRequest {
    function URLRequest(p0:String = null):void;
    var url:String;
    var data:*;
    var contentType:String;
    [Loose] var requestHeaders:Array;
    var digest:String;
    function get method():String;
    function set method(p0:String):void;
  }
  class URLRequestHeader {
    function URLRequestHeader(p0:String = null, p1:String = null):void;
    var name:String;
    var value:String;
  }
  class URLRequestMethod {
    static const DELETE:String;
    static const GET:String;
    static const HEAD:String;
    static const OPTIONS:String;
    static const POST:String;
    static const PUT:String;
  }
  class URLStream extends EventDispatcher implements IDataInput {
    function URLStream(p0:IEventDispatcher = null):void;
    function get bytesAvailable():uint;
    function get connected():Boolean;
    function get endian():String;
    function set endian(p0:String):void;
    function get objectEncoding():uint;
    function set objectEncoding(p0:uint):void;
    function load(p0:URLRequest):void;
    function close():void;
    function readBoolean():Boolean;
    function readByte():int;
    function readUnsignedByte():uint;
    function readShort():int;
    function readUnsignedShort():uint;
    function readInt():int;
    function readUnsignedInt():uint;
    function readFloat():Number;
    function readDouble():Number;
    function readUTF():String;
    function readObject():*;
    function readBytes(p0:ByteArray, p1:uint = null, p2:uint = null):void;
    function readUTFBytes(p0:uint):String;
    function readMultiByte(p0:uint, p1:String):String;
  }
  dynamic class URLVariables {
    function URLVariables(p0:String = null):void;
    function decode(p0:String):void;
    function toString():String;
  }
  function getClassByAlias(p0:String):*;
  function navigateToURL(p0:URLRequest, p1:String = null):void;
  function registerClassAlias(p0:String, p1:*):void;
  function sendToURL(p0:URLRequest):void;
}
package flash.profiler {
  function showRedrawRegions(p0:Boolean, p1:uint = null):void;
}
package flash.sensors {
  class Accelerometer extends EventDispatcher {
    function Accelerometer(p0:IEventDispatcher = null):void;
    const muted:Boolean;
    function setRequestedUpdateInterval(p0:Number):void;
    static const isSupported:Boolean;
  }
}
package flash.system {
  class ApplicationDomain {
    function ApplicationDomain(p0:ApplicationDomain = null):void;
    const parentDomain:ApplicationDomain;
    function hasDefinition(p0:String):Boolean;
    function getDefinition(p0:String):*;
    function getQualifiedDefinitionNames():Vector.<String>;
    static function get currentDomain():ApplicationDomain;
  }
  class Capabilities {
    static const avHardwareDisable:Boolean;
    static const cpuArchitecture:String;
    static const hasAccessibility:Boolean;
    static const hasAudio:Boolean;
    static const hasAudioEncoder:Boolean;
    static const hasEmbeddedVideo:Boolean;
    static const hasIME:Boolean;
    static const hasMP3:Boolean;
    static const hasPrinting:Boolean;
    static const hasScreenBroadcast:Boolean;
    static const hasScreenPlayback:Boolean;
    static const hasStreamingAudio:Boolean;
    static const hasStreamingVideo:Boolean;
    static const hasTLS:Boolean;
    static const hasVideoEncoder:Boolean;
    static const isDebugger:Boolean;
    static const isEmbeddedInAcrobat:Boolean;
    static const localFileReadDisable:Boolean;
    static const pixelAspectRatio:Number;
    static const playerType:String;
    static const screenColor:String;
    static const screenDPI:Number;
    static const supports32BitProcesses:Boolean;
    static const supports64BitProcesses:Boolean;
    static function get language():String;
    static function get os():String;
    static function get manufacturer():String;
    static function get version():String;
    static function get screenResolutionX():Number;
    static function get screenResolutionY():Number;
    static function get touchscreenType():String;
  }
  class IME {
    static const isSupported:Boolean;
    static var enabled:Boolean;
    static var conversionMode:String;
  }
  class IMEConversionMode {
    static const ALPHANUMERIC_FULL:String;
    static const ALPHANUMERIC_HALF:String;
    static const CHINESE:String;
    static const JAPANESE_HIRAGANA:String;
    static const JAPANESE_KATAKANA_FULL:String;
    static const JAPANESE_KATAKANA_HALF:String;
    static const KOREAN:String;
    static const UNKNOWN:String;
  }
  class ImageDecodingPolicy {
    static const ON_DEMAND:String;
    static const ON_LOAD:String;
  }
  class JPEGLoaderContext extends LoaderContext {
    function JPEGLoaderContext(p0:Number = null, p1:Boolean = null, p2:ApplicationDomain = null, p3:SecurityDomain = null):void;
    var deblockingFilter:Number;
  }
  class LoaderContext {
    function LoaderContext(p0:Boolean = null, p1:ApplicationDomain = null, p2:SecurityDomain = null):void;
    var checkPolicyFile:Boolean;
    var applicationDomain:ApplicationDomain;
    var securityDomain:SecurityDomain;
    var allowCodeImport:Boolean;
    var allowLoadBytesCodeExecution:Boolean;
    var imageDecodingPolicy:String;
    var parameters:*;
    var requestedContentParent:DisplayObjectContainer;
  }
  class Security {
    static const APPLICATION:String;
    static const LOCAL_TRUSTED:String;
    static const LOCAL_WITH_FILE:String;
    static const LOCAL_WITH_NETWORK:String;
    static const REMOTE:String;
    static const sandboxType:String;
    static var exactSettings:Boolean;
    static function get pageDomain():String;
    static function allowDomain(...p0:*):void;
    static function allowInsecureDomain(...p0:*):void;
    static function loadPolicyFile(p0:String):void;
    static function showSettings(p0:String = null):void;
  }
  class SecurityDomain {
    static function get currentDomain():SecurityDomain;
  }
  class SecurityPanel {
    static const CAMERA:String;
    static const DEFAULT:String;
    static const DISPLAY:String;
    static const LOCAL_STORAGE:String;
    static const MICROPHONE:String;
    static const PRIVACY:String;
    static const SETTINGS_MANAGER:String;
  }
  class System {
    static function get totalMemory():uint;
    static function get totalMemoryNumber():Number;
    static function get freeMemory():Number;
    static function get privateMemory():Number;
    static function get useCodePage():Boolean;
    static function set useCodePage(p0:Boolean):void;
    static function setClipboard(p0:String):void;
    static function disposeXML(p0:*):void;
    static function pauseForGCIfCollectionImminent(p0:Number = null):void;
    static function gc():void;
    static function pause():void;
    static function resume():void;
    static function exit(p0:uint):void;
  }
  class TouchscreenType {
    static const FINGER:String;
    static const NONE:String;
    static const STYLUS:String;
  }
  function fscommand(p0:String, p1:String = null):void;
}
package flash.text {
  class AntiAliasType {
    static const ADVANCED:String;
    static const NORMAL:String;
  }
  class Font {
    function Font():void;
    function get fontName():String;
    function get fontStyle():String;
    function get fontType():String;
    function hasGlyphs(p0:String):Boolean;
    [Loose] static function enumerateFonts(p0:Boolean = null):Array;
    static function registerFont(p0:*):void;
  }
  class FontStyle {
    static const BOLD:String;
    static const BOLD_ITALIC:String;
    static const ITALIC:String;
    static const REGULAR:String;
  }
  class FontType {
    static const DEVICE:String;
    static const EMBEDDED:String;
    static const EMBEDDED_CFF:String;
  }
  class GridFitType {
    static const NONE:String;
    static const PIXEL:String;
    static const SUBPIXEL:String;
  }
  dynamic class StyleSheet extends EventDispatcher {
    function StyleSheet(p0:IEventDispatcher = null):void;
    [Loose] function get styleNames():Array;
    function clear():void;
    function getStyle(p0:String):*;
    function setStyle(p0:String, p1:*):void;
    function parseCSS(p0:String):void;
    function transform(p0:*):TextFormat;
  }
  class TextField extends InteractiveObject {
    function TextField():void;
    var antiAliasType:String;
    var gridFitType:String;
    var sharpness:Number;
    var thickness:Number;
    var useRichTextClipboard:Boolean;
    function get embedFonts():Boolean;
    function set embedFonts(p0:Boolean):void;
    function get text():String;
    function set text(p0:String):void;
    function get htmlText():String;
    function set htmlText(p0:String):void;
    function get length():int;
    function get condenseWhite():Boolean;
    function set condenseWhite(p0:Boolean):void;
    function get styleSheet():StyleSheet;
    function set styleSheet(p0:StyleSheet):void;
    function get defaultTextFormat():TextFormat;
    function set defaultTextFormat(p0:TextFormat):void;
    function get textColor():uint;
    function set textColor(p0:uint):void;
    function get x():Number;
    function set x(p0:Number):void;
    function get width():Number;
    function set width(p0:Number):void;
    function get height():Number;
    function set height(p0:Number):void;
    function get autoSize():String;
    function set autoSize(p0:String):void;
    function get wordWrap():Boolean;
    function set wordWrap(p0:Boolean):void;
    function get multiline():Boolean;
    function set multiline(p0:Boolean):void;
    function get displayAsPassword():Boolean;
    function set displayAsPassword(p0:Boolean):void;
    function get background():Boolean;
    function set background(p0:Boolean):void;
    function get backgroundColor():uint;
    function set backgroundColor(p0:uint):void;
    function get border():Boolean;
    function set border(p0:Boolean):void;
    function get borderColor():uint;
    function set borderColor(p0:uint):void;
    function get type():String;
    function set type(p0:String):void;
    function get selectable():Boolean;
    function set selectable(p0:Boolean):void;
    function get maxChars():int;
    function set maxChars(p0:int):void;
    function get restrict():String;
    function set restrict(p0:String):void;
    function get mouseWheelEnabled():Boolean;
    function set mouseWheelEnabled(p0:Boolean):void;
    function get textInteractionMode():String;
    function get alwaysShowSelection():Boolean;
    function set alwaysShowSelection(p0:Boolean):void;
    function get caretIndex():int;
    function get selectionBeginIndex():int;
    function get selectionEndIndex():int;
    function get selectedText():String;
    function get textWidth():Number;
    function get textHeight():Number;
    function get numLines():int;
    function get scrollV():int;
    function set scrollV(p0:int):void;
    function get bottomScrollV():int;
    function get maxScrollV():int;
    function get scrollH():int;
    function set scrollH(p0:int):void;
    function get maxScrollH():int;
    function appendText(p0:String):void;
    function replaceText(p0:int, p1:int, p2:String):void;
    function replaceSelectedText(p0:String):void;
    function setSelection(p0:int, p1:int):void;
    function getTextFormat(p0:int = null, p1:int = null):TextFormat;
    function getTextRuns(p0:int = null, p1:int = null):Array;
    function setTextFormat(p0:TextFormat, p1:int = null, p2:int = null):void;
    function getCharBoundaries(p0:int):Rectangle;
    function getCharIndexAtPoint(p0:Number, p1:Number):int;
    function getLineIndexAtPoint(p0:Number, p1:Number):int;
    function getLineIndexOfChar(p0:int):int;
    function getFirstCharInParagraph(p0:int):int;
    function getParagraphLength(p0:int):int;
    function getLineOffset(p0:int):int;
    function getLineLength(p0:int):int;
    function getLineText(p0:int):String;
    function getLineMetrics(p0:int):TextLineMetrics;
    function getImageReference(p0:String):DisplayObject;
    static function isFontCompatible(p0:String, p1:String):Boolean;
  }
  class TextFieldAutoSize {
    static const CENTER:String;
    static const LEFT:String;
    static const NONE:String;
    static const RIGHT:String;
  }
  class TextFieldType {
    static const DYNAMIC:String;
    static const INPUT:String;
  }
  class TextFormat {
    function TextFormat(p0:String = null, p1:* = null, p2:* = null, p3:* = null, p4:* = null, p5:* = null, p6:String = null, p7:String = null, p8:String = null, p9:* = null, p10:* = null, p11:* = null, p12:* = null):void;
    function get font():String;
    function set font(p0:String):void;
    [Loose] function get size():*;
    function set size(p0:*):void;
    [Loose] function get color():*;
    function set color(p0:*):void;
    [Loose] function get bold():*;
    function set bold(p0:*):void;
    [Loose] function get italic():*;
    function set italic(p0:*):void;
    [Loose] function get underline():*;
    function set underline(p0:*):void;
    function get url():String;
    function set url(p0:String):void;
    function get target():String;
    function set target(p0:String):void;
    function get align():String;
    function set align(p0:String):void;
    [Loose] function get leftMargin():*;
    function set leftMargin(p0:*):void;
    [Loose] function get rightMargin():*;
    function set rightMargin(p0:*):void;
    [Loose] function get indent():*;
    function set indent(p0:*):void;
    [Loose] function get leading():*;
    function set leading(p0:*):void;
    [Loose] function get blockIndent():*;
    function set blockIndent(p0:*):void;
    [Loose] function get bullet():*;
    function set bullet(p0:*):void;
    [Loose] function get kerning():*;
    function set kerning(p0:*):void;
    [Loose] function get letterSpacing():*;
    function set letterSpacing(p0:*):void;
    [Loose] function get tabStops():Array;
    function set tabStops(p0:Array):void;
    function get display():String;
    function set display(p0:String):void;
  }
  class TextFormatAlign {
    static const CENTER:String;
    static const END:String;
    static const JUSTIFY:String;
    static const LEFT:String;
    static const RIGHT:String;
    static const START:String;
  }
  class TextInteractionMode {
    static const NORMAL:String;
    static const SELECTION:String;
  }
  class TextLineMetrics {
    function TextLineMetrics(p0:Number, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number):void;
    var x:Number;
    var width:Number;
    var height:Number;
    var ascent:Number;
    var descent:Number;
    var leading:Number;
  }
}
package flash.text.engine {
  class CFFHinting {
    static const HORIZONTAL_STEM:String;
    static const NONE:String;
  }
  class ContentElement {
    function ContentElement(p0:ElementFormat = null):void;
    var userData:*;
    var elementFormat:ElementFormat;
    function get rawText():String;
  }
  class ElementFormat {
    function ElementFormat(p0:FontDescription = null, p1:Number = null, p2:uint = null, p3:Number = null, p4:String = null, p5:String = null, p6:String = null, p7:Number = null, p8:String = null, p9:Number = null, p10:Number = null, p11:String = null):void;
    var fontDescription:FontDescription;
    var locked:Boolean;
    var fontSize:Number;
    var color:uint;
    var alpha:Number;
    var textRotation:String;
    var dominantBaseline:String;
    var alignmentBaseline:String;
    var baselineShift:Number;
    var kerning:String;
    var trackingRight:Number;
    var trackingLeft:Number;
    var locale:String;
    function clone():ElementFormat;
    function getFontMetrics():FontMetrics;
  }
  class FontDescription {
    function FontDescription(p0:String = null, p1:String = null, p2:String = null, p3:String = null, p4:String = null, p5:String = null):void;
    var locked:Boolean;
    var fontName:String;
    var fontWeight:String;
    var fontPosture:String;
    var fontLookup:String;
    var renderingMode:String;
    var cffHinting:String;
    function clone():FontDescription;
  }
  class FontLookup {
    static const DEVICE:String;
    static const EMBEDDED_CFF:String;
  }
  class FontMetrics {
    function FontMetrics(p0:Rectangle, p1:Number, p2:Number, p3:Number, p4:Number, p5:Number, p6:Number, p7:Number, p8:Number, p9:Number = null):void;
    var emBox:Rectangle;
    var strikethroughOffset:Number;
    var strikethroughThickness:Number;
    var underlineOffset:Number;
    var underlineThickness:Number;
    var subscriptOffset:Number;
    var subscriptScale:Number;
    var superscriptOffset:Number;
    var superscriptScale:Number;
    var lineGap:Number;
  }
  class FontPosture {
    static const ITALIC:String;
    static const NORMAL:String;
  }
  class FontWeight {
    static const BOLD:String;
    static const NORMAL:String;
  }
  class GroupElement extends ContentElement {
    function GroupElement(p0:Vector.<ContentElement> = null, p1:ElementFormat = null):void;
    function get elementCount():int;
    function getElementAt(p0:int):ContentElement;
    function setElements(p0:Vector.<ContentElement>):void;
  }
  class Kerning {
    static const AUTO:String;
    static const OFF:String;
    static const ON:String;
  }
  class RenderingMode {
    static const CFF:String;
    static const NORMAL:String;
  }
  class TextBlock {
    function TextBlock(p0:ContentElement = null):void;
    var userData:*;
    var content:ContentElement;
    function get firstLine():TextLine;
    function get lastLine():TextLine;
    function createTextLine(p0:TextLine = null, p1:Number = null, p2:Number = null, p3:Boolean = null):TextLine;
    function releaseLines(p0:TextLine, p1:TextLine):void;
  }
  class TextElement extends ContentElement {
    function TextElement(p0:String = null, p1:ElementFormat = null):void;
    var text:String;
    function replaceText(p0:int, p1:int, p2:String):void;
  }
  class TextLine extends DisplayObjectContainer {
    function TextLine():void;
    var userData:*;
    function get textBlock():TextBlock;
    function get previousLine():TextLine;
    function get nextLine():TextLine;
    function get textBlockBeginIndex():int;
    function get rawTextLength():int;
    function get atomCount():int;
    function get specifiedWidth():Number;
    function get ascent():Number;
    function get descent():Number;
    function get textHeight():Number;
    function get textWidth():Number;
    function getAtomBounds(p0:int):Rectangle;
    static const MAX_LINE_WIDTH:int = 1000000;
  }
}
package flash.ui {
  class ContextMenu extends EventDispatcher {
    function ContextMenu(p0:IEventDispatcher = null):void;
    var builtInItems:ContextMenuBuiltInItems;
    var clipboardItems:ContextMenuClipboardItems;
    var clipboardMenu:Boolean;
    [Loose] var customItems:Array;
    var link:*;
    function hideBuiltInItems():void;
    function clone():ContextMenu;
    static const isSupported:Boolean;
  }
  class ContextMenuBuiltInItems {
    var forwardAndBack:Boolean;
    var loop:Boolean;
    var play:Boolean;
    var print:Boolean;
    var quality:Boolean;
    var rewind:Boolean;
    var save:Boolean;
    var zoom:Boolean;
    function clone():ContextMenuBuiltInItems;
  }
  class ContextMenuClipboardItems {
    var clear:Boolean;
    var copy:Boolean;
    var cut:Boolean;
    var paste:Boolean;
    var selectAll:Boolean;
    function clone():ContextMenuClipboardItems;
  }
  class ContextMenuItem extends EventDispatcher {
    function ContextMenuItem(p0:String, p1:Boolean = null, p2:Boolean = null, p3:Boolean = null):void;
    var caption:String;
    var separatorBefore:Boolean;
    var enabled:Boolean;
    var visible:Boolean;
    function clone():ContextMenuItem;
  }
  class KeyLocation {
    static const STANDARD:uint = 0;
    static const LEFT:uint = 1;
    static const RIGHT:uint = 2;
    static const NUM_PAD:uint = 3;
  }
  class Keyboard {
    static const BACKSPACE:uint = 8;
    static const TAB:uint = 9;
    static const ENTER:uint = 13;
    static const COMMAND:uint = 15;
    static const SHIFT:uint = 16;
    static const CONTROL:uint = 17;
    static const ALTERNATE:uint = 18;
    static const CAPS_LOCK:uint = 20;
    static const NUMPAD:uint = 21;
    static const ESCAPE:uint = 27;
    static const SPACE:uint = 32;
    static const PAGE_UP:uint = 33;
    static const PAGE_DOWN:uint = 34;
    static const END:uint = 35;
    static const HOME:uint = 36;
    static const LEFT:uint = 37;
    static const UP:uint = 38;
    static const RIGHT:uint = 39;
    static const DOWN:uint = 40;
    static const INSERT:uint = 45;
    static const DELETE:uint = 46;
    static const NUMBER_0:uint = 48;
    static const NUMBER_1:uint = 49;
    static const NUMBER_2:uint = 50;
    static const NUMBER_3:uint = 51;
    static const NUMBER_4:uint = 52;
    static const NUMBER_5:uint = 53;
    static const NUMBER_6:uint = 54;
    static const NUMBER_7:uint = 55;
    static const NUMBER_8:uint = 56;
    static const NUMBER_9:uint = 57;
    static const A:uint = 65;
    static const B:uint = 66;
    static const C:uint = 67;
    static const D:uint = 68;
    static const E:uint = 69;
    static const F:uint = 70;
    static const G:uint = 71;
    static const H:uint = 72;
    static const I:uint = 73;
    static const J:uint = 74;
    static const K:uint = 75;
    static const L:uint = 76;
    static const M:uint = 77;
    static const N:uint = 78;
    static const O:uint = 79;
    static const P:uint = 80;
    static const Q:uint = 81;
    static const R:uint = 82;
    static const S:uint = 83;
    static const T:uint = 84;
    static const U:uint = 85;
    static const V:uint = 86;
    static const W:uint = 87;
    static const X:uint = 88;
    static const Y:uint = 89;
    static const Z:uint = 90;
    static const NUMPAD_0:uint = 96;
    static const NUMPAD_1:uint = 97;
    static const NUMPAD_2:uint = 98;
    static const NUMPAD_3:uint = 99;
    static const NUMPAD_4:uint = 100;
    static const NUMPAD_5:uint = 101;
    static const NUMPAD_6:uint = 102;
    static const NUMPAD_7:uint = 103;
    static const NUMPAD_8:uint = 104;
    static const NUMPAD_9:uint = 105;
    static const NUMPAD_MULTIPLY:uint = 106;
    static const NUMPAD_ADD:uint = 107;
    static const NUMPAD_ENTER:uint = 108;
    static const NUMPAD_SUBTRACT:uint = 109;
    static const NUMPAD_DECIMAL:uint = 110;
    static const NUMPAD_DIVIDE:uint = 111;
    static const F1:uint = 112;
    static const F2:uint = 113;
    static const F3:uint = 114;
    static const F4:uint = 115;
    static const F5:uint = 116;
    static const F6:uint = 117;
    static const F7:uint = 118;
    static const F8:uint = 119;
    static const F9:uint = 120;
    static const F10:uint = 121;
    static const F11:uint = 122;
    static const F12:uint = 123;
    static const F13:uint = 124;
    static const F14:uint = 125;
    static const F15:uint = 126;
    static const SEMICOLON:uint = 186;
    static const EQUAL:uint = 187;
    static const COMMA:uint = 188;
    static const MINUS:uint = 189;
    static const PERIOD:uint = 190;
    static const SLASH:uint = 191;
    static const BACKQUOTE:uint = 192;
    static const LEFTBRACKET:uint = 219;
    static const BACKSLASH:uint = 220;
    static const RIGHTBRACKET:uint = 221;
    static const QUOTE:uint = 222;
    static function get capsLock():Boolean;
    static function get numLock():Boolean;
    static function get hasVirtualKeyboard():Boolean;
    static function get physicalKeyboardType():String;
    static function isAccessible():Boolean;
  }
  class KeyboardType {
    static const ALPHANUMERIC:String;
    static const KEYPAD:String;
    static const NONE:String;
  }
  class Mouse {
    static function get cursor():String;
    static function set cursor(p0:String):void;
    static function get supportsCursor():Boolean;
    static function get supportsNativeCursor():Boolean;
    static function hide():void;
    static function show():void;
    static function registerCursor(p0:String, p1:MouseCursorData):void;
    static function unregisterCursor(p0:String):void;
  }
  class MouseCursor {
    static const ARROW:String;
    static const AUTO:String;
    static const BUTTON:String;
    static const HAND:String;
    static const IBEAM:String;
  }
  class MouseCursorData {
    var data:Vector.<*>;
    var frameRate:Number;
    var hotSpot:Point;
  }
  class Multitouch {
    static const supportsGestureEvents:Boolean;
    static const supportedGestures:Vector.<String>;
    static function get inputMode():String;
    static function set inputMode(p0:String):void;
    static function get maxTouchPoints():int;
    static function get supportsTouchEvents():Boolean;
  }
  class MultitouchInputMode {
    static const GESTURE:String;
    static const NONE:String;
    static const TOUCH_POINT:String;
  }
}
package flash.utils {
  class ByteArray implements IDataInput, IDataOutput {
    function ByteArray():void;
    var objectEncoding:uint;
    function get length():uint;
    function set length(p0:uint):void;
    function get position():uint;
    function set position(p0:uint):void;
    function get bytesAvailable():uint;
    function get endian():String;
    function set endian(p0:String):void;
    function clear():void;
    function readBoolean():Boolean;
    function writeBoolean(p0:Boolean):void;
    function readByte():int;
    function readUnsignedByte():uint;
    function readShort():int;
    function readUnsignedShort():uint;
    function readInt():int;
    function readUnsignedInt():uint;
    function readFloat():Number;
    function readDouble():Number;
    function writeByte(p0:int):void;
    function writeShort(p0:int):void;
    function writeInt(p0:int):void;
    function writeUnsignedInt(p0:uint):void;
    function writeFloat(p0:Number):void;
    function writeDouble(p0:Number):void;
    function readBytes(p0:ByteArray, p1:uint = null, p2:uint = null):void;
    function writeBytes(p0:ByteArray, p1:uint = null, p2:uint = null):void;
    function readUTF():String;
    function writeUTF(p0:String):void;
    function readUTFBytes(p0:uint):String;
    function writeUTFBytes(p0:String):void;
    function readMultiByte(p0:uint, p1:String):String;
    function writeMultiByte(p0:String, p1:String):void;
    function readObject():*;
    function writeObject(p0:*):void;
    function compress(p0:String = null):void;
    function uncompress(p0:String = null):void;
    function deflate():void;
    function inflate():void;
    function toString():String;
    static var defaultObjectEncoding:uint;
  }
  class CompressionAlgorithm {
    static const DEFLATE:String;
    static const ZLIB:String;
  }
  dynamic class Dictionary {
    function Dictionary(p0:Boolean = null):void;
    function get(p0:*):*;
    function set(p0:*, p1:*):*;
    function has(p0:*):Boolean;
    function delete(p0:*):Boolean;
    [Loose] function keys():*;
    [Loose] function values():*;
    function toString():String;
  }
  class Endian {
    static const BIG_ENDIAN:String;
    static const LITTLE_ENDIAN:String;
  }
  interface IDataInput {
    const bytesAvailable:uint;
    var endian:String;
    var objectEncoding:uint;
    function readBoolean():Boolean;
    function readByte():int;
    function readUnsignedByte():uint;
    function readShort():int;
    function readUnsignedShort():uint;
    function readInt():int;
    function readUnsignedInt():uint;
    function readFloat():Number;
    function readDouble():Number;
    function readUTF():String;
    function readObject():*;
    function readBytes(p0:ByteArray, p1:uint = null, p2:uint = null):void;
    function readUTFBytes(p0:uint):String;
    function readMultiByte(p0:uint, p1:String):String;
  }
  interface IDataOutput {
    var endian:String;
    var objectEncoding:uint;
    function writeBoolean(p0:Boolean):void;
    function writeByte(p0:int):void;
    function writeShort(p0:int):void;
    function writeInt(p0:int):void;
    function writeUnsignedInt(p0:uint):void;
    function writeFloat(p0:Number):void;
    function writeDouble(p0:Number):void;
    function writeUTF(p0:String):void;
    function writeUTFBytes(p0:String):void;
    function writeObject(p0:*):void;
    function writeBytes(p0:ByteArray, p1:uint = null, p2:uint = null):void;
    function writeMultiByte(p0:String, p1:String):void;
  }
  interface IExternalizable {
    function readExternal(p0:IDataInput):void;
    function writeExternal(p0:IDataOutput):void;
  }
  class Proxy {
    function Proxy():void;
    flash_proxy function getProperty(p0:*):*;
    flash_proxy function setProperty(p0:*, p1:*):void;
    flash_proxy function callProperty(p0:*, ...p1:*):*;
    flash_proxy function hasProperty(p0:*):Boolean;
    flash_proxy function deleteProperty(p0:*):Boolean;
    flash_proxy function getDescendants(p0:*):*;
    flash_proxy function nextNameIndex(p0:int):int;
    flash_proxy function nextName(p0:int):String;
    flash_proxy function nextValue(p0:int):*;
    flash_proxy function isAttribute(p0:*):Boolean;
  }
  class Timer extends EventDispatcher {
    function Timer(p0:Number, p1:int = null):void;
    function get delay():Number;
    function set delay(p0:Number):void;
    function get repeatCount():int;
    function set repeatCount(p0:int):void;
    function get currentCount():int;
    function get running():Boolean;
    function start():void;
    function stop():void;
    function reset():void;
  }
  function clearInterval(p0:uint):void;
  function clearTimeout(p0:uint):void;
  [Runtime] function describeType(p0:*):XML;
  function escapeMultiByte(p0:String):String;
  const flash_proxy:Namespace;
  [Runtime] function getDefinitionByName(p0:String):*;
  [Runtime] function getQualifiedClassName(p0:*):String;
  [Runtime] function getQualifiedSuperclassName(p0:*):String;
  function getTimer():int;
  function setInterval(p0:Function, p1:Number, ...p2:*):uint;
  function setTimeout(p0:Function, p1:Number, ...p2:*):uint;
  function unescapeMultiByte(p0:String):String;
}
package flash.xml {
  class XMLDocument extends XMLNode {
    function XMLDocument(p0:String = null):void;
    var ignoreWhite:Boolean;
    var xmlDecl:*;
    var docTypeDecl:*;
    var idMap:*;
    function createElement(p0:String):XMLNode;
    function createTextNode(p0:String):XMLNode;
    function parseXML(p0:String):void;
    function toString():String;
  }
  class XMLNode {
    function XMLNode(p0:uint, p1:String):void;
    var nodeType:uint;
    var nodeName:String;
    var nodeValue:String;
    var attributes:*;
    var parentNode:XMLNode;
    var previousSibling:XMLNode;
    var nextSibling:XMLNode;
    function get childNodes():Array;
    function get firstChild():XMLNode;
    function get lastChild():XMLNode;
    function get localName():String;
    function get prefix():String;
    function get namespaceURI():String;
    function getNamespaceForPrefix(p0:String):String;
    function getPrefixForNamespace(p0:String):String;
    function hasChildNodes():Boolean;
    function appendChild(p0:XMLNode):void;
    function insertBefore(p0:XMLNode, p1:XMLNode):void;
    function removeNode():void;
    function cloneNode(p0:Boolean):XMLNode;
    function toString():String;
  }
  class XMLNodeType {
    static const ELEMENT_NODE:uint = 1;
    static const TEXT_NODE:uint = 3;
    static const CDATA_NODE:uint = 4;
    static const PROCESSING_INSTRUCTION_NODE:uint = 7;
    static const COMMENT_NODE:uint = 8;
    static const DOCUMENT_TYPE_NODE:uint = 10;
    static const XML_DECLARATION:uint = 13;
  }
}
package mx.core {
  [Runtime] class BitmapAsset extends Bitmap {
    function BitmapAsset(p0:BitmapData = null, p1:String = null, p2:Boolean = null):void;
  }
  [Runtime] class ByteArrayAsset extends ByteArray {
    function ByteArrayAsset():void;
  }
  [Runtime] class SoundAsset extends Sound {
    function SoundAsset(p0:URLRequest = null, p1:SoundLoaderContext = null):void;
  }
}
package mx.utils {
  [Runtime] class Base64Decoder {
    function decode(p0:String):void;
    function toByteArray():ByteArray;
    function flush():ByteArray;
    function drain():ByteArray;
    function reset():void;
  }
  [Runtime] class Base64Encoder {
    var insertNewLines:Boolean;
    function encode(p0:String, p1:uint = null, p2:uint = null):void;
    function encodeUTFBytes(p0:String):void;
    function encodeBytes(p0:ByteArray, p1:uint = null, p2:uint = null):void;
    function toString():String;
    function flush():String;
    function reset():void;
    static const CHARSET_UTF_8:String;
  }
}
`;
