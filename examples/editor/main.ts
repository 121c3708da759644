import { PointerInput } from './canvas/pointer-input.js';
import { createThemedStage } from './canvas/themed-stage.js';
import { Viewport } from './canvas/viewport.js';
import { bindCommands } from './commands/command.js';
import { bindClipboard, editCommands } from './commands/edit-commands.js';
import { fileCommands } from './commands/file-commands.js';
import { viewCommands } from './commands/view-commands.js';
import { byId, download } from './dom.js';
import { saveSceneFile } from './files.js';
import { Autosave } from './model/autosave.js';
import { Keeper } from './model/keeper.js';
import { Shelf } from './model/shelf.js';
import { Opener } from './opening.js';
import { createCodeView } from './panels/code-view.js';
import { createInspector } from './panels/inspector.js';
import { LayerTree } from './panels/layer-tree.js';
import { clearNotice, showError, showNews } from './panels/notices.js';
import { createRecentMenu } from './panels/recent.js';
import { createStylePane } from './panels/style-pane.js';
import { createTubeView } from './panels/tube-view.js';
import { CurveTool, FigureTool, ShapeTool } from './tools/figures.js';
import { Pencil } from './tools/pencil.js';
import { PointsTool } from './tools/points.js';
import { SelectTool } from './tools/select.js';

addEventListener('error', ({ error }) => error && showError('action', error.message));
addEventListener('unhandledrejection', ({ reason }) =>
  showError('action', reason?.message ?? `${reason}`),
);

const autosave = new Autosave((message, unreadable) =>
  showError('damage', message, { 'Download it': () => download('autosave.json', unreadable) }),
);
const shelf = new Shelf();
const keeper = await Keeper.resume(autosave, shelf);
const { editor } = keeper;

// What the last action or file had to say is over once the drawing has changed.
editor.addEventListener('step', () => {
  clearNotice('action');
  clearNotice('file');
});
keeper.addEventListener('change', () => {
  if (!keeper.hasFailed) return clearNotice('storage');
  showError('storage', 'This browser has no room to keep your drawing.', {
    'Save to a file': () => saveSceneFile(keeper),
  });
});
keeper.addEventListener('shelve', () =>
  showNews('action', 'The last drawing is kept under Recent.', {
    Show: () => byId('recent').showPopover(),
  }),
);
addEventListener('beforeunload', (event) => {
  // What is still being typed counts too.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  editor.commit();
  if (!keeper.isSafe) event.preventDefault();
});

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
  polygon: new ShapeTool(editor, viewport, 'Polygon'),
  shape: new ShapeTool(editor, viewport, 'Shape'),
});

keeper.addEventListener('follow', () => input.cancel());
const opener = new Opener(keeper, viewport);

bindCommands(editor, {
  ...fileCommands(keeper, opener),
  ...editCommands(editor, input, new LayerTree(editor)),
  ...viewCommands(editor, viewport, input),
});
bindClipboard(editor, opener);
createRecentMenu(keeper, shelf, (file) => opener.open(file));
createInspector(editor);
createCodeView(editor);
await Promise.all([createStylePane(editor), createTubeView(editor)]);
editor.notify();
byId('editor').inert = false;
