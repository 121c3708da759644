/** Sends requests for files that have moved to where they are now. */

/** From the start of an old address to the folder, or the one file, that has taken its place. */
export type UrlMap = Readonly<Record<string, string>>;

/** An address in full and in its normal form. One that has none, such as `http://`, stays as it is. */
function absolute(url: string): string {
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href).href;
  } catch {
    return url;
  }
}

/** Whether `prefix` starts `url`, and does not stop in the middle of a name. */
function covers(prefix: string, url: string): boolean {
  if (!url.startsWith(prefix)) return false;
  return /[/?=&]$/.test(prefix) || /^($|[/?#])/.test(url.slice(prefix.length));
}

/** Whether a server could take a path to lead upwards, once it has undone the escapes. */
function climbs(path: string): boolean {
  return /(^|[/\\]|%2f|%5c)(\.|%2e){2}/i.test(path);
}

/**
 * Where a request goes by the longest prefix that covers it, or null if none does. Throws if the
 * rest of its address would lead out of the folder.
 */
export function mapUrl(url: string, map: UrlMap = {}): string | null {
  const address = absolute(url);
  const [match] = Object.entries(map)
    .map(([prefix, target]) => ({ prefix: absolute(prefix), target }))
    .filter(({ prefix }) => covers(prefix, address))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  if (!match) return null;
  const rest = address.slice(match.prefix.length).replace(/^\/+/, '');
  const [path] = rest.split(/[?#]/);
  if (climbs(path)) throw new Error(`it leads out of the folder that ${match.prefix} is mapped to`);
  const folder = match.target === '' ? './' : match.target.replace(/\/?$/, '/');
  return (path === '' ? match.target : folder) + rest;
}

/** What to tell someone whose request to another host has failed; '' for any other request. */
export function mappingAdvice(url: string): string {
  const address = absolute(url);
  const prefix = /^https?:\/\/[^?#]*\//.exec(address)?.[0];
  if (!prefix || prefix.startsWith(`${globalThis.location?.origin}/`)) return '';
  // Quoted for a shell, where the address has more in it than is safe there.
  const quote = /^[\w:/.%-]*$/.test(prefix) ? '' : "'";
  const flag = `${quote}${prefix.replaceAll("'", "'\\''")}=DIR${quote}`;
  return (
    `If the file has moved to a folder DIR, use --map-url ${flag}, or ` +
    `"mapUrls": { ${JSON.stringify(prefix)}: "DIR" } in a settings file or in createStage.`
  );
}
