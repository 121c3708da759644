import type { LayerMask, StrokeLayer } from 'twips/scene';
import { byId, element, oncePerFrame } from '../dom.js';
import { resize, setMask, sizeOf } from '../model/arrange.js';
import type { Editor } from '../model/editor.js';
import { DEGREES, Form, PERCENT, whole, type Accessor } from './form.js';

// prettier-ignore
const BLEND_MODES = {
  normal: 'Normal', layer: 'Normal, as one picture', multiply: 'Multiply', screen: 'Screen', darken: 'Darken',
  lighten: 'Lighten', difference: 'Difference', overlay: 'Overlay', hardlight: 'Hard light', add: 'Add',
};
const MASKS = {
  none: 'Not a mask',
  outline: 'By its outline',
  alpha: 'By its opacity',
  luminance: 'By its brightness',
};

function titleOf({ tool, isDrawing, selection }: Editor): string {
  if (isDrawing) return tool === 'pencil' ? 'New strokes' : `New ${tool}s`;
  return selection.length > 1 ? `${selection.length} layers` : (selection[0]?.name ?? 'Page');
}

/** The settings above the style: the pencil's, the selected layer's, or else the page's. */
export function createInspector(editor: Editor): void {
  const form = new Form(editor, () => [editor]);
  form
    .within(({ tool }) => tool === 'pencil' && editor)
    .slider('Smoothness', 'smoothness', { min: 0.5, max: 12, step: 0.5, unit: 'px' });

  form
    .within(({ isDrawing, selection, scene }) => !isDrawing && selection.length === 0 && scene)
    .numbers('Size', { min: 1, max: 8191 }, ['Width', whole('width')], ['Height', whole('height')])
    .color('Background', 'backgroundColor');

  const layer = form.within(
    ({ isDrawing, selection }) => !isDrawing && selection.length === 1 && selection[0],
  );
  layer
    .within(({ transform }) => transform)
    .numbers('Position', { min: -1e6, max: 1e6 }, ['X', 'x'], ['Y', 'y']);
  const side = (key: 'width' | 'height'): Accessor<StrokeLayer, number> => ({
    get: (target) => sizeOf(editor.scene, target)[key],
    set: (_, length) => resize(editor, key, length),
  });
  layer.numbers(
    'Size',
    { min: 0.1, max: 1e5 },
    ['Width', side('width')],
    ['Height', side('height')],
  );
  layer
    .within(({ transform }) => transform)
    .numbers(
      'Scale',
      { ...PERCENT, min: -1e5, max: 1e5 },
      ['Scale X', 'scaleX'],
      ['Scale Y', 'scaleY'],
    )
    .slider('Rotation', 'rotation', DEGREES);
  layer.slider('Opacity', 'alpha', PERCENT).menu('Blend', 'blendMode', BLEND_MODES);
  layer
    .within((target) => target !== editor.scene.root && target)
    .menu<LayerMask | 'none'>(
      'Mask',
      {
        get: ({ mask }) => mask ?? 'none',
        set: (target, kind) => setMask(editor.scene, target, kind === 'none' ? null : kind),
      },
      MASKS,
    );
  layer
    .within(({ figures }) => figures.find((figure) => figure.type === 'rectangle'))
    .slider('Corners', 'radius', { min: 0, max: 200, unit: 'px' });

  const title = element('h2');
  byId('properties').append(title, form.element);
  const refresh = oncePerFrame(() => {
    title.textContent = titleOf(editor);
    form.refresh();
  });
  editor.addEventListener('change', refresh);
}
