/** `twips-player.js`. It has no static import, so that it works with or without `type="module"`. */
const script = document.currentScript as HTMLScriptElement | null;
const url = script ? new URL('element.js', script.src).href : './element.js';

void import(/* @vite-ignore */ url).then(({ TwipsPlayer }) => {
  if (!customElements.get('twips-player')) customElements.define('twips-player', TwipsPlayer);
});

export {};
