import { nonNull, type Untyped, warnOnce } from '../../lang/index.js';

/** Browsers allow this only in answer to a click or a key. */
export function copyText(text: string): void {
  const refused = (): void =>
    warnOnce('The browser did not let the program write to the clipboard.');
  const writing = globalThis.navigator?.clipboard?.writeText(text);
  if (writing) writing.catch(refused);
  else refused();
}

/**
 * The formats of a `Clipboard`.
 * @flash flash.desktop
 */
export class ClipboardFormats {
  static readonly HTML_FORMAT = 'air:html';
  static readonly RICH_TEXT_FORMAT = 'air:rtf';
  static readonly TEXT_FORMAT = 'air:text';
}

let general: Clipboard | undefined;

/**
 * Plain text goes to the system's clipboard. A program reads back only what it has put there.
 * @flash flash.desktop
 */
export class Clipboard {
  readonly #data = new Map<string, unknown>();

  /** The one clipboard. */
  static get generalClipboard(): Clipboard {
    return (general ??= new Clipboard());
  }

  /** The formats that have been set. */
  get formats(): string[] {
    return [...this.#data.keys()];
  }

  /** Keeps data in a format. */
  setData(format: string, data: Untyped, _serializable: boolean = true): boolean {
    this.#data.set(nonNull(format, 'format'), data);
    if (format === ClipboardFormats.TEXT_FORMAT) copyText(String(data));
    return true;
  }

  /** What the program has set, or null. */
  getData(format: string, _transferMode: string = 'originalPreferred'): Untyped {
    if (!this.#data.has(format))
      warnOnce('Clipboard.getData cannot read what other programs copy.');
    return this.#data.get(format) ?? null;
  }

  /** Whether the program has set that format. */
  hasFormat(format: string): boolean {
    return this.#data.has(format);
  }

  /** Forgets one format. */
  clearData(format: string): void {
    this.#data.delete(format);
  }

  /** Forgets every format. */
  clear(): void {
    this.#data.clear();
  }
}
