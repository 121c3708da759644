/**
 * Values of `URLLoader.dataFormat`: a `ByteArray`, a string or `URLVariables`.
 * @flash flash.net
 */
export class URLLoaderDataFormat {
  static readonly BINARY = 'binary';
  static readonly TEXT = 'text';
  static readonly VARIABLES = 'variables';
}

/**
 * Values of `URLRequest.method`.
 * @flash flash.net
 */
export class URLRequestMethod {
  static readonly DELETE = 'DELETE';
  static readonly GET = 'GET';
  static readonly HEAD = 'HEAD';
  static readonly OPTIONS = 'OPTIONS';
  static readonly POST = 'POST';
  static readonly PUT = 'PUT';
}

/**
 * Values of `objectEncoding`.
 * @flash flash.net
 */
export class ObjectEncoding {
  static readonly AMF0 = 0;
  static readonly AMF3 = 3;
  static readonly DEFAULT = 3;
}
