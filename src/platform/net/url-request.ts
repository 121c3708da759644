import { nonNull, oneOf, type Untyped } from '../../lang/index.js';
import { ByteArray, bytesOf } from '../utils/byte-array.js';
import { URLRequestMethod } from './constants.js';
import { encodeVariables, URLVariables } from './url-variables.js';

/**
 * One HTTP header of a `URLRequest`.
 * @flash flash.net
 */
export class URLRequestHeader {
  name: string;
  value: string;

  constructor(name: string = '', value: string = '') {
    this.name = name;
    this.value = value;
  }
}

/**
 * What to load, and what to send with the request.
 * @flash flash.net
 */
export class URLRequest {
  /** The address, which may be relative to the page. */
  url: string | null;
  /** A string, `URLVariables` or `ByteArray`: the query of a GET, and otherwise the body. */
  data: Untyped = null;
  /** The media type of the body. */
  contentType: string | null = 'application/x-www-form-urlencoded';
  /** More headers. As in Flash, a GET sends none. */
  requestHeaders: URLRequestHeader[] = [];
  /** Kept, to no effect: it names a cached Flash library. */
  digest: string | null = null;
  #method = 'GET';

  constructor(url: string | null = null) {
    this.url = url;
  }

  /** One of `URLRequestMethod`. */
  get method(): string {
    return this.#method;
  }
  set method(value: string) {
    this.#method = oneOf(
      nonNull(value, 'method').toUpperCase(),
      Object.values(URLRequestMethod),
      'method',
    );
  }
}

/** A request as `fetch` takes it. Later changes to the `URLRequest` don't reach it. */
export interface FetchArguments {
  readonly url: string;
  readonly init: RequestInit;
}

export function fetchArgumentsOf(request: URLRequest): FetchArguments {
  const url = String(nonNull(nonNull(request, 'request').url, 'url'));
  const { data, contentType, requestHeaders } = request;
  const body = bodyOf(data);
  // Flash turns a POST with nothing to send into a GET.
  const method = request.method === 'POST' && body.length === 0 ? 'GET' : request.method;
  if (method === 'GET' || method === 'HEAD')
    return { url: withQuery(url, typeof body === 'string' ? body : ''), init: { method } };

  const headers = (requestHeaders ?? []).map(({ name, value }): [string, string] => [name, value]);
  if (contentType && !headers.some(([name]) => /^content-type$/i.test(name)))
    headers.push(['Content-Type', contentType]);
  return { url, init: { method, headers, body } };
}

function withQuery(url: string, query: string): string {
  if (query === '') return url;
  const [address] = url.split('#');
  return `${address}${address.includes('?') ? '&' : '?'}${query}${url.slice(address.length)}`;
}

function bodyOf(data: unknown): string | Uint8Array<ArrayBuffer> {
  if (data instanceof ByteArray) return bytesOf(data).slice();
  return data instanceof URLVariables ? encodeVariables(data) : String(data ?? '');
}
