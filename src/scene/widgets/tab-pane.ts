import {
  DisplayObjectContainer,
  MouseEvent,
  Sprite,
  type DisplayObject,
} from '../../display/index.js';
import { Event } from '../../platform/index.js';
import { fromHsb, hueAndSaturation } from './colors.js';
import { Tab, TAB_HEIGHT } from './tab.js';
import { releaseOwner, WidgetSprite } from './widget-sprite.js';

const TAB_GAP = 2;
/** The width of the frame around a page, in the page's colour. */
const BORDER = 2;
/** Turning by the golden angle keeps any number of hues well apart. */
const PALETTE_STEP = 137.5;

interface Page {
  name: string;
  tab: Tab;
  area: Sprite;
}

/**
 * A row of coloured tabs, and for each a page of which one is shown. The widgets on a page, and
 * those registered to the page's name, are active only while it is shown and the pane is active.
 */
export class TabPane extends WidgetSprite {
  /** Called for the page that loses the focus, and then for the page that gets it. */
  focusCallback: ((gotFocus: boolean, pageName: string) => void) | null = null;

  readonly #labelColor: number;
  readonly #width: number;
  readonly #height: number;
  readonly #hasBackground: boolean;
  readonly #isAtTop: boolean;
  /** Kept after a page is removed, so that it comes back in the same colour. */
  readonly #colors = new Map<string, number>();
  readonly #pages: Page[] = [];
  #selected: Page | null = null;

  /**
   * @param owner The name under which the pane is registered; see `WidgetSprite.register`.
   * @param color The colour of the labels of the tabs that are not selected.
   * @param pageColors One for each page. Black, or none, picks a bright colour.
   * @param drawBackground Whether pages have a frame and a tint, or are transparent.
   */
  constructor(
    owner: string,
    color: number,
    width: number,
    height: number,
    pageNames: readonly string[] | null = null,
    pageColors: readonly number[] | null = null,
    drawBackground: boolean = true,
    placeTabsAtTop: boolean = true,
  ) {
    super();
    this.#labelColor = color;
    this.#width = width;
    this.#height = height;
    this.#hasBackground = drawBackground;
    this.#isAtTop = placeTabsAtTop;
    this.addPages(pageNames ?? [], pageColors);
    this.register(owner);
  }

  /**
   * Muted colours for tabs: hues 20 degrees apart, at half brightness, and ten points less
   * saturated than `startColor`. They lie around its hue or, with `useNext`, after it.
   */
  static createGradientArray(
    startColor: number,
    numColors: number,
    useNext: boolean = false,
  ): number[] {
    const [hue, saturation] = hueAndSaturation(startColor);
    const firstStep = useNext ? 1 : -(numColors - 1) / 2;
    return Array.from({ length: numColors }, (_, i) =>
      fromHsb(hue + 20 * (firstStep + i), Math.max(saturation - 0.1, 0), 0.5),
    );
  }

  /** The name of the page that is shown, or null if there are no pages. */
  get selectedPage(): string | null {
    return this.#selected?.name ?? null;
  }

  set selectedPage(pageName: string) {
    this.setFocus(pageName);
  }

  /** Adds pages after the others. If a name is taken, it adds none. */
  addPages(pageNames: readonly string[], pageColors: readonly number[] | null = null): void {
    if (pageColors && pageColors.length !== pageNames.length) {
      throw new RangeError(`There are ${pageNames.length} pages but ${pageColors.length} colours.`);
    }
    this.#checkUnused(pageNames);
    pageNames.forEach((name, i) =>
      this.addPageAt(name, this.#pages.length, pageColors?.[i], false),
    );
    this.#resizeTabs();
  }

  /** Adds a page after the others. A `color` of 0 picks one. */
  addPage(pageName: string, color: number = 0): void {
    this.addPageAt(pageName, this.#pages.length, color);
  }

  /**
   * Adds a page at `index`. The first page to be added gets the focus.
   * @param resize With false, the tabs stay as they are until the pane next changes.
   */
  addPageAt(pageName: string, index: number, color: number = 0, resize: boolean = true): void {
    this.#checkUnused([pageName]);
    if (index !== this.#pages.length) this.#pageAt(index);
    const fromPalette = fromHsb(210 + this.#colors.size * PALETTE_STEP, 0.65, 0.92);
    this.#colors.set(pageName, color || (this.#colors.get(pageName) ?? fromPalette));

    const page = { name: pageName, tab: new Tab(pageName), area: new Sprite() };
    page.tab.addEventListener(MouseEvent.CLICK, () => this.active && this.setFocus(pageName));
    page.area.addEventListener(Event.ADDED, () => this.#updateWidgets(page));
    page.area.x = BORDER;
    page.area.y = BORDER + (this.#isAtTop ? TAB_HEIGHT : 0);
    this.addChild(page.area);
    this.addChild(page.tab);
    this.#pages.splice(index, 0, page);
    if (this.#selected) this.#updateWidgets(page);
    else this.#focus(page);
    if (resize) this.#resizeTabs();
  }

  /** Removes every page, and disposes of the widgets on them. */
  removePages(): void {
    this.#focus(null);
    while (this.#pages.length > 0) this.removePageAt(this.#pages.length - 1);
  }

  /** Removes the page of that name; see `removePageAt`. */
  removePage(pageName: string): void {
    this.removePageAt(this.#pages.indexOf(this.#pageNamed(pageName)));
  }

  /** Removes a page, and disposes of the widgets on it. If it had the focus, a neighbour gets it. */
  removePageAt(index: number): void {
    const page = this.#pageAt(index);
    if (page === this.#selected)
      this.#focus(this.#pages[index + 1] ?? this.#pages[index - 1] ?? null);
    this.#pages.splice(index, 1);
    for (const widget of widgetsIn(page.area)) widget.dispose();
    page.area.removeChildren();
    this.removeChild(page.area);
    this.removeChild(page.tab);
    releaseOwner(page.name);
    this.#resizeTabs();
  }

  /** The area of a page, to which the application adds its display objects. It is not masked. */
  page(pageName: string): Sprite {
    return this.#pageNamed(pageName).area;
  }

  /** The colour of a page. */
  pageColor(pageName: string): number {
    return this.#colors.get(this.#pageNamed(pageName).name)!;
  }

  /** The position of a page among the tabs, or -1. */
  pageIndex(pageName: string): number {
    return this.#pages.findIndex(({ name }) => name === pageName);
  }

  /** Shows a page, and activates its widgets in place of those of the page that was shown. */
  setFocus(pageName: string): void {
    this.#focus(this.#pageNamed(pageName));
  }

  /** Removes every page, and takes the pane from its owner and its parent. */
  override dispose(): void {
    this.focusCallback = null;
    this.removePages();
    super.dispose();
  }

  protected override activate(): void {
    if (this.#selected) this.#updateWidgets(this.#selected);
  }

  protected override disactivate(): void {
    if (this.#selected) this.#updateWidgets(this.#selected);
  }

  #focus(page: Page | null): void {
    const before = this.#selected;
    if (page === before) return;
    this.#selected = page;
    for (const changed of [before, page]) if (changed) this.#updateWidgets(changed);
    this.#resizeTabs();
    if (before) this.focusCallback?.(false, before.name);
    if (page) this.focusCallback?.(true, page.name);
  }

  #updateWidgets(page: Page): void {
    page.area.visible = page === this.#selected;
    const state = page.area.visible && this.active;
    WidgetSprite.setOwnerActive(page.name, state);
    for (const widget of widgetsIn(page.area)) widget.active = state;
  }

  /** Spreads the tabs over the pane's width, on whole pixels, and frames the selected page. */
  #resizeTabs(): void {
    const pageHeight = Math.max(this.#height - TAB_HEIGHT, 0);
    const edge = (i: number): number =>
      Math.round((i * (this.#width + TAB_GAP)) / this.#pages.length);
    this.#pages.forEach((page, i) => {
      page.tab.x = edge(i);
      page.tab.y = this.#isAtTop ? 0 : pageHeight;
      page.tab.draw({
        width: Math.max(edge(i + 1) - edge(i) - TAB_GAP, 1),
        color: this.#colors.get(page.name)!,
        labelColor: this.#labelColor,
        isSelected: page === this.#selected,
        isAtTop: this.#isAtTop,
      });
    });

    const { graphics } = this;
    graphics.clear();
    if (!this.#selected || !this.#hasBackground) return;
    const color = this.#colors.get(this.#selected.name)!;
    const top = this.#isAtTop ? TAB_HEIGHT : 0;
    graphics.beginFill(color, 0.08);
    graphics.drawRect(0, top, this.#width, pageHeight);
    graphics.beginFill(color);
    graphics.drawRect(0, top, this.#width, pageHeight);
    graphics.drawRect(BORDER, top + BORDER, this.#width - 2 * BORDER, pageHeight - 2 * BORDER);
    graphics.endFill();
  }

  #checkUnused(names: readonly string[]): void {
    const taken = names.find((name, i) => this.pageIndex(name) >= 0 || names.indexOf(name) < i);
    if (taken !== undefined) throw new RangeError(`There is a page named "${taken}" already.`);
  }

  #pageNamed(pageName: string): Page {
    const page = this.#pages[this.pageIndex(pageName)];
    if (!page) throw new RangeError(`There is no page named "${pageName}".`);
    return page;
  }

  #pageAt(index: number): Page {
    const page = this.#pages[index];
    if (!page) throw new RangeError(`There is no page ${index} among ${this.#pages.length}.`);
    return page;
  }
}

/** The outermost widgets within `object`. Each of them looks after its own. */
function widgetsIn(object: DisplayObject): WidgetSprite[] {
  if (object instanceof WidgetSprite) return [object];
  if (!(object instanceof DisplayObjectContainer)) return [];
  return Array.from({ length: object.numChildren }, (_, i) => object.getChildAt(i)).flatMap(
    widgetsIn,
  );
}
