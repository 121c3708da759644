// These modules use each other. Importing them from here loads each base before its subclasses.
export { default as Animal } from './Animal.js';
export { default as Cat } from './kinds/Cat.js';
export { default as Dog } from './kinds/Dog.js';
