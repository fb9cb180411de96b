// Grouping as a pure function of digits and symbols.

/** `grouping` gives the sizes from the right: the last repeats, and -1 stops. */
export function groupDigits(
  digits: string,
  grouping: readonly number[],
  separator: string,
): string {
  let groups = "";
  let end = digits.length;
  let size = grouping[0] ?? -1;
  for (let index = 1; size > 0 && end > size; index++) {
    groups = separator + digits.slice(end - size, end) + groups;
    end -= size;
    if (index < grouping.length) size = grouping[index] as number;
  }
  return digits.slice(0, end) + groups;
}
