/**
 * The page that outlives the programs. Each program gets a new frame, and with it new globals and
 * its own copy of Twips. The host keeps only what is slow to make and can't be changed: the fonts,
 * and a device with its pipelines.
 */
import { DeviceLender, type DeviceLoan } from './device-lender.js';
import type { Player } from './player.js';
import type { FontFile, Outcome } from './protocol.js';

type PlayerWindow = typeof window & { player?: Player };

export class Host {
  readonly #lender = new DeviceLender();
  #fonts: FontFace[] = [];
  #frame: HTMLIFrameElement | null = null;
  #loan: DeviceLoan | null = null;

  async loadFonts(files: FontFile[]): Promise<void> {
    this.#fonts = await Promise.all(
      files.map(({ family, url, descriptors }) =>
        new FontFace(family, `url("${url}")`, descriptors).load(),
      ),
    );
  }

  /** The running program. */
  get player(): Player {
    const { player } = this.#frame!.contentWindow as PlayerWindow;
    if (!player) throw new Error('The program left its page.');
    return player;
  }

  /** Makes the next program's frame. */
  async open(): Promise<void> {
    const frame = (this.#frame = document.createElement('iframe'));
    // Leaves out dialogs, new windows and downloads.
    frame.sandbox.value = 'allow-scripts allow-same-origin';
    frame.src = '/';
    document.body.append(frame);
    await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));

    const inside = frame.contentWindow as PlayerWindow;
    for (const font of this.#fonts) inside.document.fonts.add(font);
    const adapter = inside.GPUAdapter?.prototype;
    if (!adapter) return;
    // The first request is for Twips's default device. Any later one gets a device of its own.
    const { requestDevice } = adapter;
    adapter.requestDevice = async (descriptor) => {
      adapter.requestDevice = requestDevice;
      this.#loan = await this.#lender.lend(descriptor);
      return this.#loan.device;
    };
  }

  /** Ends the running program and says how it went. */
  async close(): Promise<Outcome> {
    const outcome = this.player.stop();
    const fault = await this.#loan?.end();
    this.#frame!.contentDocument!.fonts.clear();
    this.#frame!.remove();
    this.#frame = this.#loan = null;
    sessionStorage.clear();
    return { ...outcome, failure: outcome.failure ?? (fault ? { message: fault } : undefined) };
  }
}
