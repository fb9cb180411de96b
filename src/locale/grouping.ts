// Grouping as a pure function of digits and symbols.

/** `grouping` gives the sizes from the right: the last repeats, and -1 stops. */
export function groupDigits(
  digits: string,
  grouping: readonly number[],
  separator: string,
): string {
  let text = "";
  let size = -1;
  for (let index = 0, end = digits.length; ; index++) {
    if (index < grouping.length) size = grouping[index] as number;
    if (size < 0 || end <= size) return digits.slice(0, end) + text;
    text = separator + digits.slice(end - size, end) + text;
    end -= size;
  }
}
