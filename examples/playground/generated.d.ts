// The modules that plugins/playground.ts generates.

declare module 'virtual:frame-script' {
  /** frame/main.ts with the whole engine, as one classic script. */
  const script: string;
  export default script;
}

declare module 'virtual:actionscript-api' {
  const definitions: import('./language/outline.js').Definition[];
  export default definitions;
}

declare module 'virtual:declaration-files' {
  const files: Record<string, string>;
  export default files;
}
