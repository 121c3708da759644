/** Saving and exporting. */
import { createStage } from 'twips';
import {
  classNameOf,
  generateActionScript,
  generateTypeScript,
  openScene,
  saveSvg,
} from 'twips/scene';
import { download } from './dom.js';
import type { Editor } from './model/editor.js';
import type { Keeper } from './model/keeper.js';
import { toObj, tubesOf } from './model/tubes.js';

function save({ scene }: Editor, extension: string, contents: BlobPart): void {
  download(`${classNameOf(scene.name)}.${extension}`, contents);
}

export function saveSceneFile(keeper: Keeper): void {
  const { editor } = keeper;
  editor.commit();
  save(editor, 'scene.json', editor.text);
  keeper.noteSaved();
}

export function exportSvg(editor: Editor): void {
  save(editor, 'svg', saveSvg(editor.scene));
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
