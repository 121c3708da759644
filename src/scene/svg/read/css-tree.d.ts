/** The parser alone, without the megabyte of property grammars that the package's index loads. */
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}
