export { Video } from './video.js';
