/** Comments and spaces are a good part of a shader's weight. WGSL has no strings to spare. */
export function compactShader(source) {
  const code = source
    .replace(/\/\/.*|\/\*[^]*?\*\//g, ' ')
    .replace(/\s+/g, ' ')
    // A space stays only between two words, or between two signs that might read as one.
    .replace(/(?<!\w) (?![-+*/&|<>=])|(?<![-+*/&|<>=]) (?!\w)/g, '');
  return `${code}\n`;
}
