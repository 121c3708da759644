import { Sprite, TextField, TextFormat } from '../../display/index.js';
import { blend, isLight } from './colors.js';

export const TAB_HEIGHT = 26;
/** The least room on either side of a label. */
const TAB_MARGIN = 4;
const CORNER_RADIUS = 6;
const LABEL_SIZE = 12;
const SMALLEST_LABEL_SIZE = 4;

export interface TabLook {
  width: number;
  color: number;
  /** The pane's theme colour, which a label takes while its tab is not selected. */
  labelColor: number;
  isSelected: boolean;
  isAtTop: boolean;
}

/** One tab of a `TabPane`: solid while selected, and otherwise a wash of its colour. */
export class Tab extends Sprite {
  readonly #label = new TextField();

  constructor(pageName: string) {
    super();
    this.name = pageName;
    this.buttonMode = true;
    this.mouseChildren = false;
    this.#label.selectable = false;
    this.#label.autoSize = 'left';
    this.#label.text = pageName;
    this.addChild(this.#label);
  }

  draw({ width, color, labelColor, isSelected, isAtTop }: TabLook): void {
    const radius = Math.min(CORNER_RADIUS, width / 2);
    const [above, below] = isAtTop ? [radius, 0] : [0, radius];
    this.graphics.clear();
    this.graphics.beginFill(color, isSelected ? 1 : 0.16);
    this.graphics.drawRoundRectComplex(0, 0, width, TAB_HEIGHT, above, above, below, below);
    this.graphics.endFill();

    const label = this.#label;
    const onSolid = isLight(color) ? blend(color, 0x000000, 0.85) : 0xffffff;
    for (let size = LABEL_SIZE; size >= SMALLEST_LABEL_SIZE; size--) {
      label.setTextFormat(new TextFormat('_sans', size, isSelected ? onSolid : labelColor, true));
      if (label.textWidth <= width - 2 * TAB_MARGIN) break;
    }
    label.x = Math.round((width - label.width) / 2);
    label.y = Math.round((TAB_HEIGHT - label.height) / 2);
  }
}
