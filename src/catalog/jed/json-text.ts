// JSON text → data. A fault throws CatalogError with its line.

import { printable } from "../../syntax/quotation.js";
import { CatalogError, lineAt } from "../catalog-error.js";
import { enforceStrings, MAX_STRINGS } from "../limits.js";
import { closingQuote } from "../po/strings.js";

/** The escapes are bounded, since each takes a place on the stack of the pattern's engine. */
const STRING = /"[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*){0,9999}"/;

/** A token, if what follows it may follow it, with the space after it. Nesting is not looked at. */
function wellPlacedToken(): RegExp {
  const punctuation = "\\s*[,:}\\]]";
  const opener = "[{[]";
  const closer = "[}\\]]";
  const number = "[-+.\\de]+";
  const valueEnd = `(?:${closer}|${STRING.source}|${number}|true|false|null)(?=${punctuation})`;
  const separator = `[,:](?!${punctuation})`;
  return RegExp(`(?:${opener}|${valueEnd}|${separator})\\s*`, "y");
}

/** Engines do not all say where JSON breaks, so this finds the first token that is out of place. */
function faultOffset(text: string): number {
  const token = wellPlacedToken();
  let offset = text.length - text.trimStart().length;
  token.lastIndex = offset;
  while (token.test(text)) offset = token.lastIndex;
  return offset;
}

/** A value takes far more memory than the bracket or comma before it, so those are counted first. */
function enforceValues(text: string): void {
  if (text.length <= MAX_STRINGS) return;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"') at = closingQuote(text, at);
    else if ("[{,".includes(character)) enforceStrings(++values);
    // The parser stops at a string with no end, too.
    if (at < 0) return;
  }
}

export function parseJson(text: string): unknown {
  enforceValues(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const problem = `invalid JSON: ${printable(String(error))}`;
    throw new CatalogError(problem, lineAt(text, faultOffset(text)));
  }
}
