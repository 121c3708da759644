import { ArrowDown, ArrowUp, FolderPlus, Group, Lock, Redo2, Trash2, Undo2, Ungroup } from 'lucide';
import { Matrix } from 'twips';
import { SceneFileError } from 'twips/scene';
import type { PointerInput } from '../canvas/pointer-input.js';
import { isTyping } from '../dom.js';
import {
  addGroup,
  copySelected,
  movableLayers,
  paste,
  removeSelected,
  restack,
  transformer,
  ungroup,
} from '../model/arrange.js';
import type { Editor } from '../model/editor.js';
import { removePoint } from '../model/reshape.js';
import type { Opener } from '../opening.js';
import type { LayerTree } from '../panels/layer-tree.js';
import { showError } from '../panels/notices.js';
import type { Command, Commands } from './command.js';

const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

/** Deletes the selected control point if there is one, and otherwise the selected layers. */
function deleteSelection(editor: Editor): void {
  const { scene } = editor;
  if (editor.tool === 'points' && scene.selectedPoint >= 0) {
    removePoint(scene.stroke, scene.selectedPoint);
    scene.selectedPoint = -1;
    if (scene.stroke.controlPoints.length > 0 || scene.hasChildren(scene.selectedIndex)) return;
  }
  removeSelected(editor);
}

export function editCommands(editor: Editor, input: PointerInput, tree: LayerTree): Commands {
  /** A command that makes one step of the history out of a change to the selection. */
  const edit = (details: Omit<Command, 'run'>, change: () => void): Command => ({
    isEnabled: () => editor.selection.length > 0,
    ...details,
    run: () => input.isDragging || editor.commit(change),
  });
  const travel = (offset: -1 | 1): Pick<Command, 'run' | 'isEnabled'> => ({
    isEnabled: () => editor.canTravel(offset),
    run: () => input.cancel() || editor.travel(offset),
  });
  const nudges = Object.entries(DIRECTIONS).flatMap(([name, [dx, dy]]) =>
    [1, 10].map((pixels) => {
      const details = { label: 'Nudge', keys: [`${pixels > 1 ? 'Shift+' : ''}Arrow${name}`] };
      const matrix = new Matrix(1, 0, 0, 1, dx * pixels, dy * pixels);
      return [`nudge${name}${pixels}`, edit(details, () => transformer(editor)({ matrix }))];
    }),
  );
  const hasGroup = (): boolean => editor.selection.some(({ typeName }) => typeName === 'Sprite');

  return {
    undo: { label: 'Undo', icon: Undo2, keys: ['Mod+Z'], ...travel(-1) },
    redo: { label: 'Redo', icon: Redo2, keys: ['Mod+Shift+Z', 'Mod+Y'], ...travel(1) },
    selectAll: {
      label: 'Select all',
      keys: ['Mod+A'],
      run: () => {
        editor.setTool('select');
        editor.select(
          editor.scene
            .getChildIndices(0)
            .map((i) => editor.scene.getStrokeAt(i)!)
            .filter(({ mask }) => !mask),
        );
      },
    },
    rename: { label: 'Rename', keys: ['F2'], run: () => tree.rename() },
    addLayer: edit({ label: 'Add a layer', icon: FolderPlus, isEnabled: () => true }, () =>
      addGroup(editor, []),
    ),
    group: edit({ label: 'Group', icon: Group, keys: ['Mod+G'] }, () =>
      addGroup(editor, movableLayers(editor)),
    ),
    ungroup: edit(
      { label: 'Ungroup', icon: Ungroup, keys: ['Mod+Shift+G'], isEnabled: hasGroup },
      () => ungroup(editor),
    ),
    forward: edit({ label: 'Bring forward', icon: ArrowUp, keys: [']', 'Mod+]'] }, () =>
      restack(editor, 1),
    ),
    backward: edit({ label: 'Send backward', icon: ArrowDown, keys: ['[', 'Mod+['] }, () =>
      restack(editor, -1),
    ),
    toFront: edit({ label: 'Bring to the front', keys: ['}'] }, () => restack(editor, Infinity)),
    toBack: edit({ label: 'Send to the back', keys: ['{'] }, () => restack(editor, -Infinity)),
    duplicate: edit({ label: 'Duplicate', keys: ['Mod+D'] }, () =>
      paste(editor, copySelected(editor)),
    ),
    lock: edit({ label: 'Lock', icon: Lock, keys: ['Mod+Shift+L'] }, () =>
      editor.setLocked(editor.selection, true),
    ),
    delete: edit({ label: 'Delete', icon: Trash2, keys: ['Delete', 'Backspace'] }, () =>
      deleteSelection(editor),
    ),
    ...Object.fromEntries(nudges),
  };
}

/**
 * Cuts, copies and pastes layers as the text of a scene file, so that they pass between tabs.
 * SVG can be pasted too, as text or as a file.
 */
export function bindClipboard(editor: Editor, opener: Opener): void {
  for (const type of ['copy', 'cut'] as const) {
    document.addEventListener(type, (event) => {
      if (isTyping(event) || editor.selection.length === 0) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', copySelected(editor));
      if (type === 'cut') editor.commit(() => removeSelected(editor));
    });
  }
  document.addEventListener('paste', (event) => {
    if (isTyping(event)) return;
    const { clipboardData } = event;
    const text =
      clipboardData?.getData('image/svg+xml') || clipboardData?.getData('text/plain') || '';
    const svg = /^\s*</.test(text)
      ? new File([text], 'Pasted.svg')
      : [...(clipboardData?.files ?? [])].find(({ name }) => /\.svgz?$/i.test(name));
    if (svg) return void opener.import(svg);
    try {
      editor.commit(() => paste(editor, text));
      editor.setTool('select');
    } catch (error) {
      if (!(error instanceof SceneFileError)) throw error;
      showError('action', 'The clipboard holds neither layers nor SVG.');
    }
  });
}
