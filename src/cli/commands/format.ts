// POSIX printf(1), as a dialect of the one engine. A bad format throws; a bad number is reported,
// and printing goes on.

import { SIGNED_CONVERSIONS } from "../../check/expectations/c-types.js";
import { under } from "../../dialects/table.js";
import type { Dialect } from "../../format/dialect.js";
import { render } from "../../format/engine.js";
import { configure } from "../../format/formatters/configuration.js";
import type { Plan, Settings } from "../../format/settings.js";
import { environmentLocale } from "../../locale/names/environment.js";
import { resolveLocale } from "../../locale/numbers/resolution.js";
import { argumentUses } from "../../syntax/argument-uses.js";
import { NO_PRECISION } from "../../syntax/directive.js";
import { fail } from "../../syntax/format-error.js";
import { quote } from "../../syntax/quotation.js";
import type { Command, ExitStatus, Invocation } from "../command.js";
import { complain, OUTPUT, write } from "../output/terminal.js";
import {
  outputBytes,
  resolveArgumentEscapes,
  resolveFormatEscapes,
  STOP,
  toBytes,
} from "../printf/escapes.js";
import { type Report, readFloat, readInteger } from "../printf/numbers.js";

/** Every argument is text here, and a length modifier means nothing. */
function posixDialect(radix: string, report: Report): Dialect {
  const text = { conversion: "s", measure: outputBytes };
  return {
    conversions: {
      ...under("diuoxXBDOU", "integer", (field, value) => {
        const integer = readInteger(`${value}`, report);
        // An unsigned conversion wraps a negative number to the widest type, as coreutils does.
        const wraps = integer < 0 && !SIGNED_CONVERSIONS.includes(field.conversion);
        return field.standard(integer, { length: wraps ? "j" : "" });
      }),
      ...under("fFeEgGaA", "float", (field, value) =>
        field.standard(readFloat(`${value}`, radix, report)),
      ),
      ...under("sS", "string", (field, value) => field.standard(value, text)),
      ...under("b", "string", (field, value) =>
        field.standard(resolveArgumentEscapes(`${value}`), text),
      ),
      ...under("cC", "character", (field, value) =>
        field.standard([...`${value}`][0] ?? "\0", { ...text, precision: NO_PRECISION }),
      ),
    },
  };
}

/** Uses the format again and again, until the arguments run out or a `\c` stops it. */
function renderAll(
  plan: Plan,
  args: readonly string[],
  settings: Settings,
  report: Report,
): string {
  const count = plan.readers.length;
  const starUses = argumentUses(plan).filter(({ role }) => role !== "value");
  const stars = new Set(starUses.map(({ argument }) => argument));
  let output = "";
  let used = 0;
  do {
    const values = Array.from({ length: count }, (_, index) => {
      const value = args[used + index] ?? "";
      return stars.has(index + 1) ? readInteger(value, report) : value;
    });
    const text = render(plan, values, settings);
    // With the u flag, the second half of a surrogate pair does not match.
    const stop = text.search(RegExp(STOP, "u"));
    if (stop >= 0) return output + text.slice(0, stop);
    output += text;
    used += count;
  } while (count > 0 && used < args.length);
  return output;
}

function run({ options, operands: [format = "", ...args] }: Invocation): ExitStatus {
  let status: ExitStatus = 0;
  const report: Report = (problem) => {
    complain(problem);
    status = 1;
  };
  const locale = resolveLocale(options.locale ?? [environmentLocale("LC_NUMERIC"), "C"]);
  const configuration = configure({ locale, dialect: posixDialect(locale.decimalPoint, report) });
  const plan = configuration.plan(resolveFormatEscapes(format));
  if (plan.style === "named") {
    fail(plan, "mixed-arguments", "arguments have no names here; use %1$s");
  }
  write(OUTPUT, toBytes(renderAll(plan, args, configuration.settings, report)));
  if (plan.readers.length === 0 && args[0] !== undefined) {
    complain(`warning: the arguments from ${quote(args[0])} on are not used`);
  }
  return status;
}

export const formatCommand: Command = {
  synopsis: "[--locale L] FORMAT [ARG...]",
  summary: "Print arguments as POSIX printf(1) does, with CLDR's locales.",
  details: `FORMAT may hold backslash escapes, and %b for an argument that holds them. It is
used again until the arguments run out. A number may be 31, 0x1f, 037 or 'A.

  --locale L   the locale; by default that of LC_ALL, LC_NUMERIC or LANG`,
  options: { locale: {} },
  operands: { least: 1 },
  optionsComeFirst: true,
  run,
};
