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
  if (
    typeof decimalPoint !== "string" ||
    typeof thousandsSep !== "string" ||
    !/^\[([1-9]\d*\b,?)*(-1)?]$/.test(JSON.stringify(grouping)) ||
    (digits && [...digits].length !== 10)
  ) {
    throw new LocaleError(
      "a locale must have a valid decimalPoint, thousandsSep, grouping and digits",
    );
  }
  return Object.freeze({
    ...record,
    grouping: Object.freeze([...grouping]),
    ...(native && { native: freezeRecord(native) }),
  });
}

/** Names, lists and `Intl.Locale`s all turn into a text of their own. */
export function isRecord(locale: LocaleOption): locale is LocaleRecord {
  return `${locale}` === `${{}}`;
}

export function resolveLocale(locale: LocaleOption): LocaleRecord {
  if (isRecord(locale)) return freezeRecord(locale);
  for (const name of [locale].flat()) {
    const record = lookUpLocale(`${name}`);
    if (record) return freezeRecord(record);
  }
  throw new LocaleError(`the locale ${quote(`${locale}`)} is unknown`);
}
