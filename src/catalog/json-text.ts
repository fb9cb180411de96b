// JSON text → data. A fault throws CatalogError with its line.

import { printable } from "../syntax/quotation.js";
import { CatalogError, lineAt } from "./catalog-error.js";

/** The escapes are bounded, since each takes a place on the stack of the pattern's engine. */
const STRING = /"[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*){0,9999}"/;

/** Engines do not all say where JSON breaks, so this finds the first token that is out of place. */
function faultOffset(text: string): number {
  const punctuation = "\\s*[,:}\\]]";
  const opener = "[{[]";
  const valueEnd = `(?:[}\\]]|${STRING.source}|[-+.\\de]+|true|false|null)(?=${punctuation})`;
  const separator = `[,:](?!${punctuation})`;
  const token = RegExp(`(?:${opener}|${valueEnd}|${separator})\\s*`, "y");
  let offset = text.length - text.trimStart().length;
  token.lastIndex = offset;
  while (token.test(text)) offset = token.lastIndex;
  return offset;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const problem = `invalid JSON: ${printable(String(error))}`;
    throw new CatalogError(problem, lineAt(text, faultOffset(text)));
  }
}
