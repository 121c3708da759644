import { warnOnce } from '../../lang/index.js';
import { currentEmbedding } from '../embedding.js';
import { openURL } from './open-url.js';
import { trackLoad } from './pending.js';
import { mapUrl } from './url-map.js';
import { fetchArgumentsOf, type URLRequest } from './url-request.js';

/**
 * Opens a page: in a new window, or in the one named, such as `_self`. Browsers allow a new window
 * only in answer to a click or a key.
 * @flash flash.net
 */
export function navigateToURL(request: URLRequest, window: string | null = null): void {
  const { url, init } = fetchArgumentsOf(request);
  if (init.body) warnOnce('navigateToURL sends no POST data: the page is opened with GET.');
  openURL(url, window || '_blank');
}

/**
 * Sends a request, and ignores what comes of it.
 * @flash flash.net
 */
export function sendToURL(request: URLRequest): void {
  const { url, init } = fetchArgumentsOf(request);
  const { mapUrls } = currentEmbedding();
  const send = async (): Promise<Response> => fetch(mapUrl(url, mapUrls) ?? url, init);
  trackLoad(
    send()
      .then(({ body }) => body?.cancel())
      .catch(() => {}),
  );
}
