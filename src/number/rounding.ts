// Which way a number goes when digits are cut off it.

/**
 * C's rounding directions, under the names that `Intl.NumberFormat` gives them.
 * @example createFormatter({ rounding: "halfExpand" }).sprintf("%.0f", 2.5); // "3"
 */
export type Rounding = "halfEven" | "halfExpand" | "ceil" | "floor" | "trunc";

export const ROUNDINGS: readonly Rounding[] = ["halfEven", "halfExpand", "ceil", "floor", "trunc"];

/** These two differ only on a tie. */
export function isToNearest(rounding: Rounding): boolean {
  return rounding === "halfEven" || rounding === "halfExpand";
}

/**
 * Whether a magnitude goes up by one unit. `rest` is the part cut off, in units; it need only
 * compare with 0 and 0.5 as the true remainder does. `kept` need only have the right parity.
 */
export function roundsUp(
  rounding: Rounding,
  negative: boolean,
  kept: number,
  rest: number,
): boolean {
  if (rounding === "halfEven") return rest > 0.5 || (rest === 0.5 && kept % 2 === 1);
  if (rounding === "halfExpand") return rest >= 0.5;
  return rest > 0 && rounding === (negative ? "floor" : "ceil");
}

/** A magnitude rounded to an integer. */
export function roundMagnitude(magnitude: number, negative: boolean, rounding: Rounding): number {
  const kept = Math.floor(magnitude);
  return roundsUp(rounding, negative, kept, magnitude - kept) ? kept + 1 : kept;
}
