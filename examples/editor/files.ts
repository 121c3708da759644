/** Opening, saving and exporting. */
import { createStage } from 'twips';
import {
  classNameOf,
  generateActionScript,
  generateTypeScript,
  openScene,
  SceneFileError,
} from 'twips/scene';
import { download } from './dom.js';
import type { Editor } from './model/editor.js';
import { toObj, tubesOf } from './model/tubes.js';
import { showNotice } from './panels/notices.js';

/** Opens a file in place of the scene. One that cannot be read leaves the scene as it was. */
export async function openFile(editor: Editor, file: File): Promise<void> {
  try {
    editor.replaceScene(openScene(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    if (!(error instanceof SceneFileError)) throw error;
    showNotice(`${file.name} was not opened: ${error.message}`);
  }
}

function save({ scene }: Editor, extension: string, contents: BlobPart): void {
  download(`${classNameOf(scene.name)}.${extension}`, contents);
}

export function saveSceneFile(editor: Editor): void {
  editor.commit();
  save(editor, 'scene.json', editor.text);
}

export function exportTypeScript(editor: Editor): void {
  save(editor, 'ts', generateTypeScript(editor.scene));
}

export function exportActionScript(editor: Editor): void {
  save(editor, 'as', generateActionScript(editor.scene));
}

export function exportObj(editor: Editor): void {
  save(editor, 'obj', toObj(tubesOf(editor)));
}

/** Draws a fresh copy of the scene, which has no zoom, controls or trace view, on a stage of its own. */
export async function exportPng(editor: Editor, pixelRatio: number): Promise<void> {
  const { view, width, height, backgroundColor } = openScene(editor.text);
  const canvas = document.createElement('canvas');
  const stage = await createStage({
    canvas,
    width,
    height,
    backgroundColor,
    pixelRatio,
    autoStart: false,
  });
  try {
    stage.addChild(view);
    stage.render();
    const png = await new Promise<Blob | null>((done) => canvas.toBlob(done));
    if (!png) throw new Error('The browser could not make a PNG of this size.');
    save(editor, 'png', png);
  } finally {
    stage.dispose();
  }
}
