// Diagnostics as text for people, and as annotations for GitHub. Catalog text is always escaped.

import { columns } from "../format/columns.js";
import { printable, quote } from "../syntax/quotation.js";
import type { CheckedFile, FileDiagnostic } from "./file-check.js";
import { type Channel, paint } from "./terminal.js";

/** How much of a long line is shown on either side of the fault. */
const MARGIN = 70;

function quoteWhole(text: string): string {
  return printable(JSON.stringify(text));
}

function excerpt(
  line: string,
  { column = 1, length = 1, severity }: FileDiagnostic,
  channel: Channel,
): string[] {
  const start = column - 1;
  const end = start + Math.min(length, MARGIN);
  const before =
    (start > MARGIN ? "…" : "") + printable(line.slice(Math.max(start - MARGIN, 0), start));
  const fault = printable(line.slice(start, end));
  const after = printable(line.slice(end, end + MARGIN)) + (line.length > end + MARGIN ? "…" : "");
  const carets = paint(channel, severity, "^".repeat(columns(fault) || 1));
  return [before + fault + after, " ".repeat(columns(before)) + carets];
}

/** Where a catalog has no lines, its texts say which message is meant. */
function identify({ context, id, translation }: FileDiagnostic): string[] {
  return Object.entries({ msgctxt: context, msgid: id, msgstr: translation }).flatMap(
    ([keyword, text]) => (text === undefined ? [] : `${keyword} ${quote(text)}`),
  );
}

export function textReport({ file, catalog, diagnostics }: CheckedFile, channel: Channel): string {
  const lines = diagnostics.length ? catalog?.text?.split("\n") : undefined;
  return diagnostics
    .map((diagnostic) => {
      const { line, column, severity, message, suggestion } = diagnostic;
      const place = printable(line ? `${file}:${line}:${column}` : file);
      const written = line ? lines?.[line - 1] : undefined;
      const rows = [
        `${paint(channel, "bold", `${place}:`)} ${paint(channel, severity, `${severity}:`)} ${printable(message)}`,
        ...(written === undefined ? identify(diagnostic) : excerpt(written, diagnostic, channel)),
        ...(suggestion ? [`Write instead: ${paint(channel, "fix", quoteWhole(suggestion))}`] : []),
      ];
      return `${rows.join("\n  ")}\n`;
    })
    .join("");
}

export function githubReport({ file, diagnostics }: CheckedFile): string {
  const escaped = (text: string, special: RegExp): string =>
    printable(text).replace(special, encodeURIComponent);
  return diagnostics
    .map((diagnostic) => {
      const { line, column, severity, code, message, suggestion } = diagnostic;
      const place = `file=${escaped(file, /[%:,]/g)}${line ? `,line=${line},col=${column}` : ""}`;
      const rows = [
        message,
        ...(line ? [] : identify(diagnostic)),
        ...(suggestion ? [`Write instead: ${quoteWhole(suggestion)}`] : []),
      ];
      return `::${severity} ${place},title=${code}::${rows.map((row) => escaped(row, /%/g)).join("%0A")}\n`;
    })
    .join("");
}

export function jsonReport(diagnostics: readonly object[]): string {
  // JSON leaves C1 controls and direction marks as they are; its \u escapes keep their meaning.
  return `${JSON.stringify(diagnostics, null, 2).replace(/[^\n]+/g, printable)}\n`;
}
