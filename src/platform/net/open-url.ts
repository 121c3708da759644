import { warnOnce } from '../../lang/index.js';

const PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];

/** Opens a link. One that would run a script is refused, since links come from users' text. */
export function openURL(url: string, target: string): void {
  if (typeof document === 'undefined')
    return warnOnce('There is no page from which to open a link.');
  const { href, protocol } = Object.assign(document.createElement('a'), { href: url });
  if (PROTOCOLS.includes(protocol)) window.open(href, target, 'noopener');
  else warnOnce(`Links open only by ${PROTOCOLS.join(' ')}, so this one did not: ${url}`);
}
