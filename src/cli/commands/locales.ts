// The locales command. An unknown name throws, for main to report.

import { createFormatter } from "../../format/formatters/formatter.js";
import { availableLocales } from "../../locale/names/available.js";
import type { Command } from "../command.js";
import { OUTPUT, write } from "../output/terminal.js";

/** With its code point, since the spaces that separate groups all look alike. */
function describeSymbol(symbol: string): string {
  const code = symbol.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return code ? `"${symbol}" (U+${code})` : "none";
}

function describeLocale(name: string): string[] {
  const { locale, sprintf } = createFormatter({ locale: name });
  const rows = {
    "decimal point": describeSymbol(locale.decimalPoint),
    "group separator": describeSymbol(locale.thousandsSep),
    "group sizes": locale.grouping.join(", ") || "none",
    "minimum grouping digits": locale.minimumGroupingDigits ?? 1,
    "%'.2f": sprintf("%'.2f", 1234567.891),
    "%I'.2f": sprintf("%I'.2f", 1234567.891),
  };
  return Object.entries(rows).map(([label, value]) => sprintf("%-24s %s", label, value));
}

export const localesCommand: Command = {
  synopsis: "[NAME]",
  summary: "List the locales, or show how one writes numbers.",
  details: "NAME is a BCP 47 or POSIX name, such as de-CH or de_CH.UTF-8.",
  options: {},
  operands: { least: 0, most: 1 },
  run: ({ operands: [name] }) => {
    const lines = name === undefined ? availableLocales() : describeLocale(name);
    write(OUTPUT, `${lines.join("\n")}\n`);
    return 0;
  },
};
