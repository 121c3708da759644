export { XMLDocument, XMLNode, XMLNodeType } from './document.js';
export { e4x, e4xList } from './literal.js';
export { isXMLName, Namespace, QName } from './names.js';
export type { XMLSettings } from './settings.js';
export { XML, XMLList } from './xml.js';
