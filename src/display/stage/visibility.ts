/** Knows whether a canvas is scrolled out of sight or hidden, without measuring it every frame. */
export class Visibility {
  readonly #element: HTMLElement | null;
  readonly #observer: IntersectionObserver | undefined;
  #intersects = true;

  /** `onShown` hears that the canvas has come into sight. */
  constructor(element: HTMLElement | null, onShown: () => void) {
    this.#element = element;
    if (!element) return;
    this.#observer = new IntersectionObserver((entries) => {
      const wasShown = this.#intersects;
      this.#intersects = entries.at(-1)!.isIntersecting;
      if (this.#intersects && !wasShown) onShown();
    });
    this.#observer.observe(element);
  }

  /** A canvas that is in no document is there to be copied from, and always needs its picture. */
  get needsPicture(): boolean {
    return this.#intersects || !this.#element!.isConnected;
  }

  dispose(): void {
    this.#observer?.disconnect();
  }
}
