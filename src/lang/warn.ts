const warned = new Set<string>();

/** Tells the user, once, of something that Twips leaves out while the program goes on. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`Twips: ${message}`);
}
