// The shape of a row in the generated table of number conventions.

import type { SignedSymbols } from "./record.js";

/** How some locales write numbers. The symbols are those that go with Latin digits. */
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
