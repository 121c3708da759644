/** The open project, and what follows from each change to it: saving, compiling and running. */
import { byId } from '../site/dom.js';
import { compiler } from './compiler/client.js';
import type { Runaway } from './frame/protocol.js';
import { typeScript } from './language/extensions.js';
import { isUnfinished } from './local.js';
import { notify } from './panes/dialogs.js';
import { listFiles, previewAsset } from './panes/file-list.js';
import {
  type Action,
  addTraces,
  clearTraces,
  type ListedProblem,
  listProblems,
} from './panes/output.js';
import { SourceEditor, Viewer } from './panes/source-editor.js';
import type { Problem } from './problem.js';
import { Autosave, type SaveState } from './project/autosave.js';
import {
  isActionScript,
  isScript,
  isSource,
  pathsOf,
  type Project,
  withFiles,
} from './project/project.js';
import { Slot } from './project/store.js';
import { PATIENCE, Runner } from './runner.js';

const TYPING_PAUSE = 500;
/** The patience that a user can ask for. */
const LONG_PATIENCE = 30_000;

const STATE_LABELS = { starting: 'Starting…', running: 'Running', stopped: 'Stopped' };

/** By where they come from, since each kind is renewed at its own time. */
type Problems = Record<'files' | 'build' | 'run' | 'types', ListedProblem[]>;

function describeRunaway(cause: Runaway, patience: number): string {
  if (cause === 'time') return `ran for ${patience / 1000} seconds without a break`;
  return cause === 'timers' ? 'kept starting more timers' : 'no longer answered';
}

export class Workbench {
  readonly runner = new Runner(byId('picture'), {
    onState(state) {
      byId('result').dataset.state = state;
      byId('state').textContent = STATE_LABELS[state];
      byId<HTMLButtonElement>('stop').disabled = state === 'stopped';
    },
    onTraces: addTraces,
    onError: (problem) => this.report({ run: [...this.#problems.run, problem].slice(0, 50) }),
    onEndless: (cause, place, patience) => {
      const message = `Stopped: the program ${describeRunaway(cause, patience)}. Is there an endless loop?`;
      const allow = { label: `Allow ${LONG_PATIENCE / 1000} s`, run: () => this.#runPatiently() };
      const action = cause !== 'timers' && patience < LONG_PATIENCE ? allow : undefined;
      this.report({ run: [{ severity: 'error', message, ...place, action }] });
    },
  });

  readonly #editor = new SourceEditor(
    byId('source'),
    () => this.project.texts,
    (path, text) => this.#keep(withFiles(this.project, { texts: { [path]: text } })),
  );
  readonly ported = new Viewer(byId('typescript'), 'The file as TypeScript');
  /** What the user is offered when the browser will not store the project. */
  readonly #rescue: Action;
  project!: Project;
  /** The file that is open. */
  path = '';
  autosave = new Autosave(new Slot(), () => {});
  #problems: Problems = { files: [], build: [], run: [], types: [] };
  #patience = PATIENCE;
  #timer?: ReturnType<typeof setTimeout>;
  /** Counts builds, so that a slow one cannot replace a later one. */
  #turn = 0;
  #wantsRun = false;

  constructor(rescue: Action) {
    this.#rescue = rescue;
  }

  /** Without a slot, as for an example or a link, it is stored only once it is changed. */
  open(project: Project, slot = new Slot()): void {
    this.project = project;
    const autosave = (this.autosave = new Autosave(
      slot,
      (state) => autosave === this.autosave && this.#showSaveState(state),
    ));
    this.#patience = PATIENCE;
    this.#editor.reset();
    this.runner.clear();
    clearTraces();
    notify('store', '');
    byId('saved').textContent = slot.id ? 'Saved' : '';
    this.#problems = { files: [], build: [], run: [], types: [] };
    this.show(project.main);

    const hasHung = isUnfinished(project);
    const message =
      'Not started: this program did not give the page back last time. Look for an endless loop, then press Run.';
    if (hasHung) this.report({ run: [{ severity: 'warning', message }] });
    void this.#build(!hasHung);
  }

  /** Takes a change to more than the text of the open file. */
  change(project: Project, path = this.path): void {
    this.#keep(project);
    this.show(pathsOf(project).includes(path) ? path : project.main);
  }

  show(path: string): void {
    const { project } = this;
    const isText = path in project.texts;
    this.path = path;
    document.title = `${project.name} · Twips playground`;
    byId<HTMLInputElement>('name').value = project.name;
    byId('path').textContent = path;
    byId('source').hidden = !isText;
    byId('asset').hidden = isText;
    byId<HTMLButtonElement>('make-main').disabled = path === project.main || !isSource(path);
    byId<HTMLButtonElement>('delete-file').disabled = path === project.main;
    listFiles(byId('file-list'), project, path, (picked) => this.show(picked));
    if (isText) this.#editor.open(path);
    else previewAsset(byId('asset'), project, path);
    this.report({});
    void this.showTypeScript();
  }

  run(): void {
    void this.#build(true);
  }

  stop(): void {
    this.#wantsRun = false;
    if (this.#timer !== undefined) void this.#build(false);
    this.runner.stop();
  }

  /** Replaces the problems of the kinds that are given. */
  report(problems: Partial<Problems>): void {
    const all = Object.values(Object.assign(this.#problems, problems)).flat();
    listProblems(all, (problem) => this.#reveal(problem));
    this.#editor.mark(all);
  }

  /** Ports the open file, if that pane is showing. */
  async showTypeScript(): Promise<void> {
    const { project, path } = this;
    if (byId('typescript').hidden) return;
    const text = isActionScript(path)
      ? // What keeps it from being ported is among the problems already.
        await compiler((remote) => remote.portedText(project, path)).catch(() => '')
      : '// An ActionScript file appears here as TypeScript.';
    if (project === this.project && path === this.path && text) this.ported.text = text;
  }

  #runPatiently(): void {
    this.#patience = LONG_PATIENCE;
    this.run();
  }

  #reveal(problem: Problem): void {
    if (!problem.file || !(problem.file in this.project.texts)) return;
    if (problem.file !== this.path) this.show(problem.file);
    this.#editor.reveal(problem);
  }

  #keep(project: Project): void {
    const { main, texts, assets } = this.project;
    this.project = project;
    this.autosave.save(project);
    if (main === project.main && texts === project.texts && assets === project.assets) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#build(byId<HTMLInputElement>('autorun').checked),
      TYPING_PAUSE,
    );
  }

  async #build(wantsRun: boolean): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#wantsRun = wantsRun;
    const turn = ++this.#turn;
    const { project } = this;
    try {
      const build = await compiler((remote) => remote.compile(project));
      if (turn !== this.#turn) return;
      const hasErrors = build.problems.some(({ severity }) => severity === 'error');
      this.report({
        build: build.problems,
        ...(wantsRun && { run: [] }),
        ...(hasErrors && { types: [] }),
      });
      void this.showTypeScript();
      if (hasErrors) return;
      if (this.#wantsRun) {
        clearTraces();
        await this.runner.start(project, build, this.#patience);
      }
      // Type errors stop nothing: the program runs while they are looked for.
      const hasTypes = Object.keys(project.texts).some(isScript);
      const types = hasTypes ? await typeScript((remote) => remote.check(project.texts)) : [];
      if (project.texts === this.project.texts) this.report({ types });
    } catch (error) {
      if (turn === this.#turn)
        this.report({ build: [{ severity: 'error', message: (error as Error).message }] });
    }
  }

  #showSaveState(state: SaveState): void {
    const label = byId('saved');
    if (state instanceof Error) {
      const cause =
        state.name === 'QuotaExceededError'
          ? 'its storage is full'
          : state.message.replace(/\.$/, '');
      label.textContent = 'Not saved';
      notify(
        'store',
        `This browser is not keeping your changes: ${cause}. Download them, or delete a project under Open.`,
        this.#rescue,
      );
    } else if (state === 'saving') label.textContent = 'Saving…';
    else {
      label.textContent = 'Saved';
      notify('store', '');
      if (state === 'forked')
        notify(
          'action',
          'Another tab has changed this project too. Both versions are kept, under Open.',
        );
      // From here on, a reload opens the stored project and not the link that it began as.
      const { id } = this.autosave.slot;
      if (history.state?.id !== id)
        history.replaceState({ id }, '', location.pathname + location.search);
    }
  }
}
