/** How far a font's lines reach above and below the baseline, in ems. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
}

/** How such files begin: version 1.0, "true" or "OTTO". */
const SIGNATURES = [0x00010000, 0x74727565, 0x4f54544f];

/**
 * The metrics that Flash's compiler took from a TrueType or OpenType file: those meant for Windows.
 * A browser picks others, and not the same on every system. Null for any other kind of file.
 */
export function readFontMetrics(file: ArrayBuffer): FontMetrics | null {
  const view = new DataView(file);
  if (!SIGNATURES.includes(view.getUint32(0))) return null;
  const tables = new Map<string, number>();
  for (let record = 12; record < 12 + 16 * view.getUint16(4); record += 16) {
    tables.set(String.fromCharCode(...new Uint8Array(file, record, 4)), view.getUint32(record + 8));
  }
  const [head, os2] = [tables.get('head'), tables.get('OS/2')];
  if (!head || !os2) return null;
  const unitsPerEm = view.getUint16(head + 18);
  const [ascent, descent] = [74, 76].map((at) => Math.abs(view.getInt16(os2 + at)) / unitsPerEm);
  return ascent + descent > 0 ? { ascent, descent } : null;
}
