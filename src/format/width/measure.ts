// How width and string precision are counted.

/**
 * The size of a text. Printable ASCII must count 1 a character.
 * @example createFormatter({ measure: utf8Bytes }).sprintf("%4s", "é"); // "  é"
 */
export interface Measure {
  (text: string): number;
  /** The pieces that a precision must not cut. Code points if absent. */
  readonly split?: (text: string) => Iterable<string>;
}

/** The last code point that takes one UTF-16 unit. */
const LAST_SINGLE_UNIT = 0xffff;

export function isPrintableAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

const FIRST_OF_PAIR = /[\ud800-\udbff]/;

export function codePoints(text: string): number {
  if (!FIRST_OF_PAIR.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    count++;
    if ((text.codePointAt(index) as number) > LAST_SINGLE_UNIT) index++;
  }
  return count;
}

function utf8Size(code: number): number {
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code <= LAST_SINGLE_UNIT ? 3 : 4;
}

/**
 * Counts UTF-8 bytes, as C does.
 * @example utf8Bytes("é"); // 2
 */
export function utf8Bytes(text: string): number {
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    bytes += utf8Size(code);
    if (code > LAST_SINGLE_UNIT) index++;
  }
  return bytes;
}

/** The longest start of `text` that fits in `room`, in whole pieces. */
export function truncate(text: string, room: number, measure: Measure): string {
  let end = 0;
  let left = room;
  for (const piece of measure.split?.(text) ?? text) {
    left -= measure(piece);
    if (left < 0) break;
    end += piece.length;
  }
  return text.slice(0, end);
}
