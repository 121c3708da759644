import { Menu, Search } from 'lucide';
import { element, icon } from './dom.js';
import logo from './logo.svg';

const PAGES = [
  ['Gallery', ''],
  ['Playground', 'playground/'],
  ['Editor', 'editor/'],
  ['Manual', 'manual/'],
  ['API', 'api/'],
  ['Benchmark', 'bench/'],
];

/** `<twips-header>`: the bar at the top of every page. `home` marks the page at the site's root. */
class SiteHeader extends HTMLElement {
  connectedCallback(): void {
    const root = new URL(this.hasAttribute('home') ? './' : '../', location.href).href;
    const folder = new URL('./', location.href).href;

    const brand = element(
      'a',
      { href: root, className: 'brand' },
      element('img', { src: logo, alt: '', width: 24, height: 24 }),
      'Twips',
    );
    const links = PAGES.map(([title, path]) =>
      element(
        'a',
        { href: root + path, ariaCurrent: root + path === folder ? 'page' : null },
        title,
      ),
    );
    // It is a menu only on a narrow screen.
    const nav = element('nav', { ariaLabel: 'Site', popover: 'auto' }, ...links);
    const menu = element(
      'button',
      { className: 'more', ariaLabel: 'Pages', popoverTargetElement: nav },
      icon(Menu),
    );

    const openSearch = async (): Promise<void> => (await import('./search.js')).openSearch(root);
    const shortcut = element('kbd', {}, /Mac|iP/.test(navigator.platform) ? '⌘K' : 'Ctrl K');
    const search = element(
      'button',
      { className: 'search', ariaLabel: 'Search', onclick: openSearch },
      icon(Search),
      element('span', {}, 'Search'),
      shortcut,
    );
    addEventListener('keydown', (event) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      void openSearch();
    });

    this.role = 'banner';
    this.replaceChildren(brand, nav, search, menu);
    document.head.append(element('link', { rel: 'icon', href: logo }));
  }
}

customElements.define('twips-header', SiteHeader);
