import { basename, dirname } from 'node:path';
import { programName } from '../render/program-kind.js';

/** Some file systems take `Star` and `star` for one name. */
function key(name: string): string {
  return name.normalize().toLowerCase();
}

function folderName(file: string): string {
  return basename(dirname(file));
}

/** Ever longer ways to name a program: `star`, `shapes-star`, `star.ts`, `shapes-star.ts`. */
const NAMINGS: ((file: string) => string)[] = [
  programName,
  (file) => `${folderName(file)}-${programName(file)}`,
  (file) => basename(file),
  (file) => `${folderName(file)}-${basename(file)}`,
];

/** A name for each file's output, which is its own name unless another file has that too. */
export function outputNames(files: string[]): string[] {
  const namesakes = new Map<string, string[]>();
  for (const file of files) {
    const name = key(programName(file));
    namesakes.set(name, [...(namesakes.get(name) ?? []), file]);
  }
  const taken = new Set([...namesakes].flatMap(([name, group]) => (group[1] ? [] : name)));

  return files.map((file) => {
    const group = namesakes.get(key(programName(file)))!;
    if (group.length === 1) return programName(file);
    const naming = NAMINGS.find(
      (name) => new Set(group.map((member) => key(name(member)))).size === group.length,
    );
    const base = (naming ?? programName)(file);
    let name = base;
    for (let n = 2; taken.has(key(name)); n++) name = `${base}-${n}`;
    taken.add(key(name));
    return name;
  });
}
