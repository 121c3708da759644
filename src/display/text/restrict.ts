interface Range {
  readonly first: number;
  readonly last: number;
  readonly allowed: boolean;
}

/** Reads `TextField.restrict`. Of the ranges that hold a character, the last decides. */
function rangesOf(restrict: string): Range[] {
  const ranges = [{ first: 0, last: Infinity, allowed: restrict.startsWith('^') }];
  const codeOf = (written: string): number => [...written].at(-1)!.codePointAt(0)!;
  let allowed = true;
  for (const [, first, last = first] of restrict.matchAll(/\^|(\\?[^])(?:-(\\[^]|[^^]))?/gu)) {
    if (first === undefined) allowed = !allowed;
    else ranges.push({ first: codeOf(first), last: codeOf(last), allowed });
  }
  return ranges;
}

/** What is left of typed text. As in Flash, a letter changes its case if that lets it in. */
export function restricted(text: string, restrict: string | null): string {
  if (restrict === null) return text;
  const ranges = rangesOf(restrict);
  const isAllowed = (character: string): boolean =>
    [...character].every((part) => {
      const code = part.codePointAt(0)!;
      return (
        part === '\r' ||
        ranges.findLast(({ first, last }) => code >= first && code <= last)!.allowed
      );
    });
  return Array.from(
    text,
    (typed) => [typed, typed.toUpperCase(), typed.toLowerCase()].find(isAllowed) ?? '',
  ).join('');
}
