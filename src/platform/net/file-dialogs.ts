/** The browser's ways to open and save a file, and what stands in for them where runs must repeat. */
import { numberedError, warnOnce } from '../../lang/index.js';
import { simulatedDevices } from '../embedding.js';

/** Browsers, like Flash, show a dialog only in answer to a click or a key. */
export function requireGesture(): void {
  if (simulatedDevices() || globalThis.navigator?.userActivation?.isActive !== false) return;
  const text =
    'Certain actions, such as those that display a pop-up window, may only be invoked upon user interaction, for example by a mouse click or button press.';
  throw numberedError(Error, 2176, text);
}

/** A stand-in's name is the fragment of its address. Its date is the clock's, so that it repeats. */
async function fetchStandIn(url: string): Promise<File> {
  const name = decodeURIComponent(url.slice(url.indexOf('#') + 1));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The chosen file ${name} cannot be read.`);
  return new File([await response.blob()], name, { lastModified: Date.now() });
}

/** Asks for files. `accept` is as in HTML. Resolves to none if the user cancels. */
export function chooseFiles(accept: string, multiple: boolean): Promise<File[]> {
  const standIns = simulatedDevices();
  if (standIns) return Promise.all((standIns.chosenFiles ?? []).map(fetchStandIn));
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...input.files!]);
    input.click();
  });
}

/** Hands a file to the browser as a download. */
export function saveFile(file: File): void {
  if (simulatedDevices()) return warnOnce(`The program saved ${file.name}, which was not written.`);
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  // Some browsers read the file only after the user has said where it is to go.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
