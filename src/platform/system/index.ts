export { Capabilities } from './capabilities.js';
export { ApplicationDomain, SecurityDomain } from './domains.js';
export { ExternalInterface } from './external-interface.js';
export { IME, IMEConversionMode } from './ime.js';
export { Security } from './security.js';
export { fscommand, System } from './system.js';
