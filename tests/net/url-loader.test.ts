import { createServer } from 'node:http';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { pendingLoads } from '../../src/platform/net/pending.js';
import {
  ByteArray,
  URLLoader,
  URLRequest,
  URLRequestHeader,
  URLVariables,
} from '../../src/index.js';

const FILES = {
  '/text': Buffer.from('\ufeffé=1'),
  '/utf16': Buffer.from('\ufeffé=1', 'utf16le'),
  '/latin1': Buffer.from('é=1', 'latin1'),
  '/large': Buffer.alloc(300_000, 7),
};

const server = createServer(async (request, response) => {
  const { url, method, headers } = request;
  if (url.startsWith('/echo')) {
    const body = Buffer.concat(await request.toArray()).toString();
    return response.end(
      JSON.stringify({ url, method, body, type: headers['content-type'], mark: headers['x-mark'] }),
    );
  }
  if (url === '/cut')
    return response.writeHead(200, { 'content-length': 99 }).write('x', () => response.destroy());
  response.statusCode = url in FILES ? 200 : 404;
  response.end(FILES[url] ?? 'no such file');
});
beforeAll(() => new Promise((listening) => server.listen(0, '127.0.0.1', listening)));
afterAll(() => void server.close());
afterEach(() => vi.unstubAllGlobals());

const requestFor = (path, properties = {}) =>
  Object.assign(new URLRequest(`http://127.0.0.1:${server.address().port}${path}`), properties);

async function load(request, dataFormat = 'text', meanwhile = () => {}) {
  const loader = Object.assign(new URLLoader(request), { dataFormat });
  const events = [];
  for (const type of ['open', 'progress', 'httpStatus', 'complete', 'ioError'])
    loader.addEventListener(type, (event) => events.push(event));
  meanwhile(loader);
  await pendingLoads();
  return { data: loader.data, events, types: [...new Set(events.map(({ type }) => type))] };
}

test('bytes arrive with their events in order', async () => {
  const { data, events, types } = await load(requestFor('/large'), 'binary');
  expect(types).toEqual(['open', 'progress', 'httpStatus', 'complete']);
  expect(events.at(-3)).toMatchObject({ bytesLoaded: 300_000, bytesTotal: 300_000 });
  expect([data.length, data.readByte()]).toEqual([300_000, 7]);
});

test('text follows its byte-order mark', async () => {
  expect((await load(requestFor('/text'))).data).toBe('é=1');
  expect((await load(requestFor('/utf16'), 'variables')).data.é).toBe('1');
});

test('text in a code page gets a warning that names the file', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect((await load(requestFor('/latin1'))).data).toBe('\ufffd=1');
  expect(warn.mock.calls[0][0]).toMatch(/latin1 is not valid utf-8/);
});

test('data is the query of a GET and the body of a POST', async () => {
  const sent = async (path, properties) =>
    JSON.parse((await load(requestFor(path, properties))).data);
  const data = new URLVariables('a=b c');
  const requestHeaders = [new URLRequestHeader('X-Mark', 'yes')];
  const bytes = new ByteArray();
  bytes.writeUTFBytes('raw');
  expect(await sent('/echo?x=1#y', { data })).toEqual({
    url: '/echo?x=1&a=b%20c',
    method: 'GET',
    body: '',
  });
  expect(await sent('/echo', { data, method: 'POST', requestHeaders })).toMatchObject({
    body: 'a=b%20c',
    type: 'application/x-www-form-urlencoded',
    mark: 'yes',
  });
  expect(await sent('/echo', { data: bytes, method: 'POST', contentType: 'a/b' })).toMatchObject({
    body: 'raw',
    type: 'a/b',
  });
});

test.each(['/missing', '/cut'])('%s ends in an ioError that names it', async (path) => {
  const { events, types } = await load(requestFor(path));
  expect(types.slice(-2)).toEqual(['httpStatus', 'ioError']);
  expect(events.at(-1).text).toMatch(new RegExp(`^Error #2032: Stream Error. URL: .*${path} `));
});

test('an ioError that nobody hears is an uncaught error', async () => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  new URLLoader(requestFor('/missing'));
  await pendingLoads();
  expect(reportError.mock.calls[0][0].message).toMatch(/^Error #2044: .*HTTP 404/);
});

test('a load that is closed or replaced sends nothing more', async () => {
  expect((await load(requestFor('/large'), 'text', (loader) => loader.close())).types).toEqual([]);
  const { data, events } = await load(requestFor('/large'), 'text', (loader) =>
    loader.load(requestFor('/text')),
  );
  expect([data, events.filter(({ type }) => type === 'complete').length]).toEqual(['é=1', 1]);
});

test("URLVariables reads and writes as Ruffle's does", () => {
  expect({ ...new URLVariables('a=1&b=x+y%20z&a=2') }).toEqual({ a: ['1', '2'], b: 'x y z' });
  expect(`${Object.assign(new URLVariables(), { k: 'a b&é-_.' })}`).toBe(
    'k=a%20b%26%C3%A9%2D%5F%2E',
  );
  expect(() => new URLVariables('abc')).toThrow('Error #2101');
  expect(Object.keys(new URLVariables('__proto__=1&toString=2'))).toEqual([
    '__proto__',
    'toString',
  ]);
});

test('bad requests throw at once', () => {
  expect(() => new URLLoader().load(null)).toThrow('#2007: Parameter request');
  expect(() => new URLLoader(new URLRequest())).toThrow('#2007: Parameter url');
  expect(() => (new URLRequest().method = 'x')).toThrow('#2008');
});
