// C's process-wide locale, for the top-level functions.

import { environmentLocale } from "../../locale/names/environment.js";
import { lookUpLocale } from "../../locale/numbers/lookup.js";
import { C_LOCALE, type NumberSymbols } from "../../locale/numbers/record.js";
import { notationsOf } from "../fast-paths/tabulated-notations.js";
import { setGlobalNotations } from "./top-level.js";

let currentName = "C";
let currentRecord = C_LOCALE;

/**
 * Sets the locale of the top-level functions and returns its name, or returns null and changes
 * nothing. `""` takes the name from the environment; with no name, it only answers.
 * @example setlocale("LC_NUMERIC", "de_DE.UTF-8"); // "de_DE.UTF-8"
 */
export function setlocale(category: "LC_NUMERIC" | "LC_ALL", name?: string | null): string | null {
  if (category !== "LC_NUMERIC" && category !== "LC_ALL") return null;
  if (name === undefined || name === null) return currentName;
  const wanted = `${name}` || environmentLocale("LC_NUMERIC");
  const record = lookUpLocale(wanted);
  if (!record) return null;
  setGlobalNotations(notationsOf(record, { numbers: "posix", grouping: "always", isolate: false }));
  currentRecord = record;
  currentName = wanted;
  return wanted;
}

/**
 * The number symbols of the locale that `setlocale` chose.
 * @example localeconv(); // { decimalPoint: ".", thousandsSep: "", grouping: [] }
 */
export function localeconv(): NumberSymbols {
  const { decimalPoint, thousandsSep, grouping } = currentRecord;
  return { decimalPoint, thousandsSep, grouping: [...grouping] };
}
