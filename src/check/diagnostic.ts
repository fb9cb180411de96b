/**
 * What is wrong, for programs. docs/translators.md gives the fix for each.
 * @example diagnostics.filter(({ code }) => code !== "missing-argument");
 */
export type DiagnosticCode =
  | "invalid-directive"
  | "extra-argument"
  | "missing-argument"
  | "skipped-argument"
  | "mixed-arguments"
  | "changed-type"
  | "huge-width"
  | "newline"
  | "full-width-sign"
  | "reversed-directive"
  | "space-in-directive"
  | "missing-dollar"
  | "invisible-mark"
  | "percent-before-number"
  | "system-error"
  | "invalid-source"
  | "empty-form"
  | "plural-count"
  | "plural-rule"
  | "duplicate-entry"
  | "empty-catalog";

/**
 * One fault, worded for a translator.
 * @example checkFormat("%d of %s", "%s: %d")[0].suggestion; // "%2$s: %1$d"
 */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: DiagnosticCode;
  readonly message: string;
  /** A whole translation that passes the check, to put in place of this one. */
  readonly suggestion?: string;
  /** From 1: in the PO file, or for `checkFormat` in the translation. */
  readonly line?: number;
  /** From 1, in UTF-16 units. */
  readonly column?: number;
  /** How many units are at fault on that line. */
  readonly length?: number;
  /** From `checkCatalog`: the entry's msgid and context, and the translation at fault. */
  readonly id?: string;
  readonly context?: string;
  readonly translation?: string;
}

/** A diagnostic whose place is still a span of the translation. */
export interface Finding extends Pick<Diagnostic, "severity" | "code" | "message" | "suggestion"> {
  readonly start: number;
  readonly end: number;
}

export function error(
  code: DiagnosticCode,
  message: string,
  { start, end }: Pick<Finding, "start" | "end"> = { start: 0, end: 0 },
): Finding {
  return { severity: "error", code, message, start, end };
}

export function asWarning(finding: Finding): Finding {
  return { ...finding, severity: "warning" };
}
