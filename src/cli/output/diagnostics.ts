// Diagnostics as text for people, and as annotations for GitHub. Catalog text is always escaped.

import type { Catalog } from "../../catalog/catalog.js";
import { createLineFinder } from "../../check/positions/line-and-column.js";
import { columns } from "../../format/width/columns.js";
import { printable, quote } from "../../syntax/quotation.js";
import type { CheckedFile, FileDiagnostic } from "../file-check.js";
import { type Channel, paint } from "./terminal.js";

/** How much of a long line is shown on either side of the fault. */
const MARGIN = 70;

/** The line, or as much of it as is near the fault, and carets under the fault. */
function excerpt(line: string, diagnostic: FileDiagnostic, channel: Channel): string[] {
  const { column = 1, length = 1, severity } = diagnostic;
  const start = column - 1;
  const end = start + Math.min(length, MARGIN);
  const before = printable(line.slice(Math.max(start - MARGIN, 0), start));
  const fault = printable(line.slice(start, end));
  const after = printable(line.slice(end, end + MARGIN));
  const lead = start > MARGIN ? `…${before}` : before;
  const trail = line.length > end + MARGIN ? `${after}…` : after;
  const carets = paint(channel, severity, "^".repeat(columns(fault) || 1));
  return [lead + fault + trail, " ".repeat(columns(lead)) + carets];
}

/** Where a catalog has no lines, its texts say which message is meant. */
function identify({ context, id, translation }: FileDiagnostic): string[] {
  return Object.entries({ msgctxt: context, msgid: id, msgstr: translation }).flatMap(
    ([keyword, text]) => (text === undefined ? [] : `${keyword} ${quote(text)}`),
  );
}

/** As it is typed into a PO file, where each line of the header ends in a line break. */
function quoteSuggestion({ code, suggestion }: FileDiagnostic): string {
  return printable(JSON.stringify(code === "plural-rule" ? `${suggestion}\n` : suggestion));
}

function headline(file: string, diagnostic: FileDiagnostic, channel: Channel): string {
  const { line, column, severity, message } = diagnostic;
  const place = printable(line ? `${file}:${line}:${column}:` : `${file}:`);
  const label = paint(channel, severity, `${severity}:`);
  return `${paint(channel, "bold", place)} ${label} ${printable(message)}`;
}

/** What a report needs of a file. */
type ReportedFile = Pick<CheckedFile, "file" | "diagnostics"> & {
  readonly contents?: { readonly catalog: Pick<Catalog, "text"> };
};

export function textReport(
  { file, contents, diagnostics }: ReportedFile,
  channel: Channel,
): string {
  const text = contents?.catalog.text ?? "";
  const lines = createLineFinder(text);
  const show = (diagnostic: FileDiagnostic): string[] => {
    const { line } = diagnostic;
    if (!line || text === "") return identify(diagnostic);
    const { start, end } = lines.byNumber(line);
    return excerpt(text.slice(start, end), diagnostic, channel);
  };
  const blocks = diagnostics.map((diagnostic) => {
    const rows = [headline(file, diagnostic, channel), ...show(diagnostic)];
    if (diagnostic.suggestion) {
      rows.push(`Write instead: ${paint(channel, "fix", quoteSuggestion(diagnostic))}`);
    }
    return `${rows.join("\n  ")}\n`;
  });
  return blocks.join("");
}

function annotation(file: string, diagnostic: FileDiagnostic): string {
  const { line, column, severity, code, message, suggestion } = diagnostic;
  const properties = [`file=${printable(file).replace(/[%:,]/g, encodeURIComponent)}`];
  const rows = [message];
  if (line) properties.push(`line=${line}`, `col=${column}`);
  else rows.push(...identify(diagnostic));
  if (suggestion) rows.push(`Write instead: ${quoteSuggestion(diagnostic)}`);
  const body = rows.map((row) => printable(row).replaceAll("%", "%25")).join("%0A");
  return `::${severity} ${properties.join(",")},title=${code}::${body}\n`;
}

export function githubReport({ file, diagnostics }: CheckedFile): string {
  return diagnostics.map((diagnostic) => annotation(file, diagnostic)).join("");
}

export function jsonReport(diagnostics: readonly object[]): string {
  // JSON leaves C1 controls and direction marks as they are; its \u escapes keep their meaning.
  return `${JSON.stringify(diagnostics, null, 2).replace(/[^\n]+/g, printable)}\n`;
}
