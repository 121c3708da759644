/** Bringing scenes and SVG files into the editor. */
import { openScene, openSvg, SceneFileError, type OpenedSvg, type SceneGraph } from 'twips/scene';
import type { Viewport } from './canvas/viewport.js';
import { saveSceneFile } from './files.js';
import { addArtwork } from './model/artwork.js';
import { isBlank, type ToolName } from './model/editor.js';
import type { Keeper } from './model/keeper.js';
import { clearNotice, showError, showSvgNotes } from './panels/notices.js';

/** A scene file begins with a brace, in whatever encoding. An SVG may go by any name. */
function isSvg(name: string, bytes: Uint8Array): boolean {
  const first = bytes.subarray(0, 1000).find((byte) => byte > 0x20 && byte < 0x80);
  return first !== 0x7b && (first === 0x3c || /\.svgz?$/i.test(name));
}

export class Opener {
  constructor(
    private readonly keeper: Keeper,
    private readonly viewport: Viewport,
  ) {}

  /** Puts a scene in the drawing's place, and then calls `done`. It asks first if the drawing cannot be kept. */
  async start(scene: SceneGraph, tool: ToolName, done?: () => void): Promise<void> {
    const { keeper } = this;
    const show = (): void => {
      keeper.editor.setTool(tool);
      this.viewport.fit();
      done?.();
    };
    if (await keeper.replace(scene)) return show();
    showError('action', 'This browser has no room to keep your drawing, so it is still open.', {
      'Save it and go on': () => {
        saveSceneFile(keeper);
        return this.start(scene, tool, done);
      },
      'Discard it': () => {
        keeper.editor.replaceScene(scene);
        show();
      },
    });
  }

  /** Opens a file in place of the drawing. One that cannot be read leaves the drawing as it was. */
  async open(file: File): Promise<void> {
    const opened = await read(file);
    if (opened)
      await this.start(opened.scene, 'select', () => showSvgNotes(file.name, opened.notes));
  }

  /** Adds a file to the drawing. On a blank page that is to open it, at its own size. */
  async import(file: File): Promise<void> {
    const { editor } = this.keeper;
    if (isBlank(editor.scene)) return this.open(file);
    const opened = await read(file);
    if (!opened) return;
    editor.commit(() => addArtwork(editor, opened.scene));
    editor.setTool('select');
    showSvgNotes(file.name, opened.notes);
  }
}

async function read(file: File): Promise<OpenedSvg | null> {
  clearNotice('action');
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    if (isSvg(file.name, bytes)) return openSvg(bytes, file.name.replace(/\.svgz?$/i, ''));
    return { scene: openScene(bytes), notes: [] };
  } catch (error) {
    if (!(error instanceof SceneFileError)) throw error;
    showError('action', `${file.name} was not opened: ${error.message}`);
    return null;
  }
}
