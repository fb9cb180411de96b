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

const ASTRAL = /[\ud800-\udbff][\udc00-\udfff]/g;

/** A failed `test`, and the `replace` after one that succeeds, both leave `lastIndex` at 0. */
export function codePoints(text: string): number {
  return (ASTRAL.test(text) ? text.replace(ASTRAL, " ") : text).length;
}

/**
 * Counts UTF-8 bytes, as C does.
 * @example utf8Bytes("é"); // 2
 */
export function utf8Bytes(text: string): number {
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code > 0xffff) index++;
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
