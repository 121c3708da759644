import logo from './logo.svg';

const PAGES = [
  ['Gallery', ''],
  ['Playground', 'playground/'],
  ['Editor', 'editor/'],
  ['Benchmark', 'bench/'],
];

function link(text: string, href: string): HTMLAnchorElement {
  return Object.assign(document.createElement('a'), { textContent: text, href });
}

/** `<twips-header>`: the bar at the top of every page. */
class SiteHeader extends HTMLElement {
  connectedCallback(): void {
    const folder = location.pathname.replace(/index\.html$/, '');
    const current = PAGES.findLast(([, path]) => folder.endsWith(`/${path}`))![1];
    const root = current ? '../' : './';

    const brand = link('Twips', root);
    brand.className = 'brand';
    brand.prepend(Object.assign(new Image(24, 24), { src: logo, alt: '' }));

    const nav = document.createElement('nav');
    nav.ariaLabel = 'Site';
    for (const [title, path] of PAGES) {
      nav.appendChild(link(title, root + path)).ariaCurrent = path === current ? 'page' : null;
    }
    this.role = 'banner';
    this.replaceChildren(brand, nav);
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'icon', href: logo }),
    );
  }
}

customElements.define('twips-header', SiteHeader);
