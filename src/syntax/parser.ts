// The one parser: format string → literals and directives, in one pass.
// It throws FormatError at the first fault.

import {
  type ArgumentStyle,
  type ConversionSyntax,
  type Directive,
  type Grammar,
  NO_ARGUMENT,
  NO_PRECISION,
  type ParsedFormat,
} from "./directive.js";
import { NO_FLAGS, readFlags } from "./flags.js";
import { enforceLimit, fail, type Span } from "./format-error.js";
import { MAX_DIGITS, MAX_POSITION, MAX_RESULT } from "./limits.js";
import { type Spelling, scanDirective } from "./scanner.js";

type DirectiveDraft = { -readonly [Key in keyof Directive]: Directive[Key] };

interface FormatDraft extends Span {
  tail: string;
  style: ArgumentStyle | undefined;
  readonly directives: DirectiveDraft[];
  readonly readers: Directive[];
}

/** A string's precision only ever shortens the output, so it has no limit. */
export function enforceField(field: Directive): void {
  enforceLimit(field, "width", field.width, MAX_DIGITS);
  if (field.entry.takes[0] !== "string") {
    enforceLimit(field, "precision", field.precision, MAX_DIGITS);
  }
}

function claimStyle(parsed: FormatDraft, directive: Directive, style: ArgumentStyle): void {
  parsed.style ??= style;
  if (parsed.style !== style) {
    fail(directive, "mixed-arguments", `${parsed.style} and ${style} arguments cannot be mixed`);
  }
}

/** Records that `directive` reads the position that is `written`, or else the next one. */
function claimPosition(
  parsed: FormatDraft,
  directive: Directive,
  written: string | undefined,
  offset = 0,
): number {
  claimStyle(parsed, directive, written === undefined ? "unnumbered" : "numbered");
  if (written === undefined) return parsed.readers.push(directive);
  const position = Number(written) + offset;
  enforceLimit(directive, "position", position, MAX_POSITION);
  parsed.readers[position - 1] = directive;
  return position;
}

/** Gives the directive its arguments, in C's order: the width, the precision, then the values. */
function claimArguments(parsed: FormatDraft, directive: DirectiveDraft, spelling: Spelling): void {
  if (spelling.width === "*") {
    directive.widthArgument = claimPosition(parsed, directive, spelling.widthPosition);
  }
  if (spelling.precision === "*") {
    directive.precisionArgument = claimPosition(parsed, directive, spelling.precisionPosition);
  }
  enforceField(directive);
  const count = directive.entry.takes.length;
  if (count === 0) return;
  if (spelling.name !== undefined) claimStyle(parsed, directive, "named");
  directive.argument = spelling.name ?? claimPosition(parsed, directive, spelling.position);
  // Nothing follows a name, so there a further value counts as unnumbered, and is refused.
  for (let offset = 1; offset < count; offset++) {
    claimPosition(parsed, directive, spelling.position, offset);
  }
}

/** A `*` is resolved at each call, and stands for 0 until then. */
function readAmount(written: string): number {
  return written === "" || written === "*" ? 0 : Number(written);
}

function createDirective(span: Span, spelling: Spelling, grammar: Grammar): DirectiveDraft {
  const { flags, width, precision, length, conversion } = spelling;
  const entry = grammar.conversions[conversion];
  if (!entry) fail(span, "syntax", `the conversion is ${conversion ? "unknown" : "missing"}`);
  return {
    format: span.format,
    start: span.start,
    end: span.end,
    tail: "",
    argument: NO_ARGUMENT,
    flags,
    has: flags === "" ? NO_FLAGS : readFlags(flags),
    width: readAmount(width),
    widthArgument: NO_ARGUMENT,
    precision: precision === undefined ? NO_PRECISION : readAmount(precision),
    precisionArgument: NO_ARGUMENT,
    length,
    conversion,
    entry,
    isBare: flags === "" && width === "" && precision === undefined && length === "",
  };
}

function isZero(written: string | undefined): boolean {
  return written !== undefined && Number(written) === 0;
}

function hasPositionZero({ position, widthPosition, precisionPosition }: Spelling): boolean {
  return isZero(position) || isZero(widthPosition) || isZero(precisionPosition);
}

/** As in glibc, flags and a width may stand between the two signs of a `%%`. A `*` may not. */
function isPercentSign({ conversion, width, precision }: Spelling): boolean {
  return conversion === "%" && width !== "*" && precision !== "*";
}

/** `copy` is given each stretch of literal text, for a caller that wants no slices of the format. */
export function parseFormat<Entry extends ConversionSyntax>(
  format: string,
  grammar: Grammar<Entry>,
  copy?: (literal: string) => string,
): ParsedFormat<Entry> {
  if (typeof format !== "string") {
    fail({ format: "", start: 0, end: 0 }, "syntax", "the format must be a string");
  }
  const parsed: FormatDraft = {
    format,
    start: 0,
    end: format.length,
    tail: "",
    directives: [],
    readers: [],
    style: undefined,
  };
  enforceLimit(parsed, "format", format.length, MAX_RESULT);

  /** Literal text goes to the tail of the latest directive, or before that of the format. */
  let latest: { tail: string } = parsed;
  let offset = 0;
  for (let start = format.indexOf("%"); start >= 0; start = format.indexOf("%", offset)) {
    latest.tail += format.slice(offset, start);
    const spelling = scanDirective(format, start, grammar);
    const span = { format, start, end: spelling.end };
    offset = spelling.end;
    if (hasPositionZero(spelling)) fail(span, "syntax", "positions start at 1");
    if (isPercentSign(spelling)) {
      latest.tail += "%";
      continue;
    }
    const directive = createDirective(span, spelling, grammar);
    claimArguments(parsed, directive, spelling);
    parsed.directives.push(directive);
    latest = directive;
  }
  latest.tail += format.slice(offset);
  if (copy) for (const holder of [parsed, ...parsed.directives]) holder.tail = copy(holder.tail);
  // Every entry came from the grammar.
  return parsed as ParsedFormat as ParsedFormat<Entry>;
}
