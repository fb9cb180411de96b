// The one parser: format string → literals and directives, in one pass.
// It throws FormatError at the first fault.

import {
  type ConversionSyntax,
  type Directive,
  type Grammar,
  maskOf,
  type ParsedFormat,
  type Reference,
} from "./directive.js";
import { enforceLimit, fail } from "./format-error.js";
import { MAX_DIGITS, MAX_POSITION, MAX_RESULT } from "./limits.js";

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Matches one directive. Every part is optional, so it matches at every %, in linear time.
 * @param flags further flags, as they stand in a character class
 * @param lengths further length modifiers, as alternatives
 * @param guard what must follow a length modifier
 */
export function directivePattern(flags = "", lengths = "", guard = ""): RegExp {
  const amount = "(\\*(?:(\\d+)\\$)?|\\d*)";
  return RegExp(
    `%(?:(\\d+)\\$|\\(([^)]+)\\))?([-+ #0'I${flags}]*)${amount}(?:\\.${amount})?((?:hh?|ll?|[qjztL]|wf?(?:8|16|32|64)|${lengths})${guard}|)(.?)`,
    "gs",
  );
}

export function parseFormat<Entry extends ConversionSyntax>(
  format: string,
  { pattern, conversions, plain }: Grammar<Entry>,
): ParsedFormat<Entry> {
  if (typeof format !== "string") {
    fail({ format: "", start: 0, end: 0 }, "syntax", "the format must be a string");
  }
  const directives: Directive<Entry>[] = [];
  const readers: Directive<Entry>[] = [];
  const parsed: Draft<ParsedFormat<Entry>> = {
    format,
    start: 0,
    end: format.length,
    tail: "",
    directives,
    readers,
    style: undefined,
  };
  enforceLimit(parsed, "format", format.length, MAX_RESULT);

  /** Checks a reference against the others of the format, and numbers an unnumbered one. */
  const claim = (
    directive: Directive<Entry>,
    written?: string,
    offset = 0,
    name?: string,
  ): Reference => {
    const style = name ? "named" : written ? "numbered" : "unnumbered";
    parsed.style ??= style;
    if (parsed.style !== style) {
      fail(directive, "mixed-arguments", `${parsed.style} and ${style} arguments cannot be mixed`);
    }
    if (!written) return name ?? readers.push(directive);
    const position = +written + offset;
    enforceLimit(directive, "position", position, MAX_POSITION);
    readers[position - 1] = directive;
    return position;
  };

  let last: { tail: string } = parsed;
  for (let at = 0; ; ) {
    const start = format.indexOf("%", at);
    last.tail += format.slice(at, start < 0 ? format.length : start);
    if (start < 0) return parsed;
    const letter = format[start + 1] as string;
    // A fast path for %s, %d and their like: the defaults below are what the pattern would capture.
    const bare = plain && conversions[letter];
    if (!bare) pattern.lastIndex = start;
    const [
      whole = "%s",
      position,
      name,
      flags = "",
      width = "",
      widthPosition,
      precision,
      precisionPosition,
      length = "",
      conversion = letter,
    ] = (bare ? [] : pattern.exec(format)) as (string | undefined)[];
    at = start + whole.length;
    const entry = bare || (conversions[conversion] as Entry);
    const directive: Draft<Directive<Entry>> = {
      format,
      start,
      end: at,
      tail: "",
      argument: 0,
      flags,
      mask: bare ? 0 : maskOf(flags, length),
      width: bare ? 0 : +width || 0,
      widthArgument: 0,
      precision: precision === undefined ? -1 : +precision || 0,
      precisionArgument: 0,
      length,
      conversion,
      entry,
    };
    if (!bare && /[%*]0+\$/.test(whole)) fail(directive, "syntax", "positions start at 1");
    if (conversion === "%" && !/\*/.test(whole)) {
      last.tail += "%";
      continue;
    }
    if (!entry)
      fail(directive, "syntax", `the conversion is ${conversion ? "unknown" : "missing"}`);
    if (width[0] === "*") directive.widthArgument = claim(directive, widthPosition) as number;
    if (precision?.[0] === "*")
      directive.precisionArgument = claim(directive, precisionPosition) as number;
    enforceField(directive);
    // Nothing follows a name, so a further argument counts as unnumbered, and is refused.
    for (let offset = 0; offset < entry.takes.length; offset++) {
      const claimed = claim(directive, position, offset, offset ? undefined : name);
      directive.argument ||= claimed;
    }
    directives.push(directive);
    last = directive;
  }
}

/** A string's precision only ever shortens the output, so it has no limit. */
export function enforceField(field: Directive): void {
  enforceLimit(field, "width", field.width, MAX_DIGITS);
  if (field.entry.takes[0] !== "string")
    enforceLimit(field, "precision", field.precision, MAX_DIGITS);
}
