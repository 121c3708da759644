import { byId, element, oncePerFrame } from '../dom.js';
import type { Editor } from '../model/editor.js';
import { DEGREES, Form, PERCENT, whole } from './form.js';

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
    .numbers('Position', { min: -1e6, max: 1e6 }, ['X', 'x'], ['Y', 'y'])
    .numbers(
      'Scale',
      { ...PERCENT, min: -1e5, max: 1e5 },
      ['Scale X', 'scaleX'],
      ['Scale Y', 'scaleY'],
    )
    .slider('Rotation', 'rotation', DEGREES);
  layer.slider('Opacity', 'alpha', PERCENT);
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
