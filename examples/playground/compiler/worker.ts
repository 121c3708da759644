/** The compiler has a thread of its own, so that a large project does not hold up typing. */
import { expose } from 'comlink';
import { decodeSource } from 'twips/port';
import { compile } from './compile.js';
import { portedProject, portedText } from './ported-project.js';

function decode(bytes: Uint8Array): { text: string; warnings: string[] } {
  const warnings: string[] = [];
  return { text: decodeSource(bytes, undefined, (message) => warnings.push(message)), warnings };
}

const compiler = { compile, portedText, portedProject, decode };
export type Compiler = typeof compiler;
expose(compiler);
