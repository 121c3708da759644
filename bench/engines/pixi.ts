// Strokes keep PixiJS's default mitred joins, which cost it fewer triangles than round ones.
import {
  BlurFilter,
  Container,
  FillGradient,
  type FillInput,
  Graphics,
  Mesh,
  MeshGeometry,
  Texture,
  WebGLRenderer,
  WebGPURenderer,
} from 'pixi.js';
import * as Scenes from '../scenes/scene.js';
import {
  cannotDraw,
  createCanvas,
  type Draw,
  type Engine,
  finishWebGl,
  shared,
  textureCanvas,
} from './engine.js';
import { traceArtwork, traceOutline, tracePolyline } from './pen.js';

const { TRANSLUCENT } = Scenes;
const OUTLINE = { width: Scenes.OUTLINE_WIDTH, color: Scenes.OUTLINE_COLOR };
/** The standard deviation of its five-tap blur at a strength of 1. */
const SIGMA_PER_STRENGTH = 1.29;

export async function open(api: 'webgpu' | 'webgl'): Promise<Engine> {
  const canvas = createCanvas();
  const renderer = api === 'webgl' ? new WebGLRenderer() : new WebGPURenderer();
  await renderer.init({
    canvas,
    width: Scenes.WIDTH,
    height: Scenes.HEIGHT,
    background: Scenes.BACKGROUND,
    antialias: true,
  });
  return {
    picture: () => canvas,
    build(scene) {
      const stage = new Container();
      const update = build(stage, scene);
      return () => {
        update();
        renderer.render(stage);
      };
    },
    finish: () =>
      renderer instanceof WebGLRenderer
        ? finishWebGl(renderer.gl)
        : renderer.gpu.device.queue.onSubmittedWorkDone(),
    close: () => renderer.destroy(),
  };
}

function build(stage: Container, scene: Scenes.Scene): Draw {
  switch (scene.kind) {
    case 'sprites':
      return sprites(stage, scene);
    case 'redraw':
      return redraw(stage, scene);
    case 'lines':
      return lines(stage, scene);
    case 'artwork':
      return artwork(stage, scene);
    case 'mesh':
      return mesh(stage, scene);
    case 'filters':
      return filters(stage, scene);
    default:
      return cannotDraw(scene);
  }
}

function batchedGraphics(): Graphics {
  const graphics = new Graphics();
  // Otherwise each shape of this many vertices is a draw call of its own.
  graphics.context.batchMode = 'batch';
  return graphics;
}

function place(graphics: Container, { x, y, radians }: Scenes.Pose): void {
  graphics.position.set(x, y);
  graphics.rotation = radians;
}

function toFill(paint: Scenes.Paint): FillInput {
  if (paint.kind === 'solid') return paint.color;
  const textureSpace = 'global';
  if (paint.kind === 'bitmap') {
    const texture = Texture.from(textureCanvas(paint.texture));
    texture.source.addressMode = 'repeat';
    return { texture, textureSpace };
  }
  const { kind, colors, radius } = paint;
  const colorStops = colors.map((color, i) => ({ color, offset: i / (colors.length - 1) }));
  const center = { x: 0, y: 0 };
  const geometry =
    kind === 'linear'
      ? { type: kind, start: { x: -radius, y: 0 }, end: { x: radius, y: 0 } }
      : { type: kind, center, innerRadius: 0, outerCenter: center, outerRadius: radius };
  return new FillGradient({ ...geometry, colorStops, textureSpace });
}

function sprites(stage: Container, scene: Scenes.SpritesScene): Draw {
  const { sprites, firstMoving, isScreened } = scene;
  const fillOf = shared(toFill);
  const shapes = sprites.map(({ outline, paint, isStroked, pose }, i) => {
    const graphics = stage.addChild(batchedGraphics());
    if (isScreened && i >= firstMoving) graphics.blendMode = 'screen';
    traceOutline(graphics, outline);
    graphics.fill(fillOf(paint));
    if (isStroked) graphics.stroke(OUTLINE);
    place(graphics, pose);
    return graphics;
  });
  return () => {
    for (let i = firstMoving; i < shapes.length; i++) place(shapes[i], sprites[i].pose);
  };
}

function redraw(stage: Container, { shapes }: Scenes.RedrawScene): Draw {
  const canvases = shapes.map(() => stage.addChild(batchedGraphics()));
  return () => {
    for (let i = 0; i < shapes.length; i++) {
      const graphics = canvases[i].clear();
      traceOutline(graphics, shapes[i].outline);
      graphics.fill({ color: shapes[i].color, alpha: TRANSLUCENT }).stroke(OUTLINE);
    }
  };
}

function lines(stage: Container, { lines }: Scenes.LinesScene): Draw {
  const graphics = stage.addChild(new Graphics());
  return () => {
    graphics.clear();
    for (const { points, color } of lines) {
      tracePolyline(graphics, points);
      graphics.stroke({ width: 1, color, alpha: TRANSLUCENT, pixelLine: true });
    }
  };
}

function artwork(stage: Container, { paths, view }: Scenes.ArtworkScene): Draw {
  // A render group is moved on the GPU, so its triangles are made and uploaded once.
  const picture = stage.addChild(new Container({ isRenderGroup: true }));
  const graphics = picture.addChild(new Graphics());
  for (const path of paths) {
    traceArtwork(graphics.beginPath(), path);
    if (path.fill !== null) graphics.fill(path.fill);
    if (path.stroke === null) continue;
    graphics.stroke({ width: path.thickness, color: path.stroke, miterLimit: 2 });
  }
  return () => {
    picture.position.set(view.x, view.y);
    picture.scale.set(view.scale);
  };
}

function mesh(stage: Container, { texture, vertices, uvs, indices }: Scenes.MeshScene): Draw {
  const geometry = new MeshGeometry({ positions: vertices, uvs, indices });
  stage.addChild(new Mesh({ geometry, texture: Texture.from(textureCanvas(texture)) }));
  return () => geometry.getBuffer('aPosition').update();
}

/** PixiJS itself has no glow, so that is a blurred copy behind the sprite. */
function filters(stage: Container, { sprites, glow }: Scenes.FiltersScene): Draw {
  const blurs = sprites.map(() => new BlurFilter({ quality: 2 }));
  const shapes = sprites.map(({ outline, color }, i) => {
    const group = stage.addChild(new Container());
    for (const fill of glow === null ? [color] : [glow, color]) {
      const graphics = group.addChild(new Graphics());
      traceOutline(graphics, outline);
      graphics.fill(fill);
    }
    group.children[0].filters = [blurs[i]];
    return group;
  });
  return () => {
    for (let i = 0; i < shapes.length; i++) {
      blurs[i].strength = sprites[i].sigma / SIGMA_PER_STRENGTH;
      place(shapes[i], sprites[i].pose);
    }
  };
}
