/**
 * `TextField` with formats, `htmlText` and an input field. Type a new headline,
 * or follow the link. The browser shapes the glyphs, at the size at which they
 * are seen.
 */
import {
  Event,
  Sprite,
  TextEvent,
  TextField,
  TextFieldAutoSize,
  TextFieldType,
  TextFormat,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfaf3e3,
  frameRate: 60,
};

const STORY = `
  <p align="justify">A <b>twip</b> is a twentieth of a point. Flash borrowed
  the word for a twentieth of a <i>pixel</i>, and kept every coordinate as a
  whole number of them. That is why an <font face="_typewriter">x</font> of
  0.07 reads back as 0.05.</p><br>
  <li>Lines wrap, align and justify.</li>
  <li>Formats go <font color="#2a9d8f" size="+5">by range</font>.</li>
  <li>Links <font color="#e8452c"><a href="event:turn"><u>send
  events</u></a></font>.</li>`;

export default class Text extends Sprite {
  constructor() {
    super();
    const headline = this.createField(
      44,
      34,
      new TextFormat('_serif', 64, 0x1f1d24, true),
    );
    headline.autoSize = TextFieldAutoSize.LEFT;

    const story = this.createField(
      48,
      132,
      new TextFormat('_serif', 19, 0x3a3640),
    );
    Object.assign(story, {
      width: 360,
      height: 250,
      wordWrap: true,
      multiline: true,
    });
    story.defaultTextFormat = Object.assign(new TextFormat(), { leading: 4 });
    story.condenseWhite = true;
    story.htmlText = STORY;

    const stamp = this.createField(
      452,
      196,
      new TextFormat('_sans', 8, 0xffffff, true),
    );
    Object.assign(stamp, {
      background: true,
      backgroundColor: 0x2a9d8f,
      scaleX: 4,
      scaleY: 4,
      rotation: -12,
    });
    stamp.autoSize = TextFieldAutoSize.LEFT;
    stamp.text = 'Sharp\nat any\nscale';
    story.addEventListener(TextEvent.LINK, () => (stamp.rotation *= -1));

    const input = this.createField(
      50,
      404,
      new TextFormat('_sans', 22, 0x1f1d24),
    );
    Object.assign(input, {
      width: 540,
      height: 30,
      background: true,
      border: true,
      borderColor: 0xb9ad97,
    });
    input.type = TextFieldType.INPUT;
    input.maxChars = 20;
    input.text = 'Twenty to a pixel';

    const echo = (): void => {
      headline.text = input.text;
      headline.setTextFormat(
        new TextFormat(null, null, 0xe8452c, null, true),
        input.text.lastIndexOf(' ') + 1,
        input.length,
      );
    };
    input.addEventListener(Event.CHANGE, echo);
    echo();
  }

  private createField(
    x: number,
    y: number,
    defaultTextFormat: TextFormat,
  ): TextField {
    return Object.assign(this.addChild(new TextField()), {
      x,
      y,
      defaultTextFormat,
    });
  }
}
