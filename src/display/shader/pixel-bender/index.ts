import type { Program } from '../program.js';
import { generateWgsl } from './generate.js';
import { parseKernel } from './parse.js';

/** The program for the bytes of a .pbj file. */
export function translateBytecode(bytes: Uint8Array): Program {
  const kernel = parseKernel(bytes);
  const sampled = new Set(
    kernel.instructions.map((instruction) => instruction.kind === 'sample' && instruction.image),
  );
  return {
    language: 'pixelBender',
    code: generateWgsl(kernel),
    metadata: kernel.metadata,
    parameters: kernel.parameters.map(({ name, type, metadata }) => {
      const declared = metadata.get('defaultValue');
      return { name, type, metadata, defaultValue: Array.isArray(declared) ? declared : null };
    }),
    inputs: kernel.images.map((image, index) => ({ ...image, isRequired: sampled.has(index) })),
    outputChannels: kernel.output.cells.length,
    explain: (message) =>
      new Error(`The Pixel Bender kernel "${kernel.metadata.get('name')}" failed: ${message}`),
  };
}
