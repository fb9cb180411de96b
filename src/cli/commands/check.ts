// The check command. It goes on past a file that it cannot read, and counts that as an error.

import { resolve } from "node:path";
import type { Tally } from "../../check/catalog-check.js";
import { lacksOrdinals } from "../../check/completeness.js";
import { counted, describeOrdinals } from "../../check/wording/phrases.js";
import { isPot } from "../../files/catalog-files.js";
import type { FolderLeftover } from "../../files/catalog-sets/leftovers.js";
import { printable } from "../../syntax/quotation.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";
import { createCompletenessCheck } from "../completeness/demand.js";
import { type CheckedFile, checkFile, refusingBlank, staleMoWarning } from "../file-check.js";
import { findCatalogs } from "../operands/catalogs.js";
import { surveyTemplates, type TemplateSurvey } from "../operands/templates.js";
import { githubReport, jsonReport, textReport } from "../output/diagnostics.js";
import { ERRORS, OUTPUT, showProgress, write } from "../output/terminal.js";

const FORMATS = ["text", "json", "github"];

interface Totals extends Tally {
  error: number;
  warning: number;
}

function withStaleMo(checked: CheckedFile, paths: ReadonlySet<string>): CheckedFile {
  const stale = staleMoWarning(checked, paths);
  return stale ? { ...checked, diagnostics: [stale, ...checked.diagnostics] } : checked;
}

/** Under --complete, it is an error that a page would lack a language which a server has. */
function withLeftover(
  checked: CheckedFile,
  leftover: FolderLeftover | undefined,
  isComplete: boolean,
): CheckedFile {
  if (!leftover) return checked;
  const severity = isComplete && leftover.isLoss ? "error" : "warning";
  const message = `no page gets this file, since ${leftover.reason}.`;
  return {
    ...checked,
    diagnostics: [{ severity, code: "unused-file", message }, ...checked.diagnostics],
  };
}

/** One at a time, so that only one catalog is in memory. */
function* checkEach(
  operands: readonly string[],
  survey: TemplateSurvey,
  isComplete: boolean,
): Generator<CheckedFile> {
  // Under --complete a template is the measure, and no catalog.
  const catalogs = operands.filter((operand) => !(isComplete && isPot(operand)));
  if (catalogs.length === 0) throw new UsageError("--complete needs catalogs beside the template");
  const files = catalogs.flatMap(findCatalogs);
  const paths = new Set(files.map(({ path }) => resolve(path)));
  const named = new Set(catalogs);
  const demandComplete = isComplete ? createCompletenessCheck(survey, files) : undefined;
  for (const [index, found] of files.entries()) {
    if (files.length > 1) showProgress(`Checking ${index + 1} of ${files.length}`);
    const checked = withStaleMo(checkFile(found), paths);
    const judged = named.has(found.path) || isComplete ? refusingBlank(checked) : checked;
    if (files.length > 1) showProgress("");
    const leftover = survey.leftoverAt(found.path);
    const held = demandComplete && !leftover?.file.isCopy ? demandComplete(judged) : judged;
    yield withLeftover(held, leftover, isComplete);
  }
}

/** What is no fault, but must be known to read the counts. */
function notesOf(checked: CheckedFile): string[] {
  const { file, contents, note } = checked;
  const notes = note ? [note] : [];
  const language = contents?.language;
  if (contents && language && lacksOrdinals(contents.catalog, language)) {
    notes.push(`the ordinals to translate, with sample numbers, are ${describeOrdinals(language)}`);
  }
  return notes.map((text) => `${printable(`${file}: note: ${text}`)}\n`);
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

function run({ options: { format = "text" }, flags, operands }: Invocation): ExitStatus {
  if (!FORMATS.includes(format)) throw new UsageError("--format must be text, json or github");
  const totals = { translated: 0, fuzzy: 0, untranslated: 0, unchecked: 0, error: 0, warning: 0 };
  const jsonRecords: object[][] = [];
  const notes: string[] = [];
  let files = 0;
  const survey = surveyTemplates(operands);
  for (const checked of checkEach(operands, survey, flags.has("complete"))) {
    files++;
    notes.push(...notesOf(checked));
    addTo(totals, checked);
    if (format === "text") write(OUTPUT, textReport(checked, OUTPUT));
    else if (format === "github") write(OUTPUT, githubReport(checked));
    else jsonRecords.push(recordsOf(checked));
  }
  for (const template of flags.has("complete") ? survey.unused() : []) {
    notes.push(`${printable(template)}: note: it has no PO file, so no page gets it translated\n`);
  }
  if (format === "json") write(OUTPUT, jsonReport(jsonRecords.flat()));
  write(format === "text" ? OUTPUT : ERRORS, notes.join("") + summarize(files, totals));
  return totals.error > 0 ? 1 : 0;
}

export const checkCommand: Command = {
  synopsis: "[--complete] [--format text|json|github] PATH...",
  summary: "Check PO, MO and Jed catalogs, and folders of them.",
  details: `The exit status is 1 if there is an error or an unreadable file. Warnings leave it 0.

  --complete   make each needed message that is untranslated or fuzzy an error; catalogs
               are held to their .pot file, which is beside them or among the paths
  --format F   text (the default), json, or github for workflow annotations`,
  options: { complete: { kind: "flag" }, format: {} },
  operands: { least: 1 },
  run,
};
