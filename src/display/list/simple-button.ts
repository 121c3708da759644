import type { Untyped } from '../../lang/index.js';
import type { Event } from '../../platform/events/event.js';
import { MouseEvent } from '../events/mouse-event.js';
import { Node, NODE } from '../tree/node.js';
import type { DisplayObject } from './display-object.js';
import { attach, detach } from './hierarchy.js';
import {
  DEFAULT_ACTION,
  INTERACTION,
  InteractiveObject,
  warnSilent,
} from './interactive-object.js';

type State = 'up' | 'over' | 'down';

/**
 * A button that shows one of three display objects, and takes the mouse by the shape of a fourth.
 * @flash flash.display
 */
export class SimpleButton extends InteractiveObject {
  /** Accepted and unused. */
  trackAsMenu: boolean = false;
  readonly #looks: Record<State, DisplayObject | null>;
  #hitTestState: DisplayObject | null = null;
  #state: State = 'up';

  constructor(
    upState: DisplayObject | null = null,
    overState: DisplayObject | null = null,
    downState: DisplayObject | null = null,
    hitTestState: DisplayObject | null = null,
  ) {
    super();
    this.#looks = { up: upState, over: overState, down: downState };
    this[INTERACTION].isButton = true;
    this[INTERACTION].mouseChildren = this[INTERACTION].tabChildren = false;
    this[INTERACTION].hitAreaIsLocal = true;
    this.#setHitTestState(hitTestState);
    this.#show('up');
  }

  /** What it shows at rest. */
  get upState(): DisplayObject | null {
    return this.#looks.up;
  }
  set upState(value: DisplayObject | null) {
    this.#looks.up = value;
    this.#show(this.#state);
  }

  /** What it shows under the pointer. */
  get overState(): DisplayObject | null {
    return this.#looks.over;
  }
  set overState(value: DisplayObject | null) {
    this.#looks.over = value;
    this.#show(this.#state);
  }

  /** What it shows while pressed. */
  get downState(): DisplayObject | null {
    return this.#looks.down;
  }
  set downState(value: DisplayObject | null) {
    this.#looks.down = value;
    this.#show(this.#state);
  }

  /** The shape, never shown, that takes the mouse. Without one the button does nothing. */
  get hitTestState(): DisplayObject | null {
    return this.#hitTestState;
  }
  set hitTestState(value: DisplayObject | null) {
    this.#setHitTestState(value);
  }

  /** Whether it changes its look and the cursor. Mouse events are sent either way. */
  get enabled(): boolean {
    return this[INTERACTION].isButton;
  }
  set enabled(value: boolean) {
    this[INTERACTION].isButton = !!value;
    if (!value) this.#show('up');
  }

  /** Whether the cursor becomes a hand over it. */
  get useHandCursor(): boolean {
    return this[INTERACTION].useHandCursor;
  }
  set useHandCursor(value: boolean) {
    this[INTERACTION].useHandCursor = !!value;
  }

  /** Always null, and setting it warns: it is for the sounds of a timeline. */
  get soundTransform(): Untyped {
    return null;
  }
  set soundTransform(value: Untyped) {
    warnSilent(value);
  }

  /** @internal */
  override [DEFAULT_ACTION]({ type }: Event): void {
    if (!this[INTERACTION].isButton) return;
    if (type === MouseEvent.MOUSE_DOWN) this.#show('down');
    else if (type === MouseEvent.MOUSE_OUT) this.#show('up');
    else if (type === MouseEvent.MOUSE_OVER || type === MouseEvent.MOUSE_UP) this.#show('over');
  }

  #setHitTestState(value: DisplayObject | null): void {
    this.#hitTestState = value;
    // An empty node, because no hit area at all would let the visible state take the mouse.
    this[INTERACTION].hitArea = value?.[NODE] ?? new Node<DisplayObject>(this);
  }

  #show(state: State): void {
    this.#state = state;
    const [shown] = this[NODE].children;
    const wanted = this.#looks[state]?.[NODE];
    if (shown === wanted) return;
    if (shown) detach(shown);
    if (wanted) attach(this[NODE], wanted, 0);
  }
}
