// Checks a locale record, and copies it so that nobody can change it under a formatter. A malformed
// one throws LocaleError.

import { LocaleError } from "../locale-error.js";
import type { LocaleRecord } from "./record.js";

const NO_MORE_GROUPS = -1;

/** The sizes are positive integers, but for a last -1. */
function isGrouping(grouping: readonly number[]): boolean {
  if (!Array.isArray(grouping)) return false;
  const sizes = grouping.at(-1) === NO_MORE_GROUPS ? grouping.slice(0, -1) : [...grouping];
  return sizes.every((size) => Number.isInteger(size) && size > 0);
}

function isValid({ decimalPoint, thousandsSep, grouping, digits, signs }: LocaleRecord): boolean {
  const symbols = [decimalPoint, thousandsSep];
  if (signs) symbols.push(signs.minus, signs.plus);
  return (
    symbols.every((symbol) => typeof symbol === "string") &&
    isGrouping(grouping) &&
    (!digits || [...digits].length === 10)
  );
}

export function freezeRecord<Given extends LocaleRecord>(record: Given): Given {
  if (!isValid(record)) {
    throw new LocaleError(
      "a locale must have a valid decimalPoint, thousandsSep, grouping, digits and signs",
    );
  }
  const { grouping, signs, native } = record;
  const copy = { ...record, grouping: Object.freeze([...grouping]) };
  if (signs) Object.assign(copy, { signs: Object.freeze({ ...signs }) });
  if (native) Object.assign(copy, { native: freezeRecord(native) });
  return Object.freeze(copy);
}
