// Grouping as a pure function of digits and symbols.

import type { NumberSymbols } from "./record.js";

/** The size of group `index` from the right, or -1 where the grouping has stopped. */
export function groupSize(grouping: readonly number[], index: number): number {
  return grouping.length ? (grouping[Math.min(index, grouping.length - 1)] as number) : -1;
}

export function groupDigits(digits: string, { grouping, thousandsSep }: NumberSymbols): string {
  let text = "";
  for (let index = 0, end = digits.length; ; index++) {
    const size = groupSize(grouping, index);
    if (size < 0 || end <= size) return digits.slice(0, end) + text;
    text = thousandsSep + digits.slice(end - size, end) + text;
    end -= size;
  }
}
