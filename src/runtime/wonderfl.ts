/**
 * The global of the wonderfl site. Its settings chose when the site took a program's thumbnail, and
 * mean nothing here.
 * @flash toplevel
 */
export class Wonderfl {
  /** Accepted and ignored. */
  static capture_delay(seconds: number): void {
    void seconds;
  }

  /** Accepted and ignored. */
  static disable_capture(): void {}

  /** Writes to the console. */
  static log(...values: unknown[]): void {
    console.log(...values);
  }
}
