import { isActionScript, type Project, stemOf } from './project.js';

const ACTIONSCRIPT = `package {
  import flash.display.Sprite;

  [SWF(width="550", height="400", backgroundColor="#1b1740", frameRate="60")]
  public class Main extends Sprite {
    public function Main() {
      graphics.beginFill(0xffd23f);
      graphics.drawCircle(275, 200, 100);
    }
  }
}
`;

const TYPESCRIPT = `import { Sprite } from 'twips';

export const settings = { width: 550, height: 400, backgroundColor: 0x1b1740, frameRate: 60 };

export default class Main extends Sprite {
  constructor() {
    super();
    this.graphics.beginFill(0xffd23f);
    this.graphics.drawCircle(275, 200, 100);
  }
}
`;

export function oneFileProject(name: string, main: string, text: string): Project {
  return { name, main, texts: { [main]: text }, assets: {} };
}

export function newProject(main: 'Main.as' | 'Main.ts'): Project {
  return oneFileProject('Untitled', main, isActionScript(main) ? ACTIONSCRIPT : TYPESCRIPT);
}

/** What a new file starts with. `path` is from its source root. */
export function newFileText(path: string): string {
  if (!isActionScript(path)) return '';
  const header = ['package', path.split('/').slice(0, -1).join('.'), '{'].filter(Boolean).join(' ');
  return `${header}\n  public class ${stemOf(path)} {\n  }\n}\n`;
}
