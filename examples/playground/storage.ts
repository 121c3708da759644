/** What the playground keeps across a reload. */

const KEYS = { text: 'twips.playground.text', starting: 'twips.playground.starting' };

export function recall(name: keyof typeof KEYS): string | null {
  try {
    return localStorage.getItem(KEYS[name]);
  } catch {
    return null;
  }
}

/** Returns false if the browser refuses, because its storage is full or turned off. */
export function remember(name: keyof typeof KEYS, value: string | null): boolean {
  try {
    if (value === null) localStorage.removeItem(KEYS[name]);
    else localStorage.setItem(KEYS[name], value);
    return true;
  } catch {
    return false;
  }
}
