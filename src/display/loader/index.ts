export { Loader } from './loader.js';
export { ImageDecodingPolicy, JPEGLoaderContext, LoaderContext } from './loader-context.js';
