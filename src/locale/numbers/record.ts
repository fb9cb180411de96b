// A locale is a small plain record.

/**
 * The numeric part of C's `struct lconv`.
 * @example const german: NumberSymbols = { decimalPoint: ",", thousandsSep: ".", grouping: [3] };
 */
export interface NumberSymbols {
  readonly decimalPoint: string;
  readonly thousandsSep: string;
  /** Group sizes from the right. The last repeats; a final -1 stops the grouping. */
  readonly grouping: readonly number[];
}

/** As CLDR writes them, with any direction marks. */
export interface Signs {
  readonly minus: string;
  readonly plus: string;
}

/** The symbols that go with one set of digits. */
export interface SignedSymbols extends NumberSymbols {
  /** For `numbers: "cldr"` and `isolate`. Plain `-` and `+` if absent. */
  readonly signs?: Signs;
}

/**
 * All that a formatter knows of a locale.
 * @example
 * const { locale } = createFormatter({ locale: "fr" });
 * createFormatter({ locale: { ...locale, thousandsSep: " " } });
 */
export interface LocaleRecord extends SignedSymbols {
  /** The ten digits, from zero to nine, if they are not ASCII. */
  readonly digits?: string;
  /** For `grouping: "auto"`: the fewest digits before the only separator. 1 if absent. */
  readonly minimumGroupingDigits?: number;
  /** What the `I` flag switches to. It takes nothing over from the record, not even `signs`. */
  readonly native?: SignedSymbols & { readonly digits: string };
  /** Present if `numbers: "cldr"` uses `native` even without the `I` flag. */
  readonly defaultDigits?: "native";
}

export const C_LOCALE: LocaleRecord = { decimalPoint: ".", thousandsSep: "", grouping: [] };

/** A row of the generated table: how some locales write numbers, with the symbols of Latin digits. */
export interface Conventions extends SignedSymbols {
  readonly minimumGroupingDigits?: number;
  /** The numbering system of the `I` flag, unless it is Latin. */
  readonly nativeSystem?: string;
  /** Its symbols, unless it inherits them. */
  readonly nativeSymbols?: SignedSymbols;
  readonly defaultDigits?: "native";
  /** The names that have these conventions, parted by spaces. */
  readonly locales: string;
}
