/** Formats ported code with Prettier, which is loaded on first use. */
export async function formatTypeScript(code: string): Promise<string> {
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
