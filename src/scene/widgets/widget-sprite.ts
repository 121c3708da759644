import { Sprite } from '../../display/index.js';

interface Owner {
  widgets: Set<WidgetSprite>;
  active: boolean;
}

/** Only owners that have widgets or are inactive are kept. */
const owners = new Map<string, Owner>();

/**
 * A sprite that can be switched on and off together with the other widgets of its owner. A subclass
 * adds its listeners in `activate`, and removes them in `disactivate`.
 */
export class WidgetSprite extends Sprite {
  #owner: string | null = null;
  #active = false;

  /** Sets the state of the widgets that are registered to `owner`, now or later. */
  static setOwnerActive(owner: string, state: boolean): void {
    const widgets = owners.get(owner)?.widgets ?? new Set();
    keep(owner, { widgets, active: state });
    for (const widget of [...widgets]) widget.active = state;
  }

  /** Joins the widgets of `owner`, in place of any earlier owner's, and takes their state. */
  register(owner: string): void {
    this.#leave();
    const entry = owners.get(owner) ?? { widgets: new Set(), active: true };
    entry.widgets.add(this);
    keep(owner, entry);
    this.#owner = owner;
    this.active = entry.active;
  }

  /** Whether the widget responds to the user. It does not until it is registered or activated. */
  get active(): boolean {
    return this.#active;
  }

  set active(state: boolean) {
    if (state === this.#active) return;
    this.#active = state;
    if (state) this.activate();
    else this.disactivate();
  }

  /** Called when the widget becomes active. */
  protected activate(): void {}

  /** Called when the widget stops being active. */
  protected disactivate(): void {}

  /** Switches the widget off, and takes it from its owner and its parent. */
  dispose(): void {
    this.active = false;
    this.#leave();
    this.graphics.clear();
    this.parent?.removeChild(this);
  }

  #leave(): void {
    if (this.#owner === null) return;
    const entry = owners.get(this.#owner)!;
    entry.widgets.delete(this);
    keep(this.#owner, entry);
    this.#owner = null;
  }
}

function keep(name: string, owner: Owner): void {
  if (owner.widgets.size > 0 || !owner.active) owners.set(name, owner);
  else owners.delete(name);
}

/** Forgets that an owner without widgets was inactive, so that its name can be used afresh. */
export function releaseOwner(name: string): void {
  if (owners.get(name)?.widgets.size === 0) owners.delete(name);
}
