import type { Stage } from 'twips';
import { SceneGraph, StrokeLayer, TabPane, WidgetSprite, type LayerData } from 'twips/scene';
import { colorOf, createThemedStage } from '../canvas/themed-stage.js';
import { byId, oncePerFrame } from '../dom.js';
import type { Editor } from '../model/editor.js';
import { Form } from './form.js';
import { buildFillForm, buildFilterForm, buildLineForm } from './style-forms.js';

const PAGES = ['Line', 'Fill', 'Filters'];
const PAGE_COLOR = 0x6f7685;

/** What the style controls edit: the selection, or else the style of what will be drawn next. */
function styledLayers(editor: Editor): StrokeLayer[] {
  return editor.isDrawing || editor.selection.length === 0 ? [editor.style] : editor.selection;
}

/** A page's widget: a sample of the style, and the HTML controls that come and go with it. */
class StylePage extends WidgetSprite {
  readonly #sample = new SceneGraph();

  constructor(private readonly controls: HTMLElement) {
    super();
    controls.hidden = true;
    this.addChild(this.#sample.view);
  }

  protected override activate(): void {
    this.controls.hidden = false;
  }

  protected override disactivate(): void {
    this.controls.hidden = true;
  }

  show(sample: Partial<LayerData>): void {
    Object.assign(this.#sample.root, new StrokeLayer(sample));
    this.#sample.render();
  }
}

/** The samples for the three pages, within an area of this size. */
function samplesOf(
  {
    line,
    fill,
    bevel,
    blur,
    shadow,
  }: Pick<LayerData, 'line' | 'fill' | 'bevel' | 'blur' | 'shadow'>,
  width: number,
  height: number,
): Partial<LayerData>[] {
  // A gradient's own place is on its layer, and not on the sample.
  if (fill && fill.type !== 'solid') fill = { ...fill, matrix: undefined };
  const at = (x: number, y: number) => ({ x: x * width, y: y * height });
  const wave = [at(0.12, 0.62), at(0.3, -0.1), at(0.42, 1.05), at(0.62, 0.36)];
  const box = [{ type: 'rectangle' as const, radius: 8, points: [at(0.2, 0.24), at(0.8, 0.76)] }];
  const outline = {
    thickness: 1,
    color: PAGE_COLOR,
    alpha: 0.5,
    caps: 'round',
    joints: 'round',
  } as const;
  return [
    {
      line: line && {
        ...line,
        thickness: Math.min(line.thickness, 18),
        gradient: line.gradient && { ...line.gradient, matrix: undefined },
      },
      figures: [
        { type: 'stroke', points: wave },
        { type: 'line', points: [at(0.71, 0.66), at(0.8, 0.36), at(0.89, 0.66)] },
      ],
    },
    { line: outline, fill, figures: box },
    {
      line: null,
      fill: fill ?? { type: 'solid', color: 0xb5d4ff, alpha: 1 },
      bevel,
      blur,
      shadow,
      figures: box,
    },
  ];
}

/** The `TabPane` with the line, fill and filter settings. */
export async function createStylePane(editor: Editor): Promise<void> {
  // A group has no outline of its own, so its line and fill are those of what it holds.
  const outlined = (part: 'line' | 'fill'): StrokeLayer[] => {
    const { scene } = editor;
    const layers = styledLayers(editor);
    if (layers[0] === editor.style) return layers;
    const within = layers.flatMap((layer) =>
      scene.map((inner) => inner, null, scene.indexOf(layer)),
    );
    const drawn = within.filter(
      (layer) =>
        layer.controlPoints.length > 0 &&
        !editor.isLocked(layer) &&
        (!layer.mask || layers.includes(layer)),
    );
    // The last layer is the one that is shown, so it should have something to show.
    return drawn.length > 0 ? drawn.sort((a, b) => Number(!!a[part]) - Number(!!b[part])) : layers;
  };
  const targets = [() => outlined('line'), () => outlined('fill'), () => styledLayers(editor)];
  const forms = targets.map((layers) => new Form(editor, layers));
  [buildLineForm, buildFillForm, buildFilterForm].forEach((build, i) => build(forms[i]));
  const holders = PAGES.map((name) => byId(`${name.toLowerCase()}-page`));
  holders.forEach((holder, i) => holder.append(forms[i].element));

  const canvas = byId<HTMLCanvasElement>('style-tabs');
  let pane: TabPane | undefined;
  let pages: StylePage[] = [];

  const redraw = oncePerFrame(() => {
    if (!pane) return;
    const [{ line }, { fill }, { bevel, blur, shadow }] = targets.map((layers) => layers().at(-1)!);
    const pageHeight = stage.stageHeight - pane.page(PAGES[0]).y;
    const samples = samplesOf({ line, fill, bevel, blur, shadow }, stage.stageWidth, pageHeight);
    pages.forEach((page, i) => page.active && page.show(samples[i]));
    for (const form of forms) form.refresh();
    stage.render();
  });

  const rebuild = (): void => {
    const selected = pane?.selectedPage ?? PAGES[0];
    const colors = PAGES.map(() => PAGE_COLOR);
    pane?.dispose();
    pane = stage.addChild(
      new TabPane(
        'editor',
        colorOf(canvas, 'color'),
        stage.stageWidth,
        stage.stageHeight,
        PAGES,
        colors,
      ),
    );
    pages = PAGES.map((name, i) => pane!.page(name).addChild(new StylePage(holders[i])));
    pane.focusCallback = redraw;
    pane.setFocus(selected);
    redraw();
  };

  const stage: Stage = await createThemedStage(canvas, rebuild);
  editor.addEventListener('change', redraw);
  canvas.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || !pane) return;
    event.stopPropagation();
    pane.setFocus(PAGES.at((pane.pageIndex(pane.selectedPage!) + step) % PAGES.length)!);
  });
}
