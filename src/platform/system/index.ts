export { Capabilities } from './capabilities.js';
export { ApplicationDomain, SecurityDomain } from './domains.js';
export { Security } from './security.js';
export { fscommand, System } from './system.js';
