export { Accessibility, AccessibilityProperties } from './accessibility.js';
export { Capabilities, TouchscreenType } from './capabilities.js';
export { Clipboard, ClipboardFormats } from './clipboard.js';
export { ApplicationDomain, SecurityDomain } from './domains.js';
export { ExternalInterface } from './external-interface.js';
export { IME, IMEConversionMode } from './ime.js';
export { Security, SecurityPanel } from './security.js';
export { Accelerometer, AccelerometerEvent } from './sensors.js';
export { fscommand, showRedrawRegions, System } from './system.js';
