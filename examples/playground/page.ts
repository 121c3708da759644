import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from 'sucrase';
import { decodeSource, formatTypeScript, type PortedModule, Project } from 'twips/port';
import { createEditor, markProblems, type Problem, setText, showProblem } from './editors.js';
import { FRAME_QUERY, type Report, type Start } from './messages.js';
import { recall, remember } from './storage.js';

const FILE = 'Main.as';
const TYPING_PAUSE = 500;
const MAX_TRACES = 1000;

const examples = import.meta.glob<string>('../gallery/programs/*.as', {
  query: '?raw',
  import: 'default',
});

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Dropped images by name, as URLs, for `[Embed]` and for library bitmaps. */
const images = new Map<string, string>();
const source = createEditor(element('source'), 'ActionScript', onEdit);
const typescript = createEditor(element('typescript'), 'TypeScript');
let problems: Problem[] = [];
let traces: string[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
let current: { ported: PortedModule; frame?: HTMLIFrameElement } | undefined;

function addProblems(...added: Problem[]): void {
  problems.push(...added);
  markProblems(source, problems);
  const items = problems.map((problem) => {
    const item = Object.assign(document.createElement('li'), { className: problem.severity });
    const button = item.appendChild(document.createElement('button'));
    button.textContent = (problem.line ? `Line ${problem.line}: ` : '') + problem.message;
    button.onclick = () => problem.line && showProblem(source, problem);
    return item;
  });
  element('problems').replaceChildren(...items);
}

function showTraces(lines: string[]): void {
  const pane = element('traces');
  traces = lines.slice(-MAX_TRACES);
  pane.textContent = traces.join('\n');
  pane.scrollTop = pane.scrollHeight;
}

function portText(text: string, forRunning: boolean): PortedModule {
  const imageAt = (path: string): string | undefined => images.get(path.replace(/.*\//, ''));
  const host = { exists: (path: string) => imageAt(path) !== undefined, read: () => text };
  return new Project(host, forRunning ? { assetUrl: (path) => imageAt(path)! } : {}).port(FILE);
}

/** Ports the text and shows the result. With `start`, it also runs it, in a new frame. */
async function refresh(start = true): Promise<void> {
  clearTimeout(timer);
  const text = source.state.doc.toString();
  const ported = portText(text, true);
  const run: typeof current = (current = { ported });
  problems = [];
  addProblems(...ported.diagnostics);
  showTraces([]);
  if (start && !problems.some(({ severity }) => severity === 'error')) {
    run.frame = Object.assign(document.createElement('iframe'), {
      src: FRAME_QUERY,
      title: 'The running program',
    });
  }
  element('picture').replaceChildren(run.frame ?? '');

  const { code } = ported.assets.length > 0 ? portText(text, false) : ported;
  const formatted = code === undefined ? '' : await formatTypeScript(code);
  if (current === run) setText(typescript, formatted);
}

function onEdit(): void {
  if (!remember('text', source.state.doc.toString()))
    document.title = 'Twips playground (not saved)';
  clearTimeout(timer);
  timer = setTimeout(refresh, TYPING_PAUSE);
}

/** The line of the ActionScript that a line of the TypeScript comes from. */
function sourceLine({ map }: PortedModule, line: number): number | undefined {
  let found: number | undefined;
  eachMapping(new TraceMap(map!), ({ generatedLine, originalLine }) => {
    if (generatedLine === line) found ??= originalLine ?? undefined;
  });
  return found;
}

function onReport({ source: sender, data }: MessageEvent<Report>): void {
  if (!current?.frame || sender !== current.frame.contentWindow) return;
  if (data.kind === 'ready') {
    const options = { disableESTransforms: true, keepUnusedImports: true };
    const { code } = transform(current.ported.code!, {
      transforms: ['typescript', 'imports'],
      ...options,
    });
    // A program that never returns takes this page with it, and must not start again on reload.
    remember('starting', 'yes');
    current.frame.contentWindow!.postMessage({ code } satisfies Start, location.origin);
  } else if (data.kind === 'running') remember('starting', null);
  else if (data.kind === 'traces') showTraces([...traces, ...data.lines]);
  else if (!problems.some(({ message }) => message === data.message) && problems.length < 50) {
    addProblems({
      severity: 'error',
      message: data.message,
      line: data.line && sourceLine(current.ported, data.line),
    });
  }
}

async function openFiles(files: File[]): Promise<void> {
  const notes: Problem[] = [];
  const scripts = files.filter((file) => !file.type.startsWith('image/'));
  for (const file of files)
    if (!scripts.includes(file)) images.set(file.name, URL.createObjectURL(file));
  const note = (severity: Problem['severity'], file: File, message: string): void =>
    void notes.push({ severity, message: `${file.name}: ${message}` });
  for (const file of scripts.slice(1))
    note('warning', file, 'left out, as the playground holds one file');
  for (const file of scripts.slice(0, 1)) {
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      setText(
        source,
        decodeSource(bytes, undefined, (message) => note('warning', file, message)),
      );
    } catch (error) {
      note('error', file, (error as Error).message);
    }
  }
  void refresh();
  addProblems(...notes);
}

function connectControls(): void {
  const [menu, picker] = [
    element<HTMLSelectElement>('examples'),
    element<HTMLInputElement>('files'),
  ];
  for (const path of Object.keys(examples)) menu.add(new Option(path.replace(/.*\//, ''), path));
  menu.onchange = async () => {
    setText(source, await examples[menu.value]());
    menu.value = '';
    await refresh();
  };
  element('open').onclick = () => picker.click();
  picker.onchange = () => openFiles([...picker.files!]).then(() => (picker.value = ''));
  element('restart').onclick = () => refresh();
  element('copy').onclick = () => navigator.clipboard.writeText(typescript.state.doc.toString());

  // These capture, to come before the editor's own handling.
  const take = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      take(event);
      void refresh();
    },
    true,
  );
  addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && take(event),
    true,
  );
  addEventListener(
    'drop',
    (event) => {
      if (!event.dataTransfer?.files.length) return;
      take(event);
      void openFiles([...event.dataTransfer.files]);
    },
    true,
  );
  addEventListener('message', onReport);
  addEventListener('pagehide', () => remember('starting', null));
}

export async function openPage(): Promise<void> {
  document.querySelector('main')!.hidden = false;
  connectControls();
  const hasHung = recall('starting') !== null;
  setText(source, recall('text') ?? (await examples['../gallery/programs/Sunflower.as']()));
  void refresh(!hasHung);
  const message =
    'The last run never finished starting. Look for an endless loop, then press Restart.';
  if (hasHung) addProblems({ severity: 'warning', message });
}
