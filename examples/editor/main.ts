import { PointerInput } from './canvas/pointer-input.js';
import { createThemedStage } from './canvas/themed-stage.js';
import { Viewport } from './canvas/viewport.js';
import { bindCommands } from './commands/command.js';
import { bindClipboard, editCommands } from './commands/edit-commands.js';
import { fileCommands } from './commands/file-commands.js';
import { viewCommands } from './commands/view-commands.js';
import { byId, download, element } from './dom.js';
import { Autosave } from './model/autosave.js';
import { blankScene, Editor } from './model/editor.js';
import { createCodeView } from './panels/code-view.js';
import { createInspector } from './panels/inspector.js';
import { LayerTree } from './panels/layer-tree.js';
import { showNotice } from './panels/notices.js';
import { createStylePane } from './panels/style-pane.js';
import { createTubeView } from './panels/tube-view.js';
import { CurveTool, FigureTool, ShapeTool } from './tools/figures.js';
import { Pencil } from './tools/pencil.js';
import { PointsTool } from './tools/points.js';
import { SelectTool } from './tools/select.js';

addEventListener('error', ({ error }) => error && showNotice(error.message));
addEventListener('unhandledrejection', ({ reason }) => showNotice(reason?.message ?? `${reason}`));

const autosave = new Autosave((message, unreadable) => {
  if (unreadable === undefined) return showNotice(message);
  const onclick = (): void => download('autosave.json', unreadable);
  showNotice(message, element('button', { className: 'button', onclick }, 'Download it'));
});
const editor = new Editor(autosave.load() ?? blankScene());
editor.addEventListener('commit', () => autosave.save(editor.text));

const sceneName = byId<HTMLInputElement>('scene-name');
sceneName.onchange = () => editor.commit(() => (editor.scene.name = sceneName.value));
editor.addEventListener('commit', () => (sceneName.value = editor.scene.name));
sceneName.value = editor.scene.name;

const canvas = byId<HTMLCanvasElement>('canvas');
const viewport = new Viewport(editor, await createThemedStage(canvas, () => editor.notify()));
const input = new PointerInput(canvas, editor, viewport, {
  select: new SelectTool(editor, viewport),
  points: new PointsTool(editor, viewport),
  hand: { cursor: 'grab' },
  pencil: new Pencil(editor, viewport),
  line: new FigureTool(editor, viewport, 'line'),
  curve: new CurveTool(editor, viewport),
  rectangle: new FigureTool(editor, viewport, 'rectangle'),
  ellipse: new FigureTool(editor, viewport, 'ellipse'),
  shape: new ShapeTool(editor, viewport),
});

autosave.follow((scene) => {
  input.cancel();
  editor.replaceScene(scene);
});

bindCommands(editor, {
  ...fileCommands(editor, viewport),
  ...editCommands(editor, input, new LayerTree(editor)),
  ...viewCommands(editor, viewport, input),
});
bindClipboard(editor);
createInspector(editor);
createCodeView(editor);
await Promise.all([createStylePane(editor), createTubeView(editor)]);
editor.notify();
byId('editor').inert = false;
