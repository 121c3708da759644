/**
 * Writes every byte of a string's UTF-8 as `%XX`, except letters and digits.
 * @flash flash.utils
 */
export function escapeMultiByte(value: string): string {
  return String(value).replace(/[^A-Za-z0-9]+/g, (run) =>
    Array.from(
      new TextEncoder().encode(run),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
    ).join(''),
  );
}

/**
 * Undoes `escapeMultiByte`.
 * @flash flash.utils
 */
export function unescapeMultiByte(value: string): string {
  return String(value).replace(/(?:%[0-9a-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
}
