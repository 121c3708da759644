import MiniSearch from 'minisearch';

/** Where the build puts the entries, from the site's root. */
export const SEARCH_FILE = 'manual/search.json';

/** A section of the manual, or a class or a member in the reference. */
export interface SearchEntry {
  /** Its address, from the site's root. */
  id: string;
  title: string;
  /** The page or the package that it is in. */
  place: string;
  text: string;
}

export interface Found extends SearchEntry {
  /** The words of it that matched, in lower case. */
  terms: string[];
}

/** `beginGradientFill` is found whole, and by each of its words. */
function withParts(word: string): string[] {
  const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
  return [word, ...(parts.length > 1 ? parts : [])].map((each) => each.toLowerCase());
}

export function createSearch(entries: SearchEntry[]): (query: string) => Found[] {
  const index = new MiniSearch<SearchEntry>({
    fields: ['name', 'title', 'text'],
    // A member's own name counts for more than its class's.
    extractField: (entry, field) =>
      field === 'name' ? entry.title.replace(/^\w+\./, '') : entry[field as keyof SearchEntry],
    storeFields: ['title', 'place', 'text'],
    processTerm: withParts,
    searchOptions: {
      processTerm: (word) => word.toLowerCase(),
      boost: { name: 4 },
      combineWith: 'AND',
      prefix: true,
      fuzzy: (word) => (word.length > 4 ? 1 : 0),
    },
  });
  index.addAll(entries);
  return (query) => {
    const name = query.trim().toLowerCase();
    // What has just that name comes first, and then the manual before the many members.
    const boostDocument = (id: string, _: string, stored?: Record<string, unknown>): number => {
      const title = String(stored!.title).toLowerCase();
      return title === name
        ? 20
        : title.endsWith(`.${name}`)
          ? 6
          : id.startsWith('manual/')
            ? 1.6
            : 1;
    };
    return index.search(query, { boostDocument }) as unknown as Found[];
  };
}
