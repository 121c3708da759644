package {
  /** Each function makes its data, and returns a step that gives a checksum. */
  public class Kernels {
    public static function wave():Function {
      var field:Wave = new Wave(200);
      return field.step;
    }

    public static function dotProduct():Function {
      var a:Vector.<Number> = new Vector.<Number>(), b:Vector.<Number> = new Vector.<Number>();
      for (var i:int = 0; i < 50000; i++) {
        a.push(Math.sin(i));
        b.push(Math.cos(i));
      }
      return function ():Number { return dot(a, b); };
    }

    private static function dot(a:Vector.<Number>, b:Vector.<Number>):Number {
      var sum:Number = 0;
      for (var i:int = 0, n:int = a.length; i < n; i++) sum += a[i] * b[i];
      return sum;
    }

    public static function linkedList():Function {
      var first:Particle;
      for (var i:int = 0; i < 20000; i++) first = new Particle(i, first);
      return function ():Number { return pull(first); };
    }

    private static function pull(first:Particle):Number {
      var sum:Number = 0;
      for (var p:Particle = first; p != null; p = p.next) {
        var dx:Number = 200 - p.x, dy:Number = 200 - p.y;
        var force:Number = 50 / (dx * dx + dy * dy + 1);
        p.x += p.vx = p.vx * 0.96 + dx * force;
        p.y += p.vy = p.vy * 0.96 + dy * force;
        p.age++;
        sum += p.x;
      }
      return sum;
    }

    public static function vectorOfParticles():Function {
      var all:Vector.<Particle> = new Vector.<Particle>();
      for (var i:int = 0; i < 20000; i++) all.push(new Particle(i, null));
      return function ():Number { return fall(all); };
    }

    private static function fall(all:Vector.<Particle>):Number {
      var sum:Number = 0;
      for each (var p:Particle in all) {
        p.vy += 0.1;
        if ((p.y += p.vy) > 400) p.vy *= -0.9;
        sum += p.y;
      }
      return sum;
    }

    public static function arrayOfParticles():Function {
      var all:Array = [];
      for (var i:int = 0; i < 20000; i++) all.push(new Particle(i, null));
      return function ():Number { return drift(all); };
    }

    private static function drift(all:Array):Number {
      var sum:Number = 0;
      for (var i:int = 0; i < all.length; i++) {
        var p:Particle = all[i];
        p.x += p.vx;
        all[i].y += all[i].vy;
        sum += p.x + p.y;
      }
      return sum;
    }

    public static function pixels():Function {
      var image:Vector.<uint> = new Vector.<uint>(256 * 256, true);
      var time:int = 0;
      return function ():Number { return shade(image, ++time); };
    }

    private static function shade(image:Vector.<uint>, time:int):Number {
      for (var y:int = 0; y < 256; y++) {
        for (var x:int = 0; x < 256; x++) {
          var level:int = (x * y + time) / 3;
          image[y * 256 + x] = 0xff000000 | (level & 0xff) << 16 | (x ^ y) << 8 | image[y * 256 + x] >> 16 & 0xff;
        }
      }
      return image[1234];
    }

    public static function grid():Function {
      var rows:Array = [];
      for (var y:int = 0; y < 200; y++) {
        rows[y] = [];
        for (var x:int = 0; x < 200; x++) rows[y][x] = Math.sin(x * y + 1);
      }
      return function ():Number { return blur(rows); };
    }

    private static function blur(rows:Array):Number {
      for (var y:int = 1; y < 199; y++) {
        for (var x:int = 1; x < 199; x++) {
          rows[y][x] = (rows[y - 1][x] + rows[y + 1][x] + rows[y][x - 1] + rows[y][x + 1]) / 4;
        }
      }
      return rows[1][1];
    }
  }
}

class Particle {
  public var x:Number, y:Number, vx:Number = 0.5, vy:Number = 0.25, age:int, next:Particle;

  public function Particle(seed:int, next:Particle) {
    x = seed % 400 + 0.5;
    y = seed % 397 + 0.5;
    this.next = next;
  }
}

class Wave {
  private var size:int;
  private var now:Vector.<Number>, before:Vector.<Number>;

  public function Wave(size:int) {
    this.size = size;
    now = new Vector.<Number>(size * size, true);
    before = new Vector.<Number>(size * size, true);
    for (var i:int = 0; i < now.length; i++) now[i] = before[i] = Math.sin(i);
  }

  public function step():Number {
    for (var y:int = 1; y < size - 1; y++) {
      for (var x:int = 1; x < size - 1; x++) {
        var i:int = y * size + x;
        before[i] = (now[i - 1] + now[i + 1] + now[i - size] + now[i + size]) / 2 - before[i];
      }
    }
    var swapped:Vector.<Number> = now;
    now = before;
    before = swapped;
    return now[size + 1];
  }
}
