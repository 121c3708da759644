import { element } from '../site/dom.js';
import frameHtml from './frame/frame.html?raw';
import type { Order, Report, Start } from './frame/protocol.js';

const PING_INTERVAL = 250;
/** How much longer than its patience a frame may stay silent. */
const GRACE = 8000;
/** On a busy machine, a frame's own process takes its time to start. That is no program's fault. */
const START_TIME = 60_000;
/** A program that is left after such a silence is taken to have hung. */
const STUCK = 1500;

/**
 * The page's side of one run. Without `allow-same-origin` the frame has an origin of its own, so a
 * program reaches neither the site's storage nor this page. Its reports are not to be trusted.
 */
export class Sandbox {
  readonly frame = element('iframe', {
    title: 'The running program',
    allow: 'autoplay; fullscreen',
  });
  readonly #port: MessagePort;
  readonly #pinger: ReturnType<typeof setInterval>;
  #unanswered = 0;
  /** The program does not run before its frame has been heard from. */
  #heardAt?: number;
  #awaitingPicture: ((png?: Blob) => void)[] = [];

  constructor(parent: Element, script: string, start: Start, onReport: (report: Report) => void) {
    const { frame } = this;
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    frame.setAttribute('sandbox', 'allow-scripts allow-downloads');
    frame.srcdoc = frameHtml;
    frame.onload = () => {
      frame.onload = null;
      frame.contentWindow!.postMessage(script, '*');
      frame.contentWindow!.postMessage(start, '*', [port2]);
    };
    parent.append(frame);

    let allowed = START_TIME;
    port1.onmessage = ({ data }: MessageEvent<Report>) => {
      allowed = start.patience + GRACE;
      this.#unanswered = 0;
      this.#heardAt = performance.now();
      if (data.kind !== 'picture') return onReport(data);
      this.#awaitingPicture.shift()?.(data.png && new Blob([data.png], { type: 'image/png' }));
    };
    // The watchdog cannot see into the browser's own code, such as a pattern that backtracks. Where
    // the frame has its own process, its silence shows that. Pings are counted, not seconds, so
    // that a machine that has slept accuses no one.
    this.#pinger = setInterval(() => {
      this.send({ kind: 'ping' });
      const limit = Math.ceil(allowed / PING_INTERVAL);
      if (++this.#unanswered === limit) onReport({ kind: 'endless', cause: 'silence', stack: '' });
    }, PING_INTERVAL);
  }

  /** A frame that blocks this thread holds up the pings too. So does a hidden tab, innocently. */
  isStuck(wasHidden: boolean): boolean {
    if (this.#heardAt === undefined) return false;
    const silence = wasHidden
      ? this.#unanswered * PING_INTERVAL
      : performance.now() - this.#heardAt;
    return silence > STUCK;
  }

  send(order: Order): void {
    this.#port.postMessage(order);
  }

  /** Undefined if there is no stage, or if the frame goes before it has answered. */
  capture(): Promise<Blob | undefined> {
    this.send({ kind: 'capture' });
    return new Promise((done) => this.#awaitingPicture.push(done));
  }

  remove(): void {
    clearInterval(this.#pinger);
    this.#port.close();
    this.frame.remove();
    for (const done of this.#awaitingPicture.splice(0)) done();
  }
}
