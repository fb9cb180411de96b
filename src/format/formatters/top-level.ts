// The functions that follow `setlocale`. They are apart from it and from `createFormatter`, so that
// a bundle of `sprintf` alone holds no locale table.

import { argumentList } from "../arguments.js";
import { render } from "../engine.js";
import { type Part, renderParts } from "../parts.js";
import type { Notations, Settings } from "../settings.js";
import { planStandard } from "../standard-grammar.js";
import type { FormatArguments } from "../types/arguments.js";
import { C_SETTINGS } from "./c-settings.js";

/** The only mutable state that affects output. */
let current: Settings = C_SETTINGS;

/** For `setlocale`. */
export function setGlobalNotations(notations: Notations): void {
  current = { ...C_SETTINGS, notations };
}

/**
 * Formats as C's `sprintf` does.
 * @example sprintf("%2$s has %1$d", 3, "Ada"); // "Ada has 3"
 */
export function sprintf<Format extends string>(
  format: Format,
  ...args: FormatArguments<Format>
): string {
  return render(planStandard(format), args, current);
}

/**
 * `sprintf` with its arguments in an array.
 * @example vsprintf("%s: %d", ["eggs", 12]); // "eggs: 12"
 */
export function vsprintf(format: string, args: readonly unknown[]): string {
  const plan = planStandard(format);
  return render(plan, argumentList(args, plan), current);
}

/**
 * Parses a format now, so that a syntax error throws here. The locale is that of each call.
 * @example compile("%05.1f")(2.25); // "002.2"
 */
export function compile<Format extends string>(
  format: Format,
): (...args: FormatArguments<Format>) => string {
  const plan = planStandard(format);
  return (...args) => render(plan, args, current);
}

/**
 * Formats into parts, so that a user interface can put an element in an argument's place.
 * @example formatToParts("Hi %s", "Ada")[1]; // { type: "argument", value: "Ada", argument: 1, raw: "Ada" }
 */
export function formatToParts<Format extends string>(
  format: Format,
  ...args: FormatArguments<Format>
): Part[] {
  return renderParts(planStandard(format), args, current);
}
