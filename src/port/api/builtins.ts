/** The statics of `Math`, which `Number` has too. */
const MATH = `
    static const E:Number, LN10:Number, LN2:Number, LOG10E:Number, LOG2E:Number;
    static const PI:Number, SQRT1_2:Number, SQRT2:Number;
    static function abs(n:Number):Number;
    static function acos(n:Number):Number;
    static function asin(n:Number):Number;
    static function atan(n:Number):Number;
    static function atan2(y:Number, x:Number):Number;
    static function ceil(n:Number):Number;
    static function cos(n:Number):Number;
    static function exp(n:Number):Number;
    static function floor(n:Number):Number;
    static function log(n:Number):Number;
    static function max(...values:Number):Number;
    static function min(...values:Number):Number;
    static function pow(base:Number, exponent:Number):Number;
    static function random():Number;
    static function round(n:Number):Number;
    static function sin(n:Number):Number;
    static function sqrt(n:Number):Number;
    static function tan(n:Number):Number;`;

/**
 * ActionScript's own classes and functions, which JavaScript shares. A position or a count is
 * declared `Number`, because JavaScript truncates it by itself. In `Vector`, `T` stands for the
 * element type and `Self` for the vector's own. `[Callback]` marks a method whose function argument
 * has a strict type in TypeScript.
 */
export const BUILTINS = `package {
  const NaN:Number, Infinity:Number, undefined:*;
  function isNaN(n:Number):Boolean;
  function isFinite(n:Number):Boolean;
  function parseInt(text:String, radix:Number = 0):Number;
  function parseFloat(text:String):Number;
  function escape(text:String):String;
  function unescape(text:String):String;
  function encodeURI(text:String):String;
  function decodeURI(text:String):String;
  function encodeURIComponent(text:String):String;
  function decodeURIComponent(text:String):String;

  class Object {
    function hasOwnProperty(name:*):Boolean;
    function propertyIsEnumerable(name:*):Boolean;
    function isPrototypeOf(value:*):Boolean;
    function setPropertyIsEnumerable(name:*, isEnumerable:Boolean = true):void;
    function toString():String;
    function toLocaleString():String;
    function valueOf():*;
    [Loose] var constructor:*;
  }
  dynamic class Class {}
  dynamic class Function {
    const length:uint;
    function apply(self:* = null, args:* = null):*;
    function call(...args):*;
  }
  class Boolean {}
  class Number {
    static const MAX_VALUE:Number, MIN_VALUE:Number, NaN:Number;
    static const POSITIVE_INFINITY:Number, NEGATIVE_INFINITY:Number;
${MATH}
    function toString(radix:Number = 10):String;
    function toFixed(digits:Number = 0):String;
    function toPrecision(digits:Number = 0):String;
    function toExponential(digits:Number = 0):String;
  }
  class int extends Number { static const MAX_VALUE:int = 2147483647, MIN_VALUE:int = -2147483648; }
  class uint extends Number { static const MAX_VALUE:uint = 4294967295, MIN_VALUE:uint = 0; }
  class String {
    const length:int;
    static function fromCharCode(...codes:Number):String;
    function charAt(index:Number = 0):String;
    function charCodeAt(index:Number = 0):Number;
    function concat(...parts):String;
    function indexOf(part:String, from:Number = 0):int;
    function lastIndexOf(part:String, from:Number = 0):int;
    function localeCompare(other:* = null):int;
    function match(pattern:*):Array;
    [Callback] function replace(pattern:*, replacement:*):String;
    function search(pattern:*):int;
    function slice(start:Number = 0, end:Number = 0):String;
    function split(separator:* = null, limit:Number = 0):Array;
    function substr(start:Number = 0, length:Number = 0):String;
    function substring(start:Number = 0, end:Number = 0):String;
    function toLowerCase():String;
    function toUpperCase():String;
    function toLocaleLowerCase():String;
    function toLocaleUpperCase():String;
  }
  dynamic class Array {
    static const CASEINSENSITIVE:uint = 1, DESCENDING:uint = 2, UNIQUESORT:uint = 4;
    static const RETURNINDEXEDARRAY:uint = 8, NUMERIC:uint = 16;
    function Array(...items);
    var length:uint;
    function concat(...parts):Array;
    [Callback] function every(test:Function, self:* = null):Boolean;
    [Callback] function filter(test:Function, self:* = null):Array;
    [Callback] function forEach(visit:Function, self:* = null):void;
    function indexOf(item:*, from:Number = 0):int;
    function insertAt(index:Number, item:*):void;
    function join(separator:String = ','):String;
    function lastIndexOf(item:*, from:Number = 0):int;
    [Callback] function map(convert:Function, self:* = null):Array;
    function pop():*;
    function push(...items):uint;
    function removeAt(index:Number):*;
    function reverse():Array;
    function shift():*;
    function slice(start:Number = 0, end:Number = 0):Array;
    [Callback] function some(test:Function, self:* = null):Boolean;
    [Callback] function sort(...how):Array;
    function sortOn(fields:*, flags:* = 0):Array;
    function splice(start:Number, count:Number = 0, ...items):Array;
    function unshift(...items):uint;
  }
  class Vector {
    var length:uint, fixed:Boolean;
    function concat(...parts):Self;
    [Callback] function every(test:Function, self:* = null):Boolean;
    [Callback] function filter(test:Function, self:* = null):Self;
    [Callback] function forEach(visit:Function, self:* = null):void;
    function indexOf(item:T, from:Number = 0):int;
    function insertAt(index:Number, item:T):void;
    function join(separator:String = ','):String;
    function lastIndexOf(item:T, from:Number = 0):int;
    [Callback] function map(convert:Function, self:* = null):Self;
    function pop():T;
    function push(...items:T):uint;
    function removeAt(index:Number):T;
    function reverse():Self;
    function shift():T;
    function slice(start:Number = 0, end:Number = 0):Self;
    [Callback] function some(test:Function, self:* = null):Boolean;
    [Callback] function sort(how:*):Self;
    function splice(start:Number, count:Number = 0, ...items:T):Self;
    function unshift(...items:T):uint;
  }
  class Math {
${MATH}
  }
  dynamic class RegExp {
    function RegExp(pattern:* = '', flags:* = '');
    const source:String, global:Boolean, ignoreCase:Boolean, multiline:Boolean;
    const dotall:Boolean, extended:Boolean;
    var lastIndex:int;
    [Loose] function exec(text:String):*;
    function test(text:String):Boolean;
  }
  dynamic class Date {
    function Date(...parts);
    static function parse(text:String):Number;
    static function UTC(...parts:Number):Number;
    var time:Number;
    const timezoneOffset:Number, day:Number, dayUTC:Number;
    var fullYear:Number, month:Number, date:Number, fullYearUTC:Number, monthUTC:Number, dateUTC:Number;
    var hours:Number, minutes:Number, seconds:Number, milliseconds:Number;
    var hoursUTC:Number, minutesUTC:Number, secondsUTC:Number, millisecondsUTC:Number;
    function getTime():Number; function setTime(time:Number):Number;
    function getTimezoneOffset():Number; function valueOf():Number;
    function getDay():Number; function getUTCDay():Number;
    function getFullYear():Number; function setFullYear(first:Number, ...others:Number):Number;
    function getMonth():Number; function setMonth(first:Number, ...others:Number):Number;
    function getDate():Number; function setDate(first:Number, ...others:Number):Number;
    function getHours():Number; function setHours(first:Number, ...others:Number):Number;
    function getMinutes():Number; function setMinutes(first:Number, ...others:Number):Number;
    function getSeconds():Number; function setSeconds(first:Number, ...others:Number):Number;
    function getMilliseconds():Number; function setMilliseconds(first:Number, ...others:Number):Number;
    function getUTCFullYear():Number; function setUTCFullYear(first:Number, ...others:Number):Number;
    function getUTCMonth():Number; function setUTCMonth(first:Number, ...others:Number):Number;
    function getUTCDate():Number; function setUTCDate(first:Number, ...others:Number):Number;
    function getUTCHours():Number; function setUTCHours(first:Number, ...others:Number):Number;
    function getUTCMinutes():Number; function setUTCMinutes(first:Number, ...others:Number):Number;
    function getUTCSeconds():Number; function setUTCSeconds(first:Number, ...others:Number):Number;
    function getUTCMilliseconds():Number; function setUTCMilliseconds(first:Number, ...others:Number):Number;
    function toDateString():String; function toTimeString():String; function toUTCString():String;
    function toLocaleDateString():String; function toLocaleTimeString():String;
  }
  class JSON {
    [Callback] static function parse(text:String, revive:Function = null):*;
    [Callback] static function stringify(value:*, replace:* = null, space:* = null):String;
  }
  dynamic class Error {
    function Error(message:String = '', id:int = 0);
    var message:String, name:String;
    const errorID:int;
    function getStackTrace():String;
  }
  dynamic class EvalError extends Error {}
  dynamic class RangeError extends Error {}
  dynamic class ReferenceError extends Error {}
  dynamic class SyntaxError extends Error {}
  dynamic class TypeError extends Error {}
  dynamic class URIError extends Error {}
}`;
