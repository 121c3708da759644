// Reads a `.cases` file. A case is `=== name`, a frame script, and what it must give: `//> text` for
// each line of the trace, and `//= x,y rrggbb [tolerance]; ...` for pixels.
import { readFileSync } from 'node:fs';

export function readCases(file) {
  const [, ...cases] = readFileSync(file, 'utf8').split(/^=== /m);
  return cases.map((text) => {
    const [, name, source] = /(.*)\r?\n([^]*)/.exec(text);
    const after = (mark) =>
      [...source.matchAll(new RegExp(`^//${mark} (.*)`, 'gm'))].map((m) => m[1]);
    const probes = after('=').flatMap((line) => line.split('; '));
    const pixels = probes.map((probe) => {
      const [x, y, color, tolerance = 0] = probe.split(/[, ]/);
      return { x: +x, y: +y, rgb: [...Buffer.from(color, 'hex')], tolerance: +tolerance };
    });
    return { name, source, traces: after('>'), pixels };
  });
}
