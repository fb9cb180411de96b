import { findCatalogs } from "./catalog-search.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "./command.js";
import { checkFile, unreadable } from "./file-check.js";
import { githubReport, jsonReport, textReport } from "./reports.js";
import { ERRORS, OUTPUT, showProgress, write } from "./terminal.js";
import { counted } from "./wording.js";

function run({ options: { format = "text" }, operands }: Invocation): ExitStatus {
  if (!["text", "json", "github"].includes(format))
    throw new UsageError("--format must be text, json or github");
  const files = operands.flatMap(findCatalogs);
  const totals = { error: 0, warning: 0 };
  const collected: object[] = [];
  files.forEach(({ path: file, failure }, index) => {
    if (files.length > 1) showProgress(`Checking ${index + 1} of ${files.length}`);
    const checked = failure ? unreadable(file, failure) : checkFile(file);
    for (const diagnostic of checked.diagnostics) {
      totals[diagnostic.severity]++;
      if (format === "json") collected.push({ file, ...diagnostic });
    }
    if (format === "json" || checked.diagnostics.length === 0) return;
    if (files.length > 1) showProgress("");
    write(OUTPUT, format === "text" ? textReport(checked, OUTPUT) : githubReport(checked));
  });
  if (files.length > 1) showProgress("");
  if (format === "json") write(OUTPUT, jsonReport(collected));
  const summary = `${counted(files.length, "file")} checked: ${counted(totals.error, "error")}, ${counted(totals.warning, "warning")}\n`;
  write(format === "text" ? OUTPUT : ERRORS, summary);
  return totals.error ? 1 : 0;
}

export const checkCommand: Command = {
  synopsis: "[--format text|json|github] PATH...",
  summary: "Check PO, MO and Jed catalogs, and folders of them.",
  details: `The exit status is 1 if there is an error or an unreadable file. Warnings leave it 0.

  --format F   text (the default), json, or github for workflow annotations`,
  options: { format: {} },
  operands: { least: 1 },
  run,
};
