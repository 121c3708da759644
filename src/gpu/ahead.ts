import type { Gpu } from './gpu.js';

/** Compiles something off the device's queue. */
type Compile = (gpu: Gpu) => Promise<unknown>;

const compilers: Compile[] = [];

/**
 * Names a pipeline that a frame may come to need. Call it only to define a constant that is marked
 * as pure, so that a bundle which does not use the constant compiles nothing for it.
 */
export function mayNeed(compile: Compile): void {
  compilers.push(compile);
}

/** Compiles all that has been named, one at a time. */
export async function compileAhead(gpu: Gpu): Promise<void> {
  for (const compile of compilers) await compile(gpu);
}

/** Without, compiling in the background would only hold up the program's own work. */
export function hasSpareCores(): boolean {
  return navigator.hardwareConcurrency > 2;
}
