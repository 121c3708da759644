import { Download, FilePlus2, FolderOpen } from 'lucide';
import { openScene } from 'twips/scene';
import type { Viewport } from '../canvas/viewport.js';
import { byId } from '../dom.js';
import example from '../example.json?raw';
import {
  exportActionScript,
  exportObj,
  exportPng,
  exportTypeScript,
  openFile,
  saveSceneFile,
} from '../files.js';
import { blankScene, type Editor } from '../model/editor.js';
import { tubeLayers } from '../model/tubes.js';
import type { Commands } from './command.js';

/** Also opens the files that are chosen or dropped on the page. */
export function fileCommands(editor: Editor, viewport: Viewport): Commands {
  const chooser = byId<HTMLInputElement>('file');
  const open = async (file?: File): Promise<void> => {
    if (file) await openFile(editor, file).then(() => viewport.fit());
    chooser.value = '';
  };
  chooser.onchange = () => open(chooser.files?.[0]);
  document.ondragover = (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  };
  document.ondrop = (event) => {
    event.preventDefault();
    return open(event.dataTransfer?.files[0]);
  };

  const start = (scene: Editor['scene'], tool: Editor['tool']): void => {
    editor.replaceScene(scene);
    editor.setTool(tool);
    viewport.fit();
  };
  return {
    new: {
      label: 'Start again; this can be undone',
      icon: FilePlus2,
      run: () => start(blankScene(), 'pencil'),
    },
    example: { label: 'Open an example', run: () => start(openScene(example), 'select') },
    open: {
      label: 'Open a scene file',
      icon: FolderOpen,
      keys: ['Mod+O'],
      run: () => chooser.click(),
    },
    save: {
      label: 'Save a scene file',
      icon: Download,
      keys: ['Mod+S'],
      run: () => saveSceneFile(editor),
    },
    exportTypeScript: { label: 'A TypeScript class', run: () => exportTypeScript(editor) },
    exportActionScript: { label: 'An ActionScript 3 class', run: () => exportActionScript(editor) },
    exportPng: { label: 'The page as a picture', run: () => exportPng(editor, 1) },
    exportLargePng: { label: 'The page at twice its size', run: () => exportPng(editor, 2) },
    exportObj: {
      label: 'The selection as tubes',
      isEnabled: () => tubeLayers(editor).length > 0,
      run: () => exportObj(editor),
    },
  };
}
