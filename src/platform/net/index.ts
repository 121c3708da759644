export * from './constants.js';
export { FileFilter, FileReference, FileReferenceList } from './file-reference.js';
export { LocalConnection } from './local-connection.js';
export { navigateToURL, sendToURL } from './navigate.js';
export { SharedObject, SharedObjectFlushStatus } from './shared-object.js';
export { URLLoader } from './url-loader.js';
export { URLRequest, URLRequestHeader } from './url-request.js';
export { URLStream } from './url-stream.js';
export { URLVariables } from './url-variables.js';
