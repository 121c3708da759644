/** The HTML of a built site and of the dev server. */
import { basename } from 'node:path';
import type { BuiltProgram } from '../../embed/built-program.js';
import noticeStyle from '../../embed/notice.css?raw';
import { LIBRARY_PATH } from '../render/library.js';
import { Markup, markup } from '../report/markup.js';
import { PAGE_SCRIPT } from './bundle.js';
import { type PageState, THUMBNAIL_PATH } from './dev-protocol.js';
import devStyle from './dev.css?raw';
import pageStyle from './page.css?raw';

/** Tells a page that `twips build` may replace from one that somebody wrote. */
export const SITE_MARK = '<meta name="generator" content="Twips">';

function page(title: string, styles: string[], body: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${new Markup(SITE_MARK)}
<title>${title}</title>
<style>
${new Markup([pageStyle, ...styles].join('\n'))}</style>
${body}
</html>
`.source;
}

export function builtPage(title: string, still: BuiltProgram['still']): string {
  const picture =
    still &&
    markup`<img src="${still.src}" width="${still.width}" height="${still.height}" alt="${title}">`;
  const body = markup`<link rel="icon" href="${still?.src ?? 'data:,'}">
<main>${picture}<noscript><div class="notice">The program needs JavaScript, which is turned off.</div></noscript></main>
<script src="${PAGE_SCRIPT}"></script>`;
  return page(title, [noticeStyle], body);
}

export function devPage(file: string, state: PageState, hasList: boolean): string {
  const body = markup`<link rel="icon" href="data:,">
<body class="program" data-state="${JSON.stringify(state)}">
<nav>${hasList && markup`<a href="../">All programs</a>`}<b>${basename(file)}</b></nav>
<main></main>
<dialog>
  <form method="dialog"><h1></h1><button aria-label="Close">×</button></form>
  <div class="errors"></div>
  <footer>The page reloads when you save.</footer>
</dialog>
<script type="module">import { showProgram } from '${LIBRARY_PATH}dev.js'; await showProgram();</script>`;
  return page(basename(file), [devStyle], body);
}

/** One at a time, so that pictures which are slow to draw leave a connection free for a click. */
const LOAD_THUMBNAILS = new Markup(`
  for (const image of document.querySelectorAll('img')) {
    image.src = image.dataset.src;
    const isDrawn = await image.decode().then(() => true, () => false);
    image.parentElement.classList.add(isDrawn ? 'drawn' : 'failed');
  }`);

export function listPage(folder: string, programs: { name: string; path: string }[]): string {
  const cards = programs.map(({ name, path }) => {
    const url = encodeURIComponent(name);
    return markup`<li><a href="./${url}/">
  <div class="thumbnail"><img data-src="./${url}${THUMBNAIL_PATH}" alt=""></div>
  <b>${name}</b><code>${path}</code>
</a></li>`;
  });
  const body = markup`<link rel="icon" href="data:,">
<body class="list">
<header><h1>${basename(folder)}</h1><p>${programs.length} ${programs.length === 1 ? 'program' : 'programs'}</p></header>
<ul>${cards}</ul>
<script type="module">${LOAD_THUMBNAILS}</script>`;
  return page(`${basename(folder)}: programs`, [devStyle], body);
}
