/** Starts and stops programs, and keeps the last good picture in the pane. */
import { element } from '../site/dom.js';
import { type Build, type Place, placeIn } from './compiler/build.js';
import type { Report, Runaway, Trace } from './frame/protocol.js';
import { markUnfinished } from './local.js';
import type { Problem } from './problem.js';
import { bytesOf, pathsOf, type Project } from './project/project.js';
import { Sandbox } from './sandbox.js';

export type RunState = 'starting' | 'running' | 'stopped';

interface Listener {
  onState(state: RunState): void;
  onTraces(traces: Trace[]): void;
  onError(problem: Problem): void;
  /** `place` is where the program was when it had to be stopped. */
  onEndless(cause: Runaway, place: Place, patience: number): void;
}

interface Run {
  project: Project;
  sandbox: Sandbox;
  hasFailed?: boolean;
  isEndless?: boolean;
  isHalted?: boolean;
  /** Of its stage, in CSS pixels. */
  width?: number;
}

/** For how many milliseconds a program may keep the thread, as a rule. */
export const PATIENCE = 2000;
/** How long a halted program's frame is given to hand over its picture. */
const CAPTURE_TIME = 5000;

export class Runner {
  readonly #pane: HTMLElement;
  readonly #listener: Listener;
  readonly #script = import('virtual:frame-script');
  /** The run in the pane, and one that is starting unseen to take its place. */
  #shown?: Run;
  #next?: Run;
  /** The run that the console and the problems are about. */
  #latest?: Run;
  #still?: { png: Blob; image: HTMLImageElement };
  #fills = false;
  /** Counts orders, so that a start which had to wait knows that it has been overtaken. */
  #turn = 0;

  constructor(pane: HTMLElement, listener: Listener) {
    this.#pane = pane;
    this.#listener = listener;
    // A page that hangs never gets to clear its marks. One that is hidden may end without a word.
    let wasHidden = document.hidden;
    const mark = (isLeaving: boolean): void => {
      for (const { project, sandbox, isHalted } of this.#runs)
        if (!isHalted) markUnfinished(project, !isLeaving || sandbox.isStuck(wasHidden));
      wasHidden = document.hidden;
    };
    addEventListener('pagehide', () => mark(true));
    document.addEventListener('visibilitychange', () => mark(document.hidden));
  }

  get #runs(): Run[] {
    return [this.#shown, this.#next].filter((run) => run !== undefined);
  }

  async start(project: Project, build: Build, patience: number): Promise<void> {
    const turn = ++this.#turn;
    this.#listener.onState('starting');
    const { default: script } = await this.#script;
    if (turn !== this.#turn) return;
    this.#end(this.#next);
    markUnfinished(project, true);
    const files = Object.fromEntries(
      pathsOf(project).map((path) => [path, bytesOf(project, path)]),
    );
    const start = { main: project.main, modules: build.modules, files, patience };
    const sandbox = new Sandbox(this.#pane, script, start, (report) =>
      this.#hear(run, report, build, patience),
    );
    const run: Run = { project, sandbox };
    sandbox.frame.className = 'starting';
    sandbox.send({ kind: 'fill', isOn: this.#fills });
    this.#latest = this.#next = run;
  }

  /** Ends the program, and leaves its picture. */
  stop(): void {
    this.#turn++;
    this.#end(this.#next);
    if (this.#shown) void this.#freeze(this.#shown);
    this.#tellState();
  }

  clear(): void {
    this.#turn++;
    for (const run of this.#runs) this.#end(run);
    this.#setStill();
    this.#tellState();
  }

  async capture(): Promise<Blob | undefined> {
    return (await this.#shown?.sandbox.capture()) ?? this.#still?.png;
  }

  fill(isOn: boolean): void {
    this.#fills = isOn;
    for (const { sandbox } of this.#runs) sandbox.send({ kind: 'fill', isOn });
  }

  #hear(run: Run, report: Report, build: Build, patience: number): void {
    const listener = run === this.#latest ? this.#listener : undefined;
    if (report.kind === 'traces') listener?.onTraces(report.traces);
    else if (report.kind === 'error') {
      run.hasFailed = true;
      const message = String(report.message).slice(0, 2000);
      listener?.onError({ severity: 'error', message, ...placeIn(build, String(report.stack)) });
    } else if (report.kind === 'endless' && !run.isHalted) {
      run.hasFailed = run.isEndless = true;
      listener?.onEndless(report.cause, placeIn(build, String(report.stack)), patience);
      void this.#freeze(run);
      this.#tellState();
    } else if (report.kind === 'started' && run === this.#next && !run.isHalted) {
      run.width = Number(report.width);
      if (run.hasFailed && (this.#shown || this.#still)) this.#end(run);
      else this.#show(run);
      this.#tellState();
    }
  }

  #show(run: Run): void {
    this.#end(this.#shown);
    this.#setStill();
    [this.#shown, this.#next] = [run, undefined];
    run.sandbox.frame.className = '';
  }

  async #freeze(run: Run): Promise<void> {
    if (run.isHalted) return;
    run.isHalted = true;
    markUnfinished(run.project, run.isEndless || run.sandbox.isStuck(document.hidden));
    run.sandbox.send({ kind: 'halt' });
    // Even a run that was never shown is asked, so that its last traces arrive before it goes.
    const timeUp = new Promise<undefined>((done) => setTimeout(done, CAPTURE_TIME));
    const png = await Promise.race([run.sandbox.capture(), timeUp]);
    if (png && run === this.#shown) this.#setStill(png, run.width);
    this.#end(run);
  }

  #end(run: Run | undefined): void {
    if (!run) return;
    if (run === this.#shown) this.#shown = undefined;
    if (run === this.#next) this.#next = undefined;
    if (!run.isHalted) markUnfinished(run.project, false);
    run.sandbox.remove();
    // A restart runs the same program, whose mark must outlast the run before it.
    for (const other of this.#runs) if (!other.isHalted) markUnfinished(other.project, true);
  }

  #setStill(png?: Blob, width?: number): void {
    if (this.#still) URL.revokeObjectURL(this.#still.image.src);
    this.#still?.image.remove();
    this.#still = png && {
      png,
      image: element('img', { src: URL.createObjectURL(png), alt: 'The last picture' }),
    };
    this.#still?.image.style.setProperty('--width', `${width}px`);
    if (this.#still) this.#pane.prepend(this.#still.image);
  }

  #tellState(): void {
    const isLive = (run?: Run): boolean => run !== undefined && !run.isHalted;
    this.#listener.onState(
      isLive(this.#next) ? 'starting' : isLive(this.#shown) ? 'running' : 'stopped',
    );
  }
}
