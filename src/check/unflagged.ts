// Whether a source with no format flag plainly is a printf format. When in doubt, it is not.

import type { Directive, ParsedFormat } from "../syntax/directive.js";

/** Letters that are far more often strftime's, or a program's own, than printf's. */
const DOUBTFUL = /[aAbBCDEFGnOSU]/;

function isDoubtful({
  format,
  start,
  end,
  flags,
  length,
  conversion,
  argument,
}: Directive): boolean {
  if (typeof argument === "string") return false;
  const before = format.slice(Math.max(start - 12, 0), start);
  const after = format.slice(end, end + 3);
  return (
    DOUBTFUL.test(conversion) ||
    // "100% sure", "50%off"
    flags.includes(" ") ||
    (/\d$/.test(before) && /^[a-z]/.test(after)) ||
    // A word, as in "%self" or "%time"
    (length ? /^[a-z]{2}/ : /^[a-z]{3}/).test(after)
  );
}

export function plainlyHoldsDirectives({ format, directives }: ParsedFormat): boolean {
  return (
    // strftime has %c, %e, %p, %x and %m too, so those alone prove nothing.
    directives.some(
      ({ conversion, length, precision }) =>
        /[sdiufr]/.test(conversion) || length || precision >= 0,
    ) &&
    !directives.some(isDoubtful) &&
    // A day and a month, as in "%d/%m".
    !/%-?d[-./ ]+%-?m|%-?m[-./]%-?d/.test(format) &&
    // A help text that lists a program's own directives.
    !/^ +%[a-z] {2,}\w/m.test(format)
  );
}
