// The error of everything that reads a catalog, and the line that it names.

/**
 * A catalog that cannot be read, or a translation that cannot be used.
 * @example
 * try { parseCatalog('msgid "a'); } catch (error) { error.line; } // 1
 */
export class CatalogError extends Error {
  override readonly name = "CatalogError";
  /** From 1, if the fault is in a text file. */
  declare readonly line: number | undefined;

  constructor(problem: string, line?: number) {
    super(line ? `line ${line}: ${problem}` : problem);
    this.line = line;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
