import { quote } from "./quotation.js";

/**
 * What went wrong, for programs.
 * @example if (error.code === "missing-argument") retry();
 */
export type FormatErrorCode =
  | "syntax"
  | "mixed-arguments"
  | "missing-argument"
  | "skipped-argument"
  | "argument-type"
  | "limit";

/** A stretch of a format, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly format: string;
  readonly start: number;
  readonly end: number;
}

/**
 * A bad format or argument. `start` and `end` mark the directive within `format`.
 * @example
 * try { sprintf("%d", "12px"); } catch (error) { error instanceof FormatError; } // true
 */
export class FormatError extends Error {
  override readonly name = "FormatError";
  readonly code: FormatErrorCode;
  readonly format: string;
  readonly start: number;
  readonly end: number;

  constructor(code: FormatErrorCode, message: string, { format, start, end }: Span) {
    super(message);
    this.code = code;
    this.format = format;
    this.start = start;
    this.end = end;
  }
}

/** Throws a `FormatError` whose message opens with the text of `span`. */
export function fail(span: Span, code: FormatErrorCode, problem: string): never {
  const { format, start, end } = span;
  const text = format.slice(start, end);
  // "100% done" holds the valid directive "% d", so the hint is not for syntax errors alone.
  const mayBePercentSign = text.startsWith(code === "syntax" ? "%" : "% ");
  const hint = mayBePercentSign ? "; for a percent sign, write %%" : "";
  throw new FormatError(code, `${quote(text)} in ${quote(format)}: ${problem}${hint}`, span);
}

/** Refuses a quantity that is past its limit. */
export function enforceLimit(span: Span, what: string, amount: number, limit: number): void {
  if (amount > limit) fail(span, "limit", `the ${what} is over the limit of ${limit}`);
}

/** What `parse` makes of a format, or the error that it has for it. */
export function parsedOrError<Parsed>(
  format: string,
  parse: (format: string) => Parsed,
): Parsed | FormatError {
  try {
    return parse(format);
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}
