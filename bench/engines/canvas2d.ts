import * as Scenes from '../scenes/scene.js';
import {
  cannotDraw,
  createCanvas,
  type Draw,
  type Engine,
  shared,
  textureCanvas,
} from './engine.js';
import { traceArtwork, traceOutline, tracePolyline } from './pen.js';

type Context = CanvasRenderingContext2D;
const { OUTLINE_COLOR, OUTLINE_WIDTH, TRANSLUCENT } = Scenes;

export async function open(): Promise<Engine> {
  const canvas = createCanvas();
  // Asking for frequent reads keeps the canvas on the CPU.
  const context = canvas.getContext('2d', { willReadFrequently: true, alpha: false })!;
  const background = css(Scenes.BACKGROUND);
  return {
    picture: () => canvas,
    build(scene) {
      const draw = build(context, scene);
      return () => {
        context.resetTransform();
        context.fillStyle = background;
        context.fillRect(0, 0, canvas.width, canvas.height);
        draw();
        // Calls are only recorded until pixels are needed; the main thread then rasterises them.
        context.getImageData(0, 0, 1, 1);
      };
    },
  };
}

function build(context: Context, scene: Scenes.Scene): Draw {
  switch (scene.kind) {
    case 'sprites':
      return sprites(context, scene);
    case 'redraw':
      return redraw(context, scene);
    case 'lines':
      return lines(context, scene);
    case 'artwork':
      return artwork(context, scene);
    case 'mesh':
      return mesh(context, scene);
    case 'filters':
      return filters(context, scene);
    default:
      return cannotDraw(scene);
  }
}

function css(color: number, alpha = 1): string {
  return `rgba(${color >> 16}, ${(color >> 8) & 0xff}, ${color & 0xff}, ${alpha})`;
}

function toPath(outline: Scenes.Outline): Path2D {
  const path = new Path2D();
  traceOutline(path, outline);
  return path;
}

function place(context: Context, { x, y, radians }: Scenes.Pose): void {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  context.setTransform(cos, sin, -sin, cos, x, y);
}

function toStyle(context: Context, paint: Scenes.Paint): Context['fillStyle'] {
  if (paint.kind === 'solid') return css(paint.color);
  if (paint.kind === 'bitmap') return context.createPattern(textureCanvas(paint.texture), null)!;
  const { kind, colors, radius } = paint;
  const gradient =
    kind === 'linear'
      ? context.createLinearGradient(-radius, 0, radius, 0)
      : context.createRadialGradient(0, 0, 0, 0, 0, radius);
  colors.forEach((color, i) => gradient.addColorStop(i / (colors.length - 1), css(color)));
  return gradient;
}

function sprites(
  context: Context,
  { sprites, firstMoving, isScreened }: Scenes.SpritesScene,
): Draw {
  const styleOf = shared((paint: Scenes.Paint) => toStyle(context, paint));
  const styles = sprites.map(({ paint }) => styleOf(paint));
  const paths = sprites.map(({ outline }) => toPath(outline));
  context.strokeStyle = css(OUTLINE_COLOR);
  context.lineWidth = OUTLINE_WIDTH;
  return () => {
    for (let i = 0; i < sprites.length; i++) {
      if (isScreened && i === firstMoving) context.globalCompositeOperation = 'screen';
      place(context, sprites[i].pose);
      context.fillStyle = styles[i];
      context.fill(paths[i]);
      if (sprites[i].isStroked) context.stroke(paths[i]);
    }
    context.globalCompositeOperation = 'source-over';
  };
}

function redraw(context: Context, { shapes }: Scenes.RedrawScene): Draw {
  const styles = shapes.map(({ color }) => css(color, TRANSLUCENT));
  context.strokeStyle = css(OUTLINE_COLOR);
  context.lineWidth = OUTLINE_WIDTH;
  return () => {
    for (let i = 0; i < shapes.length; i++) {
      context.beginPath();
      traceOutline(context, shapes[i].outline);
      context.fillStyle = styles[i];
      context.fill();
      context.stroke();
    }
  };
}

function lines(context: Context, { lines }: Scenes.LinesScene): Draw {
  const styles = lines.map(({ color }) => css(color, TRANSLUCENT));
  return () => {
    for (let i = 0; i < lines.length; i++) {
      const { points, fill } = lines[i];
      context.beginPath();
      tracePolyline(context, points);
      if (fill !== null) {
        context.closePath();
        context.fillStyle = css(fill);
        context.fill('evenodd');
      }
      context.strokeStyle = styles[i];
      context.stroke();
    }
  };
}

function artwork(context: Context, { paths, view }: Scenes.ArtworkScene): Draw {
  const layers = paths.map((source) => {
    const path = new Path2D();
    traceArtwork(path, source);
    const [fill, stroke] = [source.fill, source.stroke].map((c) => (c === null ? null : css(c)));
    return { path, fill, stroke, thickness: source.thickness };
  });
  context.miterLimit = 2;
  return () => {
    context.setTransform(view.scale, 0, 0, view.scale, view.x, view.y);
    for (const { path, fill, stroke, thickness } of layers) {
      if (fill) {
        context.fillStyle = fill;
        context.fill(path, 'evenodd');
      }
      if (stroke) {
        context.strokeStyle = stroke;
        context.lineWidth = thickness;
        context.stroke(path);
      }
    }
  };
}

/** Canvas 2D has no meshes. Each triangle is a pattern fill, enlarged to hide the seams. */
function mesh(context: Context, { texture, vertices, uvs, indices }: Scenes.MeshScene): Draw {
  const pattern = context.createPattern(textureCanvas(texture), 'no-repeat')!;
  const triangles = Array.from({ length: indices.length / 3 }, (_, i) => {
    const corners = Array.from(indices.subarray(3 * i, 3 * i + 3), (index) => 2 * index);
    const [u, v] = [0, 1].map((axis) => corners.map((at) => uvs[at + axis] * texture.size));
    const spread = (ts: number[], t: number): number => t + 0.4 * (t - (ts[0] + ts[1] + ts[2]) / 3);
    const path = new Path2D();
    corners.forEach((_, corner) => path.lineTo(spread(u, u[corner]), spread(v, v[corner])));
    const fromUnit = new DOMMatrix([
      u[1] - u[0],
      v[1] - v[0],
      u[2] - u[0],
      v[2] - v[0],
      u[0],
      v[0],
    ]);
    const { a, b, c, d, e, f } = fromUnit.inverse();
    return { corners, path, a, b, c, d, e, f };
  });
  return () => {
    context.fillStyle = pattern;
    for (const { corners, path, a, b, c, d, e, f } of triangles) {
      const x = vertices[corners[0]];
      const y = vertices[corners[0] + 1];
      const x1 = vertices[corners[1]] - x;
      const y1 = vertices[corners[1] + 1] - y;
      const x2 = vertices[corners[2]] - x;
      const y2 = vertices[corners[2] + 1] - y;
      context.setTransform(
        x1 * a + x2 * b,
        y1 * a + y2 * b,
        x1 * c + x2 * d,
        y1 * c + y2 * d,
        x1 * e + x2 * f + x,
        y1 * e + y2 * f + y,
      );
      context.fill(path);
    }
  };
}

function filters(context: Context, { sprites, glow }: Scenes.FiltersScene): Draw {
  const paths = sprites.map(({ outline }) => toPath(outline));
  const styles = sprites.map(({ color }) => css(color));
  const radii = sprites.map(({ outline }) => Math.SQRT2 * Math.max(...outline.map(Math.abs)));
  return () => {
    for (let i = 0; i < sprites.length; i++) {
      const { pose, sigma } = sprites[i];
      // Without a clip the browser filters a layer as large as the canvas.
      const reach = Math.ceil(radii[i] + 2 * sigma);
      context.save();
      context.beginPath();
      context.rect(Math.round(pose.x) - reach, Math.round(pose.y) - reach, 2 * reach, 2 * reach);
      context.clip();
      place(context, pose);
      if (glow === null) context.filter = `blur(${sigma}px)`;
      else Object.assign(context, { shadowColor: css(glow), shadowBlur: 2 * sigma });
      context.fillStyle = styles[i];
      context.fill(paths[i]);
      context.restore();
    }
  };
}
