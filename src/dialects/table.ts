// What the dialects build their tables from.

import type { Conversion, Field } from "../format/dialect.js";
import type { ArgumentKind } from "../syntax/directive.js";

/** The same conversion of one argument under each of `letters`. */
export function under(
  letters: string,
  kind: ArgumentKind,
  print: Conversion["print"],
): Record<string, Conversion> {
  return Object.fromEntries([...letters].map((letter) => [letter, { takes: [kind], print }]));
}

/** Whether the field's conversion is one of `letters`. */
export function isOneOf(letters: string, { conversion }: Field): boolean {
  return letters.includes(conversion);
}
