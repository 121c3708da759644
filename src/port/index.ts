import { type PortedModule, type PortOptions, Project } from './project.js';

export { decodeSource } from './decode.js';
export { formatTypeScript } from './format.js';
export { Project } from './project.js';
export type { LanguageOptions, Outline, PortedModule, PortOptions, SourceMap } from './project.js';
export { formatDiagnostic } from './source.js';
export type { Diagnostic, SourceHost } from './source.js';

/** Ports one class file or frame script that needs no other file. */
export function port(
  text: string,
  path: string = 'Main.as',
  options: PortOptions = {},
): PortedModule {
  return new Project({ exists: () => false, read: () => text }, options).port(path);
}
