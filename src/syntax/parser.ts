// The one parser: format string → literals and directives, in one pass.
// It throws FormatError at the first fault.

import type {
  ArgumentStyle,
  ConversionSyntax,
  Directive,
  Grammar,
  ParsedFormat,
  Reference,
} from "./directive.js";
import { enforceLimit, fail } from "./format-error.js";
import { MAX_DIGITS, MAX_POSITION, MAX_RESULT } from "./limits.js";

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

export function parseFormat<Entry extends ConversionSyntax>(
  format: string,
  grammar: Grammar<Entry>,
): ParsedFormat<Entry> {
  if (typeof format !== "string") {
    fail({ format: "", start: 0, end: 0 }, "syntax", `the format is ${typeof format}, not a string`);
  }
  const directives: Draft<Directive<Entry>>[] = [];
  const parsed: Draft<ParsedFormat<Entry>> = {
    format,
    start: 0,
    end: format.length,
    head: "",
    directives,
    style: undefined,
    counts: false,
  };
  let at = 0;
  let used = 0;
  let last: Draft<Directive<Entry>> | undefined;

  const skip = (character: string): boolean => format[at] === character && ++at > 0;

  const readNumber = (): number => {
    let value = 0;
    for (let code = format.charCodeAt(at); code > 47 && code < 58; code = format.charCodeAt(++at)) {
      value = value * 10 + code - 48;
    }
    return value;
  };

  /** Reads `n$`, or reads nothing and returns -1. */
  const readPosition = (): number => {
    const from = at;
    const position = readNumber();
    if (at > from && skip("$")) return position;
    at = from;
    return -1;
  };

  /** Checks a reference against the others of the format, and numbers an unnumbered one. */
  const claim = <Given extends Reference>(directive: Directive<Entry>, given: Given): Given => {
    let style: ArgumentStyle = "named";
    if (typeof given === "number") {
      style = given < 0 ? "unnumbered" : "numbered";
      if (!given) fail(directive, "syntax", "positions start at 1");
      enforceLimit(directive, "the position", given, MAX_POSITION);
    }
    parsed.style ??= style;
    if (parsed.style !== style) {
      fail(directive, "mixed-arguments", `${parsed.style} and ${style} arguments cannot be mixed`);
    }
    return style === "unnumbered" ? (++used as Given) : given;
  };

  for (;;) {
    let literal = "";
    let start = format.indexOf("%", at);
    for (; start >= 0 && format[start + 1] === "%"; start = format.indexOf("%", at)) {
      literal += format.slice(at, start + 1);
      at = start + 2;
    }
    literal += format.slice(at, start < 0 ? format.length : start);
    enforceLimit(parsed, "the result", literal.length, MAX_RESULT);
    if (last) last.tail = literal;
    else parsed.head = literal;
    if (start < 0) return parsed;

    at = start + 1;
    let argument: Reference;
    const close = format[at] === "(" ? format.indexOf(")", at) : 0;
    if (close > at + 1) {
      argument = format.slice(at + 1, close);
      at = close + 1;
    } else {
      argument = readPosition();
    }

    let flags = 0;
    for (let bit = 0; bit >= 0; ) {
      bit = grammar.flags.indexOf(format[at] ?? "%");
      if (bit >= 0) {
        flags |= 1 << bit;
        at++;
      }
    }

    const widthStar = skip("*");
    const width = widthStar ? readPosition() : readNumber();
    const dot = skip(".");
    const precisionStar = dot && skip("*");
    const precision = precisionStar ? readPosition() : dot ? readNumber() : -1;

    // A conversion wins over a modifier of the same letter, so that a dialect can define %j.
    let length = "";
    if (!grammar.conversions[format.charCodeAt(at)]) {
      for (const known of grammar.lengths) {
        if (known.length > length.length && format.startsWith(known, at)) length = known;
      }
      at += length.length;
    }

    const code = format.codePointAt(at) ?? 0;
    const entry = grammar.conversions[code] as Entry;
    const conversion = format.slice(at, at + (code > 0xffff ? 2 : 1));
    at += conversion.length;
    last = {
      format,
      start,
      end: at,
      argument: 0,
      flags,
      width: widthStar ? 0 : width,
      widthArgument: 0,
      precision: precisionStar ? -1 : precision,
      precisionArgument: 0,
      length,
      conversion,
      entry,
      tail: "",
    };
    if (!entry || (length && !entry.lengths.includes(length))) {
      fail(last, "syntax", conversion ? "unknown conversion" : "the conversion is missing");
    }
    enforceField(last);
    if (widthStar) last.widthArgument = claim(last, width);
    if (precisionStar) last.precisionArgument = claim(last, precision);
    if (entry.takes.length) {
      last.argument = claim(last, argument);
      used += entry.takes.length - 1;
    }
    parsed.counts ||= entry.takes[0] === "count";
    directives.push(last);
  }
}

/** A string's precision only ever shortens the output, so it has no limit. */
export function enforceField(field: Directive): void {
  enforceLimit(field, "the width", field.width, MAX_DIGITS);
  if (field.entry.takes[0] !== "string") {
    enforceLimit(field, "the precision", field.precision, MAX_DIGITS);
  }
}
