import loadCanvasKit, { type Canvas, type CanvasKit, type Paint, type Path } from 'canvaskit-wasm';
import wasmUrl from 'canvaskit-wasm/bin/canvaskit.wasm?url';
import * as Scenes from '../scenes/scene.js';
import { cannotDraw, createCanvas, type Draw, type Engine, finishWebGl, shared } from './engine.js';
import { traceArtwork } from './pen.js';

const { OUTLINE_COLOR, OUTLINE_WIDTH, TRANSLUCENT } = Scenes;
const DEGREES = 180 / Math.PI;

export async function open(): Promise<Engine> {
  const kit = await loadCanvasKit({ locateFile: () => wasmUrl });
  const element = createCanvas();
  const surface = kit.MakeWebGLCanvasSurface(element);
  const gl = element.getContext('webgl2');
  if (!surface || !gl) throw new Error('CanvasKit got no WebGL 2 context.');
  const canvas = surface.getCanvas();
  return {
    picture: () => element,
    build(scene) {
      const skia = new Skia(kit, canvas);
      const background = skia.color(Scenes.BACKGROUND);
      const draw = skia.build(scene);
      return () => {
        canvas.clear(background);
        draw();
        surface.flush();
      };
    },
    finish: () => finishWebGl(gl),
    close: () => gl.getExtension('WEBGL_lose_context')?.loseContext(),
  };
}

/** The scenes in Skia's terms. Paths cross into WebAssembly whole, never a point at a time. */
class Skia {
  constructor(
    readonly kit: CanvasKit,
    readonly canvas: Canvas,
  ) {}

  build(scene: Scenes.Scene): Draw {
    switch (scene.kind) {
      case 'sprites':
        return this.sprites(scene);
      case 'cards':
        return this.cards(scene);
      case 'redraw':
        return this.redraw(scene);
      case 'lines':
        return this.lines(scene);
      case 'artwork':
        return this.artwork(scene);
      case 'mesh':
        return this.mesh(scene);
      case 'filters':
        return this.filters(scene);
      default:
        return cannotDraw(scene);
    }
  }

  color(color: number, alpha = 1): Float32Array {
    return this.kit.Color(color >> 16, (color >> 8) & 0xff, color & 0xff, alpha);
  }

  fill(color: number, alpha = 1): Paint {
    const paint = new this.kit.Paint();
    paint.setAntiAlias(true);
    paint.setColor(this.color(color, alpha));
    return paint;
  }

  stroke(width: number, color: number, alpha = 1): Paint {
    const paint = this.fill(color, alpha);
    paint.setStyle(this.kit.PaintStyle.Stroke);
    paint.setStrokeWidth(width);
    paint.setStrokeMiter(2);
    return paint;
  }

  paint(source: Scenes.Paint): Paint {
    if (source.kind === 'solid') return this.fill(source.color);
    const { kit } = this;
    const { Clamp, Repeat } = kit.TileMode;
    const paint = this.fill(0);
    if (source.kind === 'bitmap') {
      const { size, pixels } = source.texture;
      const format = {
        width: size,
        height: size,
        alphaType: kit.AlphaType.Opaque,
        colorType: kit.ColorType.RGBA_8888,
        colorSpace: kit.ColorSpace.SRGB,
      };
      const image = kit.MakeImage(format, pixels, 4 * size)!;
      const { Linear } = kit.FilterMode;
      paint.setShader(image.makeShaderOptions(Repeat, Repeat, Linear, kit.MipmapMode.None));
    } else {
      const { kind, radius } = source;
      const colors = source.colors.map((color) => this.color(color));
      paint.setShader(
        kind === 'linear'
          ? kit.Shader.MakeLinearGradient([-radius, 0], [radius, 0], colors, null, Clamp)
          : kit.Shader.MakeRadialGradient([0, 0], radius, colors, null, Clamp),
      );
    }
    return paint;
  }

  /** Gives a maker of paths that have `count` segments of one verb. */
  pathMaker(verb: number, count: number, isClosed: boolean): (points: Float64Array) => Path {
    const { kit } = this;
    const verbs = kit.Malloc(Uint8Array, count + (isClosed ? 2 : 1));
    const array = verbs.toTypedArray().fill(verb);
    array[0] = kit.MOVE_VERB;
    if (isClosed) array[count + 1] = kit.CLOSE_VERB;
    const memory = kit.Malloc(Float32Array, 2 + count * (verb === kit.QUAD_VERB ? 4 : 2));
    return (points) => {
      memory.toTypedArray().set(points);
      return kit.Path.MakeFromVerbsPointsWeights(verbs, memory);
    };
  }

  outlineMaker([{ outline }]: { outline: Scenes.Outline }[]): (outline: Scenes.Outline) => Path {
    return this.pathMaker(this.kit.QUAD_VERB, (outline.length - 2) / 4, true);
  }

  /** To be followed by `canvas.restore()`. */
  enter({ x, y, radians }: Scenes.Pose): void {
    this.canvas.save();
    this.canvas.translate(x, y);
    this.canvas.rotate(radians * DEGREES, 0, 0);
  }

  cards({ cards }: Scenes.CardsScene): Draw {
    const { canvas } = this;
    const pathOf = this.outlineMaker(cards);
    const paths = cards.map(({ outline }) => pathOf(outline));
    const fills = cards.map(({ color }) => this.fill(color));
    // A stroke in perspective leaves specks in Skia, and the fill of its outline does not.
    const borders = paths.map((path) => path.makeStroked({ width: OUTLINE_WIDTH, precision: 4 })!);
    const ink = this.fill(OUTLINE_COLOR);
    const [eyeX, eyeY] = [Scenes.WIDTH / 2, Scenes.HEIGHT / 2];
    return () => {
      for (let i = 0; i < cards.length; i++) {
        const { x, y, radians } = cards[i].pose;
        // What a step along the card's x axis adds to the divisor.
        const w = -Math.sin(radians) / Scenes.FOCAL_LENGTH;
        canvas.save();
        canvas.concat([Math.cos(radians) + eyeX * w, 0, x, eyeY * w, 1, y, w, 0, 1]);
        canvas.drawPath(paths[i], fills[i]);
        canvas.drawPath(borders[i], ink);
        canvas.restore();
      }
    };
  }

  sprites({ sprites, firstMoving, isScreened }: Scenes.SpritesScene): Draw {
    const { canvas } = this;
    const toPath = this.outlineMaker(sprites);
    const paintOf = shared((paint: Scenes.Paint) => this.paint(paint));
    const paths = sprites.map(({ outline }) => toPath(outline));
    const paints = sprites.map(({ paint }) => paintOf(paint));
    for (const paint of isScreened ? paints.slice(firstMoving) : []) {
      paint.setBlendMode(this.kit.BlendMode.Screen);
    }
    const stroke = this.stroke(OUTLINE_WIDTH, OUTLINE_COLOR);
    return () => {
      for (let i = 0; i < sprites.length; i++) {
        this.enter(sprites[i].pose);
        canvas.drawPath(paths[i], paints[i]);
        if (sprites[i].isStroked) canvas.drawPath(paths[i], stroke);
        canvas.restore();
      }
    };
  }

  redraw({ shapes }: Scenes.RedrawScene): Draw {
    const toPath = this.outlineMaker(shapes);
    const paints = shapes.map(({ color }) => this.fill(color, TRANSLUCENT));
    const stroke = this.stroke(OUTLINE_WIDTH, OUTLINE_COLOR);
    return () => {
      for (let i = 0; i < shapes.length; i++) {
        const path = toPath(shapes[i].outline);
        this.canvas.drawPath(path, paints[i]);
        this.canvas.drawPath(path, stroke);
        path.delete();
      }
    };
  }

  lines({ lines }: Scenes.LinesScene): Draw {
    const toPath = this.pathMaker(this.kit.LINE_VERB, lines[0].points.length / 2 - 1, false);
    const paints = lines.map(({ color }) => this.stroke(1, color, TRANSLUCENT));
    return () => {
      for (let i = 0; i < lines.length; i++) {
        const path = toPath(lines[i].points);
        this.canvas.drawPath(path, paints[i]);
        path.delete();
      }
    };
  }

  artwork({ paths, view }: Scenes.ArtworkScene): Draw {
    const { kit, canvas } = this;
    const layers = paths.flatMap((source) => {
      const commands: number[] = [];
      const pen = {
        moveTo: commands.push.bind(commands, kit.MOVE_VERB),
        lineTo: commands.push.bind(commands, kit.LINE_VERB),
        quadraticCurveTo: commands.push.bind(commands, kit.QUAD_VERB),
        bezierCurveTo: commands.push.bind(commands, kit.CUBIC_VERB),
        closePath: commands.push.bind(commands, kit.CLOSE_VERB),
      };
      traceArtwork(pen, source);
      const path = kit.Path.MakeFromCmds(commands)!;
      path.setFillType(kit.FillType.EvenOdd);
      const { fill, stroke, thickness } = source;
      return [
        ...(fill === null ? [] : [{ path, paint: this.fill(fill) }]),
        ...(stroke === null ? [] : [{ path, paint: this.stroke(thickness, stroke) }]),
      ];
    });
    return () => {
      canvas.save();
      canvas.translate(view.x, view.y);
      canvas.scale(view.scale, view.scale);
      for (const { path, paint } of layers) canvas.drawPath(path, paint);
      canvas.restore();
    };
  }

  mesh({ texture, vertices, uvs, indices }: Scenes.MeshScene): Draw {
    const { kit, canvas } = this;
    const paint = this.paint({ kind: 'bitmap', texture });
    const texels = uvs.map((uv) => uv * texture.size);
    const corners = Array.from(indices);
    return () => {
      const mesh = kit.MakeVertices(kit.VertexMode.Triangles, vertices, texels, null, corners);
      canvas.drawVertices(mesh, kit.BlendMode.Src, paint);
      mesh.delete();
    };
  }

  filters({ sprites, glow }: Scenes.FiltersScene): Draw {
    const { kit, canvas } = this;
    const toPath = this.outlineMaker(sprites);
    const paths = sprites.map(({ outline }) => toPath(outline));
    const paints = sprites.map(({ color }) => this.fill(color));
    const blurred = sprites.map(({ color }) => this.fill(glow ?? color));
    return () => {
      for (let i = 0; i < sprites.length; i++) {
        // A shape of one colour needs only its coverage blurred.
        const blur = kit.MaskFilter.MakeBlur(kit.BlurStyle.Normal, sprites[i].sigma, true);
        blurred[i].setMaskFilter(blur);
        blur.delete();
        this.enter(sprites[i].pose);
        canvas.drawPath(paths[i], blurred[i]);
        if (glow !== null) canvas.drawPath(paths[i], paints[i]);
        canvas.restore();
      }
    };
  }
}
