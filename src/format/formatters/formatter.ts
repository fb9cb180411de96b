// The engine bound to one set of options.

import type { LocaleRecord } from "../../locale/numbers/record.js";
import { argumentList } from "../arguments.js";
import { render } from "../engine.js";
import { type Part, renderParts } from "../parts.js";
import type { FormatArguments } from "../types/arguments.js";
import { configure, type FormatterOptions } from "./configuration.js";

/**
 * An immutable formatter, whose methods work detached. `Typed` is false under a dialect.
 * @example const { sprintf }: Formatter = createFormatter({ locale: "de" });
 */
export interface Formatter<Typed extends boolean = true> {
  readonly sprintf: <Format extends string>(
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => string;
  readonly vsprintf: (format: string, args: readonly unknown[]) => string;
  readonly compile: <Format extends string>(
    format: Format,
  ) => (...args: FormatArguments<Format, Typed>) => string;
  readonly formatToParts: <Format extends string>(
    format: Format,
    ...args: FormatArguments<Format, Typed>
  ) => Part[];
  readonly locale: LocaleRecord;
}

/**
 * Makes a formatter with a locale of its own, which `setlocale` does not touch.
 * @example createFormatter({ locale: "de-DE" }).sprintf("%'.2f", 1234.5); // "1.234,50"
 */
export function createFormatter(options?: FormatterOptions & { dialect?: undefined }): Formatter;
export function createFormatter(options: FormatterOptions): Formatter<false>;
export function createFormatter(options: FormatterOptions = {}): Formatter<boolean> {
  const { settings, plan, locale } = configure(options);
  const formatter: Formatter<false> = {
    sprintf: (format, ...args) => render(plan(format), args, settings),
    vsprintf: (format, args) => {
      const planned = plan(format);
      return render(planned, argumentList(args, planned), settings);
    },
    compile: (format) => {
      const planned = plan(format);
      return (...args) => render(planned, args, settings);
    },
    formatToParts: (format, ...args) => renderParts(plan(format), args, settings),
    locale,
  };
  return Object.freeze(formatter);
}
