// Reads a `.cases` file. A case is `=== name` and any options as JSON, ActionScript, and what that
// must give: `//> text` for each line of the trace, and `//= x,y rrggbb [tolerance]; ...` for pixels.
import { readFileSync } from 'node:fs';

export function readCases(file) {
  const [, ...entries] = readFileSync(file, 'utf8').split(/^=== /m);
  return entries.map((entry) => {
    const [, name, options, text] = /^(\w+)(.*)\r?\n([^]*)/.exec(entry);
    const after = (mark) =>
      [...text.matchAll(new RegExp(`^//${mark} ?(.*)`, 'gm'))].map(([, line]) => line);
    const probes = after('=').flatMap((line) => line.split('; '));
    const pixels = probes.map((probe) => {
      const [x, y, color, tolerance = 0] = probe.split(/[, ]/);
      return { x: +x, y: +y, rgb: [...Buffer.from(color, 'hex')], tolerance: +tolerance };
    });
    return { name, options: JSON.parse(options || '{}'), text, traces: after('>'), pixels };
  });
}
