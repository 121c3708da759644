/** The dividers between panes, the menus, and the picture that fills the screen. */
import { byId } from '../../site/dom.js';
import { recall, remember } from '../local.js';

const KEY_STEP = 2;

/**
 * Each divider sets a custom property, named by its `data-share`, to the percentage of its parent
 * that lies before it.
 */
export function connectDividers(): void {
  const shares = new URLSearchParams(recall('layout'));
  for (const divider of document.querySelectorAll<HTMLElement>('[role="separator"]')) {
    const name = divider.dataset.share!;
    const parent = divider.parentElement!;
    const isUpright = divider.ariaOrientation === 'vertical';
    const initial = Number(divider.ariaValueNow);
    const set = (share: number): void => {
      share = Math.min(Math.max(share, Number(divider.ariaValueMin)), Number(divider.ariaValueMax));
      parent.style.setProperty(`--${name}`, `${share}%`);
      divider.ariaValueNow = share.toFixed(1);
      shares.set(name, divider.ariaValueNow);
    };
    const keep = (): void => remember('layout', String(shares));
    set(Number(shares.get(name)) || initial);

    divider.onpointerdown = (event) => {
      event.preventDefault();
      divider.setPointerCapture(event.pointerId);
      document.body.classList.add('resizing');
    };
    divider.onpointermove = ({ pointerId, clientX, clientY }) => {
      if (!divider.hasPointerCapture(pointerId)) return;
      const { left, top, width, height } = parent.getBoundingClientRect();
      set(100 * (isUpright ? (clientX - left) / width : (clientY - top) / height));
    };
    divider.onlostpointercapture = () => {
      document.body.classList.remove('resizing');
      keep();
    };
    divider.ondblclick = () => {
      set(initial);
      keep();
    };
    divider.onkeydown = (event) => {
      const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
      if (!direction) return;
      event.preventDefault();
      set(Number(divider.ariaValueNow) + direction * KEY_STEP);
      keep();
    };
  }
}

/** Opens each menu below its button, and closes it when something in it is chosen. */
export function connectMenus(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>('[popovertarget].opens-menu')) {
    const menu = button.popoverTargetElement as HTMLElement;
    menu.addEventListener('beforetoggle', () => {
      const { left, bottom } = button.getBoundingClientRect();
      menu.style.setProperty('--left', `${left}px`);
      menu.style.setProperty('--top', `${bottom + 6}px`);
    });
    menu.addEventListener(
      'click',
      ({ target }) => (target as Element).closest('button, a') && menu.hidePopover(),
    );
    // A click in the program's frame never reaches this page.
    addEventListener('blur', () => menu.togglePopover(false));
  }
}

/** Where the browser gives no full screen, as on an iPhone, the picture fills the window. */
export function connectFullScreen(onChange: (isOn: boolean) => void): void {
  const [pane, button] = [byId('result'), byId('fill')];
  const set = (isOn: boolean): void => {
    pane.classList.toggle('filled', isOn);
    button.ariaPressed = String(isOn);
    onChange(isOn);
  };
  button.onclick = () => {
    const isOn = button.ariaPressed !== 'true';
    set(isOn);
    if (isOn) pane.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) void document.exitFullscreen();
  };
  pane.onfullscreenchange = () => document.fullscreenElement || set(false);
  addEventListener('keydown', ({ key }) => key === 'Escape' && set(false));
}
