// `String.prototype.replace` for a text of any size. The built-in one holds all of its matches at
// once, which for the millions that a catalog can have takes more memory than there is.

/** So many matches take a few megabytes. */
const BATCH = 250_000;

/** `pattern` must be global, and have no capturing groups. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (written: string, offset: number) => string,
): string {
  if (text.length <= BATCH) return text.replace(pattern, replace);
  let result = "";
  let pieces: string[] = [];
  let done = 0;
  for (const { 0: written, index } of text.matchAll(pattern)) {
    pieces.push(text.slice(done, index), replace(written, index));
    done = index + written.length;
    if (pieces.length >= BATCH) {
      result += pieces.join("");
      pieces = [];
    }
  }
  return result + pieces.join("") + text.slice(done);
}
