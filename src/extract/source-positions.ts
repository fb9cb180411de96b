// Offsets → lines and columns.

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export type Locate = (offset: number) => Place;

/** How many of the `sorted` items start before `offset`. */
export function countBefore(sorted: readonly { readonly start: number }[], offset: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((sorted[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function createLocate(source: string): Locate {
  const lines = [{ start: 0 }];
  const lineEnd = source.includes("\n") ? "\n" : "\r";
  for (let at = source.indexOf(lineEnd); at >= 0; at = source.indexOf(lineEnd, at + 1)) {
    lines.push({ start: at + 1 });
  }
  return (offset) => {
    const line = countBefore(lines, offset + 1);
    return { line, column: offset - (lines[line - 1]?.start ?? 0) + 1 };
  };
}

/** For a parser that counts the bytes of UTF-8. */
export function createOffsetOfByte(source: string): (byte: number) => number {
  const bytes = new TextEncoder().encode(source);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (byte) => decoder.decode(bytes.subarray(0, byte)).length;
}
