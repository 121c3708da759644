import {
  Bean,
  Blend,
  Box,
  Circle,
  Code,
  Focus,
  Hand,
  Maximize,
  Minus,
  MousePointer2,
  Pencil,
  Pentagon,
  PenTool,
  Plus,
  Slash,
  Spline,
  Square,
  type IconNode,
} from 'lucide';
import type { PointerInput } from '../canvas/pointer-input.js';
import type { Viewport } from '../canvas/viewport.js';
import { byId, oncePerFrame } from '../dom.js';
import type { Editor, ToolName } from '../model/editor.js';
import type { Command, Commands } from './command.js';

const TOOLS: Record<ToolName, [label: string, icon: IconNode, key: string, hint: string]> = {
  select: [
    'Select',
    MousePointer2,
    'V',
    'Drag to move, scale or turn, and with Alt to copy. Double-click to go deeper.',
  ],
  points: [
    'Points',
    PenTool,
    'A',
    'Drag a point, press the outline to add one, or select one and delete it.',
  ],
  hand: ['Pan', Hand, 'H', 'With any tool, hold Space to pan, and Ctrl while scrolling to zoom.'],
  pencil: ['Pencil', Pencil, 'P', 'Draw freely. The line becomes curves when you let go.'],
  line: ['Line', Slash, 'L', 'Drag out a line. Shift snaps its angle.'],
  curve: ['Curve', Spline, 'C', 'Drag from end to end, then move to bend the curve, and click.'],
  rectangle: ['Rectangle', Square, 'R', 'Shift makes a square, and Alt draws from the centre.'],
  ellipse: ['Ellipse', Circle, 'E', 'Shift makes a circle, and Alt draws from the centre.'],
  polygon: [
    'Polygon',
    Pentagon,
    'G',
    'Click each corner, and then the first again. Shift snaps the angle.',
  ],
  shape: [
    'Shape',
    Bean,
    'S',
    'Click the points of a smooth outline, with Alt for corners. Enter closes it.',
  ],
};

/** Also keeps the hint and the zoom's figure up to date. */
export function viewCommands(editor: Editor, viewport: Viewport, input: PointerInput): Commands {
  const refresh = oncePerFrame(() => {
    byId('hint').textContent = TOOLS[editor.tool][3];
    byId('zoom').textContent = `${Math.round(viewport.zoom * 100)}%`;
  });
  editor.addEventListener('change', refresh);

  const tools = Object.entries(TOOLS).map(([name, [label, icon, key]]): [string, Command] => [
    name,
    {
      label,
      icon,
      keys: [key],
      isOn: () => editor.tool === name,
      run: () => {
        input.cancel();
        editor.setTool(name as ToolName);
        // Enter and Space are now for the tool, and not for its button.
        byId('canvas').focus();
      },
    },
  ]);
  const toggle = (
    isOn: () => boolean,
    set: (state: boolean) => void,
  ): Pick<Command, 'isOn' | 'run'> => ({
    isOn,
    run: () => {
      set(!isOn());
      editor.notify();
    },
  });
  const pane = (id: string): Pick<Command, 'isOn' | 'run'> =>
    toggle(
      () => !byId(id).hidden,
      (isOpen) => (byId(id).hidden = !isOpen),
    );
  const showViews = (trace: boolean, solo: boolean): void => {
    editor.scene.viewTrace(trace);
    editor.scene.viewSolo(solo);
  };
  const escape = (): void => {
    if (input.cancel()) return;
    if (editor.tool === 'select') editor.select([]);
    else editor.setTool('select');
  };

  return {
    ...Object.fromEntries(tools),
    finish: { label: 'Finish', keys: ['Enter'], run: () => viewport.tool?.finish?.() },
    escape: { label: 'Cancel', keys: ['Escape'], run: escape },
    trace: {
      label: 'Dim all but the selected layer',
      icon: Blend,
      keys: ['T'],
      ...toggle(
        () => editor.scene.isInViewTrace,
        (state) => showViews(state, false),
      ),
    },
    solo: {
      label: 'Show only the selected layer',
      icon: Focus,
      keys: ['O'],
      ...toggle(
        () => editor.scene.isInViewSolo,
        (state) => showViews(false, state),
      ),
    },
    code: { label: 'Show the generated code', icon: Code, ...pane('code-pane') },
    tube: { label: 'Show the selection as tubes', icon: Box, ...pane('tube-pane') },
    zoomIn: {
      label: 'Zoom in',
      icon: Plus,
      keys: ['+', '=', 'Mod+=', 'Mod++'],
      run: () => viewport.zoomBy(1.25),
    },
    zoomOut: {
      label: 'Zoom out',
      icon: Minus,
      keys: ['-', 'Mod+-'],
      run: () => viewport.zoomBy(0.8),
    },
    trueSize: { label: 'True size', keys: ['1'], run: () => viewport.zoomBy(1 / viewport.zoom) },
    fit: { label: 'Fit the page', icon: Maximize, keys: ['0', 'Mod+0'], run: () => viewport.fit() },
  };
}
