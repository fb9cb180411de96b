// What a check reports.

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
  | "raw-number"
  | "huge-width"
  | "newline"
  | "full-width-sign"
  | "reversed-directive"
  | "space-in-directive"
  | "missing-dollar"
  | "missing-letter"
  | "invisible-mark"
  | "percent-before-number"
  | "system-error"
  | "foreign-syntax"
  | "unusable"
  | "merge-conflict"
  | "missing-tag"
  | "unknown-tag"
  | "unpaired-tag"
  | "changed-markup"
  | "html-entity"
  | "invalid-source"
  | "conflicting-sources"
  | "missing-fraction"
  | "empty-form"
  | "plural-count"
  | "plural-rule"
  | "wrong-script"
  | "duplicate-entry"
  | "untranslated"
  | "fuzzy"
  | "empty-catalog";

/**
 * One fault, worded for a translator.
 * @example checkFormat("%d of %s", "%s: %d")[0].suggestion; // "%2$s: %1$d"
 */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly code: DiagnosticCode;
  readonly message: string;
  /** A whole translation that passes the check; for `plural-rule`, the line for the header. */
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

/** A stretch of a translation; `end` is exclusive. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A diagnostic whose place is still a stretch of the translation. */
export type Finding = Pick<Diagnostic, "severity" | "code" | "message" | "suggestion"> & Stretch;

export interface EntryFinding {
  readonly finding: Finding;
  /** Undefined if it is about the entry as a whole. */
  readonly form: number | undefined;
}

const AT_START: Stretch = { start: 0, end: 0 };

export function error(code: DiagnosticCode, message: string, { start, end } = AT_START): Finding {
  return { severity: "error", code, message, start, end };
}

export function warning(code: DiagnosticCode, message: string, stretch?: Stretch): Finding {
  return asWarning(error(code, message, stretch));
}

export function asWarning(finding: Finding): Finding {
  return { ...finding, severity: "warning" };
}

export function isError({ severity }: Pick<Diagnostic, "severity">): boolean {
  return severity === "error";
}

export function withoutSuggestion({ suggestion: _, ...finding }: Finding): Finding {
  return finding;
}

export function withNote(finding: Finding, note: string): Finding {
  return { ...finding, message: `${finding.message} ${note}` };
}
