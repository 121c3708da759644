/** Prettier needs some seconds and half a gigabyte for this much, and cannot be interrupted. */
const MAX_FORMATTED = 500_000;

/** Formats ported code with Prettier, which is loaded on first use. Very long code is left as it is. */
export async function formatTypeScript(code: string): Promise<string> {
  if (code.length > MAX_FORMATTED) return code;
  const [prettier, estree, typescript] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/estree'),
    import('prettier/plugins/typescript'),
  ]);
  const options = {
    parser: 'typescript',
    plugins: [estree, typescript],
    singleQuote: true,
    printWidth: 100,
  };
  try {
    return await prettier.format(code, options);
  } catch (error) {
    // Prettier recurses along `a + b + ...`, and data can be thousands of terms long.
    if (error instanceof RangeError) return code;
    throw error;
  }
}
