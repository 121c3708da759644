import { Matrix, Rectangle } from 'twips';
import { StrokeLayer, type LayerData, type SceneGraph } from 'twips/scene';
import type { Editor } from './editor.js';
import { boundsOf } from './geometry.js';
import { place } from './arrange.js';

/** Adds a whole scene to the drawing as one group in the middle of its page, shrunk to fit. */
export function addArtwork(editor: Editor, art: SceneGraph): void {
  const { scene } = editor;
  const scale = Math.min(scene.width / art.width, scene.height / art.height, 1);
  const page = new Rectangle(0, 0, art.width, art.height);
  const sheet = (name: string, color: number): Partial<LayerData> => ({
    name,
    line: null,
    fill: { type: 'solid', color, alpha: 1 },
    figures: [
      {
        type: 'rectangle',
        points: [
          { x: 0, y: 0 },
          { x: art.width, y: art.height },
        ],
        radius: 0,
      },
    ],
  });
  // Its own page no longer lies behind it, nor hides what lies beyond.
  const bounds = boundsOf(art, [art.root]);
  page.inflate(0.5, 0.5);
  if (bounds && !page.containsRect(bounds))
    art.addStroke(new StrokeLayer({ ...sheet('Clip', 0), mask: 'outline' }));
  if (art.backgroundColor !== 0xffffff) Object.assign(art.root, sheet('', art.backgroundColor));
  art.root.name = art.name;

  const copyInto = (source: number, parent: number): StrokeLayer => {
    const copy = art.getStrokeAt(source)!.clone();
    // Filters ignore their layer's scale.
    for (const filter of [copy.bevel, copy.blur, copy.shadow]) if (filter) filter.blur *= scale;
    for (const filter of [copy.bevel, copy.shadow]) if (filter) filter.distance *= scale;
    const index = scene.addStroke(copy, parent);
    for (const child of art.getChildIndices(source)) copyInto(child, index);
    return copy;
  };
  const group = copyInto(0, 0);
  const [x, y] = [scene.width - art.width * scale, scene.height - art.height * scale].map((room) =>
    Math.round(room / 2),
  );
  place(scene, group, new Matrix(scale, 0, 0, scale, x, y));
  editor.select([group]);
}
