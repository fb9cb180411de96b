// The standard format language as data.

import type { ArgumentKind, ConversionSyntax, Grammar } from "./directive.js";

/** The bits that each length modifier gives an integer on LP64 glibc. */
export const LENGTH_BITS: Readonly<Record<string, number>> = {
  hh: 8,
  h: 16,
  l: 64,
  ll: 64,
  q: 64,
  j: 64,
  z: 64,
  t: 64,
  L: 64,
  w8: 8,
  w16: 16,
  w32: 32,
  w64: 64,
  wf8: 8,
  wf16: 64,
  wf32: 64,
  wf64: 64,
};

const LETTERS: Readonly<Record<ArgumentKind | "", string>> = {
  integer: "diuoxXbBDOU",
  float: "fFeEgGaA",
  string: "sS",
  character: "cC",
  pointer: "p",
  count: "n",
  "": "%",
};

/** The standard grammar, with whatever `describe` adds to the entry of each conversion. */
export function createGrammar<Extra>(
  describe: (kind: ArgumentKind | "", letter: string) => Extra,
): Grammar<ConversionSyntax & Extra> {
  const lengths = Object.keys(LENGTH_BITS);
  const conversions: (ConversionSyntax & Extra)[] = [];
  for (const [kind, letters] of Object.entries(LETTERS) as [ArgumentKind | "", string][]) {
    for (const letter of letters) {
      const takes = kind ? [kind] : [];
      conversions[letter.charCodeAt(0)] = { takes, lengths, ...describe(kind, letter) };
    }
  }
  return { flags: "-+ #0'I", lengths, conversions };
}
