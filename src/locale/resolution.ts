// The `locale` option → a checked, frozen record. Anything else throws LocaleError.

import { quote } from "../syntax/quotation.js";
import { LocaleError } from "./locale-error.js";
import { lookUpLocale } from "./lookup.js";
import type { LocaleRecord } from "./record.js";

/**
 * A name, an `Intl.Locale`, a list of them of which the first known wins, or a record.
 * @example createFormatter({ locale: navigator.languages });
 */
export type LocaleOption = string | Intl.Locale | readonly (string | Intl.Locale)[] | LocaleRecord;

/** A deep copy, so that the caller cannot change a formatter afterwards. */
function freezeRecord<Given extends LocaleRecord>(record: Given): Given {
  const { decimalPoint, thousandsSep, grouping, digits, native } = record;
  const valid =
    typeof decimalPoint === "string" &&
    decimalPoint &&
    typeof thousandsSep === "string" &&
    Array.isArray(grouping) &&
    grouping.every(
      (size, index) =>
        Number.isInteger(size) && (size > 0 || (size === -1 && index === grouping.length - 1)),
    ) &&
    (digits === undefined || (typeof digits === "string" && [...digits].length === 10));
  if (!valid) {
    throw new LocaleError(
      'a locale record needs decimalPoint, thousandsSep and grouping, such as ",", "." and [3]; digits are ten',
    );
  }
  return Object.freeze({
    ...record,
    grouping: Object.freeze([...grouping]),
    ...(native && { native: freezeRecord(native) }),
  });
}

export function resolveLocale(locale: LocaleOption): LocaleRecord {
  if (typeof locale === "object" && locale && !("baseName" in locale || "length" in locale)) {
    return freezeRecord(locale);
  }
  for (const name of [locale].flat()) {
    const record = lookUpLocale(`${name}`);
    if (record) return freezeRecord(record);
  }
  throw new LocaleError(`unknown locale ${quote(`${locale}`)}; use a name such as "de-CH" or "C"`);
}
