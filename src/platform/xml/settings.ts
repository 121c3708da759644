import type { int } from '../../lang/index.js';

/** How XML is read and written; see the static properties of `XML`. */
export interface XMLSettings {
  ignoreComments: boolean;
  ignoreProcessingInstructions: boolean;
  ignoreWhitespace: boolean;
  prettyIndent: int;
  prettyPrinting: boolean;
}

export function defaultSettings(): XMLSettings {
  return {
    ignoreComments: true,
    ignoreProcessingInstructions: true,
    ignoreWhitespace: true,
    prettyIndent: 2,
    prettyPrinting: true,
  };
}

export const settings: XMLSettings = /* @__PURE__ */ defaultSettings();
