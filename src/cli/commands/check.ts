// The check command. It goes on past a file that it cannot read, and counts that as an error.

import { resolve } from "node:path";
import type { Tally } from "../../check/catalog-check.js";
import { counted } from "../../check/wording/phrases.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";
import { type CheckedFile, checkFile, staleMoWarning } from "../file-check.js";
import { type Found, findCatalogs } from "../operands/catalogs.js";
import { githubReport, jsonReport, textReport } from "../output/diagnostics.js";
import { ERRORS, OUTPUT, showProgress, write } from "../output/terminal.js";

const FORMATS = ["text", "json", "github"];

interface Totals extends Tally {
  error: number;
  warning: number;
}

/** One at a time, so that only one catalog is in memory. */
function* checkEach(files: readonly Found[]): Generator<CheckedFile> {
  const paths = new Set(files.map(({ path }) => resolve(path)));
  for (const [index, found] of files.entries()) {
    if (files.length > 1) showProgress(`Checking ${index + 1} of ${files.length}`);
    const checked = checkFile(found);
    const stale = staleMoWarning(checked, paths);
    if (files.length > 1) showProgress("");
    yield stale ? { ...checked, diagnostics: [stale, ...checked.diagnostics] } : checked;
  }
}

function addTo(totals: Totals, { contents, diagnostics }: CheckedFile): void {
  for (const { severity } of diagnostics) totals[severity]++;
  if (!contents) return;
  totals.translated += contents.tally.translated;
  totals.fuzzy += contents.tally.fuzzy;
  totals.untranslated += contents.tally.untranslated;
  totals.unchecked += contents.tally.unchecked;
}

function summarize(files: number, totals: Totals): string {
  const { translated, fuzzy, untranslated, unchecked, error, warning } = totals;
  const messages = counted(translated + fuzzy + untranslated, "message");
  const states = `${translated} translated, ${fuzzy} fuzzy, ${untranslated} untranslated`;
  const verdict = `${counted(error, "error")}, ${counted(warning, "warning")}`;
  return `${messages}: ${states}; ${unchecked} not checked\n${counted(files, "file")} checked: ${verdict}\n`;
}

function recordsOf({ file, diagnostics }: CheckedFile): object[] {
  return diagnostics.map((diagnostic) => ({ file, ...diagnostic }));
}

function run({ options: { format = "text" }, operands }: Invocation): ExitStatus {
  if (!FORMATS.includes(format)) throw new UsageError("--format must be text, json or github");
  const files = operands.flatMap(findCatalogs);
  const totals = { translated: 0, fuzzy: 0, untranslated: 0, unchecked: 0, error: 0, warning: 0 };
  const jsonRecords: object[][] = [];
  for (const checked of checkEach(files)) {
    addTo(totals, checked);
    if (format === "text") write(OUTPUT, textReport(checked, OUTPUT));
    else if (format === "github") write(OUTPUT, githubReport(checked));
    else jsonRecords.push(recordsOf(checked));
  }
  if (format === "json") write(OUTPUT, jsonReport(jsonRecords.flat()));
  write(format === "text" ? OUTPUT : ERRORS, summarize(files.length, totals));
  return totals.error > 0 ? 1 : 0;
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
