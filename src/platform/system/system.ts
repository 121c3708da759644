import { nonNull, type uint, warnOnce } from '../../lang/index.js';
import { copyText } from './clipboard.js';

interface HeapSizes {
  readonly usedJSHeapSize: number;
  readonly totalJSHeapSize: number;
}

/** Only Chromium tells, and a virtual clock's `performance` has a `memory` with nothing in it. */
function heap(): HeapSizes {
  const { memory } = performance as { memory?: Partial<HeapSizes> };
  return {
    usedJSHeapSize: memory?.usedJSHeapSize ?? 0,
    totalJSHeapSize: memory?.totalJSHeapSize ?? 0,
  };
}

/**
 * Memory and the clipboard. The sizes are those of the JavaScript heap, or 0 where it is hidden.
 * @flash flash.system
 */
export class System {
  /** The bytes in use, up to the most that a `uint` holds. */
  static get totalMemory(): uint {
    return Math.min(heap().usedJSHeapSize, 0xffffffff);
  }

  /** The bytes in use. */
  static get totalMemoryNumber(): number {
    return heap().usedJSHeapSize;
  }

  /** The bytes that are reserved and not in use. */
  static get freeMemory(): number {
    const { totalJSHeapSize, usedJSHeapSize } = heap();
    return totalJSHeapSize - usedJSHeapSize;
  }

  /** The bytes that are reserved. */
  static get privateMemory(): number {
    return heap().totalJSHeapSize;
  }

  /** Always false: loaded text is Unicode. Setting it to true warns. */
  static get useCodePage(): boolean {
    return false;
  }
  static set useCodePage(value: boolean) {
    if (value) warnOnce('System.useCodePage has no effect: loaded text is read as Unicode.');
  }

  /** Puts text on the clipboard. Browsers allow that only in answer to a click or a key. */
  static setClipboard(string: string): void {
    copyText(String(nonNull(string, 'text')));
  }

  /** Does nothing: XML is collected like anything else. */
  static disposeXML(_node: unknown): void {}

  /** Does nothing: the browser chooses when to collect. */
  static pauseForGCIfCollectionImminent(_imminence: number = 0.75): void {}

  /** Does nothing, as in a release player. */
  static gc(): void {}

  /** Does nothing, as in a release player. */
  static pause(): void {}

  /** Does nothing, as in a release player. */
  static resume(): void {}

  /** Only warns: a program cannot close its page. */
  static exit(_code: uint): void {
    warnOnce('System.exit has no effect. Use stage.dispose() to end a program.');
  }
}

/**
 * Only warns: there is no stand-alone player to take the command.
 * @flash flash.system
 */
export function fscommand(command: string, _args: string = ''): void {
  warnOnce(`fscommand("${command}") has no effect.`);
}

/**
 * Does nothing, as in a release player.
 * @flash flash.profiler
 */
export function showRedrawRegions(_on: boolean, _color: uint = 0xff0000): void {}
