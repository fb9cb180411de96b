/**
 * A locale name that CLDR does not know, or a malformed locale record.
 * @example createFormatter({ locale: "xx" }); // throws LocaleError
 */
export class LocaleError extends Error {
  override readonly name = "LocaleError";
}
