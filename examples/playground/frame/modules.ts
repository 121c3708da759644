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

/**
 * Afterwards the frame takes no other script, by `eval`, `import` or a tag. One that had not been
 * through the compiler would have no watchdog in its loops.
 */
export async function installModules(
  provided: Record<string, object>,
  compiled: Record<string, string>,
): Promise<void> {
  Object.defineProperty(window, PROVIDED, { value: provided });
  const shims = Object.entries(provided).map(([name, exports]) => [name, shimOf(name, exports)]);
  const imports: Record<string, string> = {};
  for (const [name, code] of [...shims, ...Object.entries(compiled)]) {
    const named = `${code}\n//# sourceURL=${name.replaceAll("'", '%27')}`;
    imports[name] =
      `data:text/javascript;charset=utf-8,${encodeURIComponent(named.replace(/\p{Cs}/gu, '\ufffd'))}`;
  }
  add('script', { type: 'importmap', text: JSON.stringify({ imports }) });
  await Promise.all(
    Object.values(imports).map(
      // A module that fails here fails again when it is imported, with its reason.
      (href) =>
        new Promise((done) =>
          add('link', { rel: 'modulepreload', href, onload: done, onerror: done }),
        ),
    ),
  );
  add('meta', {
    httpEquiv: 'Content-Security-Policy',
    content: "script-src 'none'; worker-src blob:",
  });
}
