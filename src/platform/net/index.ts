export * from './constants.js';
export { navigateToURL, sendToURL } from './navigate.js';
export { URLLoader } from './url-loader.js';
export { URLRequest, URLRequestHeader } from './url-request.js';
export { URLVariables } from './url-variables.js';
