/** Calls `action` at each gesture that could make a browser let sound start, until `signal`. */
export function onGestures(action: () => void, signal?: AbortSignal): void {
  for (const type of ['pointerdown', 'pointerup', 'keydown']) {
    globalThis.document?.addEventListener(type, action, { capture: true, signal });
  }
}
