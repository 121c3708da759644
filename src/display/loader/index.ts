export { Loader } from './loader.js';
export { ImageDecodingPolicy, LoaderContext } from './loader-context.js';
