/** The `; did you mean x?` of an error, if one of the names is near enough to the unknown one. */
export function suggestion(unknown: string, names: Iterable<string>): string {
  let best: string | undefined;
  let limit = Math.min(3, Math.floor((unknown.length + 1) / 4)) + 1;
  if (unknown.length > 100) return '';
  for (const name of names) {
    if (name === unknown || Math.abs(name.length - unknown.length) >= limit) continue;
    const distance = editDistance(unknown.toLowerCase(), name.toLowerCase());
    if (distance < limit) [best, limit] = [name, distance];
  }
  return best ? `; did you mean ${best}?` : '';
}

/** The Damerau-Levenshtein distance, in which two letters that change places count as one edit. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, replaced);
      const isSwapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwapped) row[j] = Math.min(row[j], earlier[j - 2] + 1);
    }
    [earlier, previous] = [previous, row];
  }
  return previous[b.length];
}
