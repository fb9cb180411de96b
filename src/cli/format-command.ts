// POSIX printf(1), as a dialect of the one engine.

import { under } from "../dialects/table.js";
import { configure } from "../format/configuration.js";
import type { Dialect } from "../format/dialect.js";
import { render } from "../format/engine.js";
import { environmentLocale } from "../locale/environment.js";
import { resolveLocale } from "../locale/resolution.js";
import { argumentUses } from "../syntax/argument-uses.js";
import { fail } from "../syntax/format-error.js";
import { quote } from "../syntax/quotation.js";
import type { Command, ExitStatus, Invocation } from "./command.js";
import {
  outputBytes,
  resolveArgumentEscapes,
  resolveFormatEscapes,
  STOP,
  toBytes,
} from "./posix-escapes.js";
import { type Report, readFloat, readInteger } from "./posix-numbers.js";
import { complain, OUTPUT, write } from "./terminal.js";

/** Every argument is text here, and a length modifier means nothing. */
function posixDialect(radix: string, report: Report): Dialect {
  const text = { conversion: "s", measure: outputBytes };
  return {
    conversions: {
      ...under("diuoxXBDOU", "integer", (field, value) => {
        const integer = readInteger(`${value}`, report);
        return field.standard(integer, {
          length: integer < 0 && /[^di]/i.test(field.conversion) ? "j" : "",
        });
      }),
      ...under("fFeEgGaA", "float", (field, value) =>
        field.standard(readFloat(`${value}`, radix, report)),
      ),
      ...under("sS", "string", (field, value) => field.standard(value, text)),
      ...under("b", "string", (field, value) =>
        field.standard(resolveArgumentEscapes(`${value}`), text),
      ),
      ...under("cC", "character", (field, value) =>
        field.standard([...`${value}`][0] ?? "\0", { ...text, precision: -1 }),
      ),
    },
  };
}

function run({ options, operands: [format = "", ...args] }: Invocation): ExitStatus {
  let status: ExitStatus = 0;
  const report: Report = (problem) => {
    complain(problem);
    status = 1;
  };
  const locale = resolveLocale(options.locale ?? [environmentLocale("LC_NUMERIC"), "C"]);
  const { settings, plan: planner } = configure({
    locale,
    dialect: posixDialect(locale.decimalPoint, report),
  });
  const plan = planner(resolveFormatEscapes(format));
  if (plan.style === "named")
    fail(plan, "mixed-arguments", "arguments have no names here; use %1$s");
  const count = plan.readers.length;
  const stars = new Set(
    argumentUses(plan).flatMap((use) => (use.role === "value" ? [] : use.argument)),
  );

  let output = "";
  let used = 0;
  let stop = -1;
  do {
    const values = Array.from({ length: count }, (_, index) => {
      const value = args[used + index] ?? "";
      return stars.has(index + 1) ? readInteger(value, report) : value;
    });
    const text = render(plan, values, settings);
    // With the u flag, the second half of a surrogate pair does not match.
    stop = text.search(RegExp(STOP, "u"));
    output += stop < 0 ? text : text.slice(0, stop);
    used += count;
  } while (stop < 0 && count && used < args.length);
  write(OUTPUT, toBytes(output));
  if (!count && args[0] !== undefined)
    complain(`warning: the arguments from ${quote(args[0])} on are not used`);
  return status;
}

export const formatCommand: Command = {
  synopsis: "[--locale L] FORMAT [ARG...]",
  summary: "Print arguments as POSIX printf(1) does, with CLDR's locales.",
  details: `FORMAT may hold backslash escapes, and %b for an argument that holds them. It is
used again until the arguments run out. A number may be 31, 0x1f, 037 or 'A.

  --locale L   the locale; by default that of LC_ALL, LC_NUMERIC or LANG`,
  options: { locale: {} },
  operands: [1, Number.POSITIVE_INFINITY],
  optionsComeFirst: true,
  run,
};
