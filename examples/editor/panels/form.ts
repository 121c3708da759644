import type { Ink } from 'twips/scene';
import { cssColor, element } from '../dom.js';
import type { Editor } from '../model/editor.js';

type KeysOf<S, V> = { [K in keyof S]: S[K] extends V ? K : never }[keyof S];

/** How a control reads its value from one target, and writes it to each. */
export interface Accessor<S, V> {
  get(target: S): V;
  set(target: S, value: V): void;
}

type Field<S, V> = KeysOf<S, V> | Accessor<S, V>;

export interface Range {
  min: number;
  max: number;
  step?: number;
  /** What the value is multiplied by to be shown: 100 for a percentage. */
  factor?: number;
  unit?: string;
}

export const PERCENT: Range = { min: 0, max: 100, factor: 100, unit: '%' };
export const DEGREES: Range = { min: -180, max: 180, unit: '°' };

/**
 * Controls that show the last of some objects and edit them all. A control previews while it is
 * dragged, and commits when let go. The form is hidden while it has no targets.
 */
export class Form<S> {
  readonly element: HTMLElement;
  readonly #refreshers: ((target: S) => void)[] = [];
  readonly #inner: { refresh(): void }[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly targets: () => S[],
    className = 'form',
  ) {
    this.element = element('div', { className });
  }

  refresh(): void {
    const target = this.targets().at(-1);
    this.element.hidden = target === undefined;
    if (target === undefined) return;
    for (const refresher of this.#refreshers) refresher(target);
    for (const inner of this.#inner) inner.refresh();
  }

  /** Adds a form for a part of each target, and returns that form. */
  within<T>(pick: (target: S) => T | null | undefined | false, className?: string): Form<T> {
    const parts = (): T[] => this.targets().flatMap((target) => pick(target) || []);
    const form = new Form(this.editor, parts, className);
    this.#inner.push(form);
    this.element.append(form.element);
    return form;
  }

  /** A slider, with a field for exact values. */
  slider(label: string, field: Field<S, number>, range: Range): this {
    return this.#row(
      label,
      this.#numeric('range', label, field, range),
      this.#numberBox(label, field, range),
    );
  }

  /** Fields for numbers, side by side. */
  numbers(label: string, range: Range, ...fields: [name: string, field: Field<S, number>][]): this {
    return this.#row(label, ...fields.map(([name, field]) => this.#numberBox(name, field, range)));
  }

  color(label: string, field: Field<S, number>): this {
    return this.#row(label, this.#colorWell(label, field));
  }

  /** A colour and its opacity. */
  ink(this: Form<S & Ink>, label: string): Form<S> {
    const form = this as unknown as Form<Ink>;
    const opacity = `${label} opacity`;
    const controls = [
      form.#numeric('range', opacity, 'alpha', PERCENT),
      form.#numberBox(opacity, 'alpha', PERCENT),
    ];
    return form.#row(label, form.#colorWell(label, 'color'), ...controls) as unknown as Form<S>;
  }

  /** A row of colours that take one click. */
  swatches(field: Field<S, number>, colors: Record<string, number>): this {
    const buttons = Object.entries(colors).map(([name, color]) => {
      const button = this.#option(field, color, {
        className: 'swatch',
        title: name,
        ariaLabel: name,
      });
      button.style.background = cssColor(color);
      return button;
    });
    this.element.append(element('div', { className: 'swatches' }, ...buttons));
    return this;
  }

  /** One of a few words. Without a label it takes the whole row. */
  choice<V extends string>(label: string, field: Field<S, V>, values: V[]): this {
    const buttons = values.map((value) => this.#option(field, value, { textContent: value }));
    const group = element(
      'div',
      { className: 'segmented', role: 'group', ariaLabel: label || null },
      ...buttons,
    );
    if (label) return this.#row(label, group);
    this.element.append(group);
    return this;
  }

  /** One of many words, each with what to call it. */
  menu<V extends string>(label: string, field: Field<S, V>, captions: Record<V, string>): this {
    const options = Object.entries<string>(captions).map(([value, caption]) =>
      element('option', { value }, caption),
    );
    const select = element('select', { ariaLabel: label }, ...options);
    select.onchange = () => {
      this.editor.commit(() => this.#write(field, select.value as V));
      select.blur();
    };
    this.#refreshers.push((target) => (select.value = accessorOf(field).get(target)));
    return this.#row(label, select);
  }

  toggle(label: string, field: Field<S, boolean>, className = 'toggle'): this {
    const input = element('input', { type: 'checkbox', role: 'switch', ariaLabel: label });
    input.onchange = () => this.editor.commit(() => this.#write(field, input.checked));
    this.#refreshers.push((target) => (input.checked = accessorOf(field).get(target)));
    this.element.append(element('label', { className }, label, input));
    return this;
  }

  /** Adds a button that does `action` to every target. */
  action(
    button: HTMLButtonElement,
    action: (target: S) => void,
    isEnabled: (target: S) => boolean,
  ): this {
    button.onclick = () =>
      this.editor.commit(() => this.targets().filter(isEnabled).forEach(action));
    this.#refreshers.push((target) => (button.disabled = !isEnabled(target)));
    this.element.append(button);
    return this;
  }

  #write<V>(field: Field<S, V>, value: V): void {
    for (const target of this.targets()) accessorOf(field).set(target, value);
  }

  #row(label: string, ...controls: HTMLElement[]): this {
    this.element.append(
      element('div', { className: 'row' }, element('span', {}, label), ...controls),
    );
    return this;
  }

  #option<V>(
    field: Field<S, V>,
    value: V,
    properties: Partial<HTMLButtonElement>,
  ): HTMLButtonElement {
    const button = element('button', properties);
    button.onclick = () => this.editor.commit(() => this.#write(field, value));
    this.#refreshers.push(
      (target) => (button.ariaPressed = String(accessorOf(field).get(target) === value)),
    );
    return button;
  }

  #colorWell(label: string, field: Field<S, number>): HTMLElement {
    const input = element('input', { type: 'color', ariaLabel: label });
    input.oninput = () =>
      this.editor.preview(() => this.#write(field, parseInt(input.value.slice(1), 16)));
    input.onchange = () => this.editor.commit();
    this.#refreshers.push((target) => (input.value = cssColor(accessorOf(field).get(target))));
    return input;
  }

  #numberBox(label: string, field: Field<S, number>, range: Range): HTMLElement {
    const unit = element('span', {}, range.unit ?? label[0]);
    return element(
      'label',
      { className: 'number' },
      this.#numeric('number', label, field, range),
      unit,
    );
  }

  #numeric(
    type: 'range' | 'number',
    label: string,
    field: Field<S, number>,
    range: Range,
  ): HTMLElement {
    const { min, max, step = 1, factor = 1 } = range;
    const input = element('input', {
      type,
      ariaLabel: label,
      min: `${min}`,
      max: `${max}`,
      step: `${step}`,
    });
    let isBeingTyped = false;
    input.oninput = () => {
      isBeingTyped = type === 'number';
      const value = Math.min(Math.max(input.valueAsNumber, min), max);
      if (!Number.isNaN(value)) this.editor.preview(() => this.#write(field, value / factor));
    };
    input.onchange = input.onblur = () => {
      isBeingTyped = false;
      this.editor.commit();
      this.editor.notify();
    };
    this.#refreshers.push((target) => {
      if (!isBeingTyped) input.value = `${+(accessorOf(field).get(target) * factor).toFixed(2)}`;
    });
    return input;
  }
}

function accessorOf<S, V>(field: Field<S, V>): Accessor<S, V> {
  if (typeof field === 'object') return field;
  return {
    get: (target) => target[field] as V,
    set: (target, value) => void ((target[field] as V) = value),
  };
}

/** For a toggle that gives a target a setting, or takes it away. */
export function presence<S, K extends keyof S>(key: K, initial: S[K]): Accessor<S, boolean> {
  return {
    get: (target) => target[key] !== null,
    set: (target, isOn) =>
      void (target[key] = (isOn ? (target[key] ?? structuredClone(initial)) : null) as S[K]),
  };
}

/** For a number that must be whole, whatever is typed. */
export function whole<S>(key: KeysOf<S, number>): Accessor<S, number> {
  const { get, set } = accessorOf<S, number>(key);
  return { get, set: (target, value) => set(target, Math.round(value)) };
}
