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

/**
 * All that a formatter knows of a locale.
 * @example
 * const { locale } = createFormatter({ locale: "fr" });
 * createFormatter({ locale: { ...locale, thousandsSep: " " } });
 */
export interface LocaleRecord extends NumberSymbols {
  /** The ten digits, from zero to nine, if they are not ASCII. */
  readonly digits?: string;
  /** For `grouping: "auto"`: the fewest digits before the only separator. 1 if absent. */
  readonly minimumGroupingDigits?: number;
  /** What the `I` flag switches to. */
  readonly native?: NumberSymbols & { readonly digits: string };
}

export const C_LOCALE: LocaleRecord = { decimalPoint: ".", thousandsSep: "", grouping: [] };
