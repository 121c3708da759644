/** Makes compiled modules importable, with no request to any server. */

const PROVIDED = 'twipsPlaygroundModules';

/** A module that gives out the members of an object that this script already has. */
function shimOf(name: string, exports: object): string {
  const lines = Object.keys(exports).map(
    (key, i) => `const e${i} = m.${key}; export { e${i} as ${key} };`,
  );
  return `const m = ${PROVIDED}[${JSON.stringify(name)}];\n${lines.join('\n')}`;
}

function add<K extends 'script' | 'link' | 'meta'>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
): HTMLElement {
  return document.head.appendChild(Object.assign(document.createElement(tag), properties));
}

/** A script that had not been through the compiler would have no watchdog in its loops. */
function refuseOtherScripts(): void {
  const content = "script-src 'none'; worker-src blob:";
  add('meta', { httpEquiv: 'Content-Security-Policy', content });
}

/**
 * Imports `main`. From before its first line runs, the frame takes no further script, by `eval`,
 * `import` or a tag.
 */
export async function importProgram(
  main: string,
  provided: Record<string, object>,
  compiled: Record<string, string>,
): Promise<{ program: unknown }> {
  Object.defineProperty(window, PROVIDED, { value: { ...provided, refuseOtherScripts } });
  const modules = {
    ...Object.fromEntries(Object.entries(provided).map(([name, all]) => [name, shimOf(name, all)])),
    ...compiled,
    // A module runs only once all that its importer needs has been fetched.
    'playground:lock': `${PROVIDED}.refuseOtherScripts();`,
    'playground:root': `import 'playground:lock'; export * as program from ${JSON.stringify(main)};`,
  };
  const imports: Record<string, string> = {};
  for (const [name, code] of Object.entries(modules)) {
    // Half of a surrogate pair cannot be put in an address.
    const named = `${code}\n//# sourceURL=${name.replaceAll("'", '%27')}`.replace(
      /\p{Cs}/gu,
      '\ufffd',
    );
    imports[name] = `data:text/javascript;charset=utf-8,${encodeURIComponent(named)}`;
  }
  add('script', { type: 'importmap', text: JSON.stringify({ imports }) });
  // This is for those that only `import()` leads to. One that fails says why when it is imported.
  const preload = (name: string): Promise<unknown> =>
    new Promise((done) =>
      add('link', { rel: 'modulepreload', href: imports[name], onload: done, onerror: done }),
    );
  await Promise.all(Object.keys(compiled).map(preload));
  return import(/* @vite-ignore */ imports['playground:root']);
}
