/** The script of a built site's page. It is a classic script, so that it runs from a file too. */
import { type BuiltProgram, PROGRAM_FILE } from './built-program.js';
import { noticeElement, noticeOf } from './notice.js';
import { parametersOf } from './settings.js';

export async function showSite(): Promise<void> {
  const main = document.querySelector('main')!;
  const still = main.querySelector('img');
  const canvas = document.createElement('canvas');
  try {
    const url = new URL(PROGRAM_FILE, document.baseURI).href;
    const { startProgram }: BuiltProgram = await import(/* @vite-ignore */ url);
    const parameters = parametersOf(location.search);
    await startProgram({ canvas, parameters, onSize: () => main.replaceChildren(canvas) });
    canvas.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  } catch (error) {
    const notice = await noticeOf(error, still !== null);
    main.replaceChildren(...(still ? [still] : []), noticeElement(notice));
    if (notice.isFault) reportError(error);
  }
}
