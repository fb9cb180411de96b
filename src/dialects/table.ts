import type { Conversion } from "../format/dialect.js";
import type { ArgumentKind } from "../syntax/directive.js";

/** The same conversion of one argument under each of `letters`. */
export function under(
  letters: string,
  kind: ArgumentKind,
  print: Conversion["print"],
): Record<string, Conversion> {
  return Object.fromEntries([...letters].map((letter) => [letter, { takes: [kind], print }]));
}
