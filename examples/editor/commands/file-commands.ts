import { Download, FilePlus2, FolderOpen, History, ImagePlus } from 'lucide';
import { openScene } from 'twips/scene';
import { byId } from '../dom.js';
import example from '../example.json?raw';
import {
  exportActionScript,
  exportObj,
  exportPng,
  exportSvg,
  exportTypeScript,
  saveSceneFile,
} from '../files.js';
import { blankScene } from '../model/editor.js';
import type { Keeper } from '../model/keeper.js';
import { tubeLayers } from '../model/tubes.js';
import type { Opener } from '../opening.js';
import type { Commands } from './command.js';

/** Also takes the files that are chosen, or dropped on the page. */
export function fileCommands(keeper: Keeper, opener: Opener): Commands {
  const { editor } = keeper;
  const [openChooser, importChooser] = (['open', 'import'] as const).map((action) => {
    const chooser = byId<HTMLInputElement>(action === 'open' ? 'file' : 'artwork');
    chooser.onchange = async () => {
      const files = [...chooser.files!];
      chooser.value = '';
      for (const file of files) await opener[action](file);
    };
    return chooser;
  });
  document.ondragover = (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  };
  document.ondrop = async (event) => {
    event.preventDefault();
    for (const file of [...(event.dataTransfer?.files ?? [])]) {
      await (/\.svgz?$/i.test(file.name) ? opener.import(file) : opener.open(file));
    }
  };

  return {
    new: {
      label: 'Start again. This drawing is kept under Recent',
      icon: FilePlus2,
      run: () => opener.start(blankScene(), 'pencil'),
    },
    example: { label: 'Open an example', run: () => opener.start(openScene(example), 'select') },
    open: {
      label: 'Open a scene file or an SVG',
      icon: FolderOpen,
      keys: ['Mod+O'],
      run: () => openChooser.click(),
    },
    import: {
      label: 'Add an SVG to the drawing',
      icon: ImagePlus,
      keys: ['Mod+I'],
      run: () => importChooser.click(),
    },
    recent: { label: 'Drawings that made way for others', icon: History, run: () => {} },
    save: {
      label: 'Save a scene file',
      icon: Download,
      keys: ['Mod+S'],
      run: () => saveSceneFile(keeper),
    },
    exportSvg: { label: 'The page as SVG', run: () => exportSvg(editor) },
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
