export * from './constants.js';
export { Font } from './font.js';
export { StyleSheet } from './style-sheet.js';
export { TextField } from './text-field.js';
export { TextFormat } from './text-format.js';
export { TextLineMetrics } from './text-line-metrics.js';
