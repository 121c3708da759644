import {
  Download,
  Ellipsis,
  FilePlus,
  FolderOpen,
  Link,
  Maximize2,
  Play,
  Square,
  Upload,
} from 'lucide';
import { byId, copyOnClick, icon } from '../site/dom.js';
import { connectFileCommands } from './file-commands.js';
import { recall, remember } from './local.js';
import { connectOpening, openAddress } from './opening.js';
import { connectDividers, connectFullScreen, connectMenus } from './panes/layout.js';
import { clearTraces } from './panes/output.js';
import { connectSharing, downloadSources } from './sharing.js';
import { Workbench } from './workbench.js';

const ICONS = { Download, Ellipsis, FilePlus, FolderOpen, Link, Maximize2, Play, Square, Upload };

const bench: Workbench = new Workbench({
  label: 'Download',
  run: () => downloadSources(bench.project),
});

function connectRunControls(): void {
  byId('run').onclick = () => bench.run();
  byId('stop').onclick = () => bench.stop();
  const autorun = byId<HTMLInputElement>('autorun');
  autorun.checked = recall('autorun') !== 'off';
  autorun.onchange = () => {
    remember('autorun', autorun.checked ? 'on' : 'off');
    if (autorun.checked) bench.run();
  };

  const shortcuts: Record<string, () => void> = {
    Enter: () => bench.run(),
    s: () => bench.run(),
    '.': () => bench.stop(),
  };
  const onKey = (event: KeyboardEvent): void => {
    const action = (event.ctrlKey || event.metaKey) && !event.altKey && shortcuts[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  // It captures, to come before the editor's own handling.
  addEventListener('keydown', onKey, true);
}

function connectOutputTabs(): void {
  const tabs = [...document.querySelectorAll<HTMLElement>('[role="tab"]')];
  for (const tab of tabs) {
    tab.onclick = () => {
      for (const each of tabs) {
        each.ariaSelected = String(each === tab);
        byId(each.getAttribute('aria-controls')!).hidden = each !== tab;
      }
      void bench.showTypeScript();
    };
  }
  byId('clear').onclick = clearTraces;
  copyOnClick(byId('copy'), () => bench.ported.text);
}

for (const holder of document.querySelectorAll<HTMLElement>('[data-icon]'))
  holder.prepend(icon(ICONS[holder.dataset.icon as keyof typeof ICONS]));
connectDividers();
connectMenus();
connectFullScreen((isOn) => bench.runner.fill(isOn));
addEventListener('beforeunload', (event) => bench.autosave.isSafe || event.preventDefault());

await openAddress(bench);
connectRunControls();
connectOutputTabs();
connectFileCommands(bench);
connectOpening(bench);
connectSharing(bench);
document.querySelector('main')!.inert = false;
