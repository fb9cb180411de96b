// `intl-printf merge`. A file that cannot be read or written is named and stays as it was, and the
// others are still merged.

import { resolve } from "node:path";
import { writePo } from "../../catalog/po/writer.js";
import { lacksOrdinals } from "../../check/completeness.js";
import { neededAmong } from "../../check/expectations/needed-entries.js";
import { counted, describeOrdinals } from "../../check/wording/phrases.js";
import { claimOutput } from "../../files/writing/replaceable.js";
import { heedSignals } from "../../files/writing/signals.js";
import { isUpToDate } from "../../merge/staleness.js";
import { printable } from "../../syntax/quotation.js";
import { variantOf } from "../../translate/variants.js";
import {
  attempt,
  type MergedFile,
  mergeInMemory,
  type ReadTemplate,
  readTemplate,
  vetLanguage,
} from "../catalog-job.js";
import type { Command, ExitStatus, Invocation } from "../command.js";
import { selectTargets, type Target, type Template } from "../operands/merge-targets.js";
import { complain, OUTPUT, showProgress, write } from "../output/terminal.js";

type State = "unchanged" | "updated" | "created" | "out of date";

/** Undefined if an operand is at fault. */
function findTargets(
  operands: string[],
  template: Template,
  added: readonly string[],
): Target[] | undefined {
  const targets = new Map<string, Target>();
  for (const operand of operands) {
    const selection = attempt(operand, () => selectTargets(operand, template, added));
    if (!selection) return undefined;
    for (const target of selection.targets) targets.set(resolve(target.path), target);
    for (const note of selection.notes) complain(`warning: ${note}`);
    const [other] = selection.others;
    if (other) {
      const count = counted(selection.others.length, "file");
      complain(`note: passed over ${count} of other templates, such as ${other}`);
    }
  }
  return [...targets.values()];
}

function verdictOn(
  { original, document, language }: MergedFile,
  { messages }: ReadTemplate,
): State {
  const isNeeded = neededAmong(messages, language);
  return original !== "absent" && isUpToDate(original, writePo(document), isNeeded)
    ? "unchanged"
    : "out of date";
}

function save(path: string, { original, document }: MergedFile): State {
  const bytes = writePo(document);
  if (bytes === original) return "unchanged";
  claimOutput(path, "catalog", original).write(bytes);
  return original === "absent" ? "created" : "updated";
}

/** Which of an ordinal's variants a translator must still fill. */
function ordinalsLine({ document, language }: MergedFile): string {
  const entries = document.entries.filter(({ isObsolete }) => !isObsolete);
  if (!entries.some(({ context }) => variantOf(context)?.kind === "ordinal")) return "";
  if (language === "") return "  ordinals: the file names no language, so only other is counted\n";
  if (!lacksOrdinals({ entries }, language)) return "";
  return `  ordinals to translate: ${describeOrdinals(language)}\n`;
}

function mergeFile(target: Target, template: ReadTemplate, flags: ReadonlySet<string>): State {
  const prune = flags.has("prune");
  const merged = mergeInMemory(target, template, { fuzzy: !flags.has("no-fuzzy"), prune });
  const state = flags.has("check") ? verdictOn(merged, template) : save(target.path, merged);
  const figures = Object.entries(merged.counts).map(([name, count]) => `${count} ${name}`);
  if (prune) figures.push(`${merged.deleted} ${flags.has("check") ? "to delete" : "deleted"}`);
  showProgress("");
  write(OUTPUT, `${printable(target.path)}: ${figures.join(", ")} (${state})\n`);
  write(OUTPUT, ordinalsLine(merged));
  return state;
}

async function run({ lists, flags, operands }: Invocation): Promise<ExitStatus> {
  const [path = "", ...paths] = operands;
  const added = lists.add ?? [];
  added.forEach(vetLanguage);
  const template = attempt(path, () => readTemplate(path));
  const targets = template && findTargets(paths, template, added);
  if (!template || !targets) return 1;

  const states: (State | undefined)[] = [];
  for (const [index, target] of targets.entries()) {
    showProgress(`Merging ${index + 1} of ${targets.length}`);
    states.push(attempt(target.path, () => mergeFile(target, template, flags)));
    await heedSignals();
  }
  const stale = states.filter((state) => state === "out of date").length;
  if (stale > 0) complain(`${counted(stale, "file")} out of date; run this without --check`);
  return stale > 0 || states.includes(undefined) ? 1 : 0;
}

export const mergeCommand: Command = {
  synopsis: "TEMPLATE PATH... [--add LOCALE]... [--no-fuzzy] [--prune] [--check]",
  summary: "Bring PO files, and folders of them, in line with a template.",
  details: `A changed message keeps its translation, marked fuzzy. What left the template stays in
the file as #~, and comes back when its message does.

  --add LOCALE   start a catalog; en-XA and ar-XB are filled with pseudo-translations
  --no-fuzzy     leave changed messages untranslated
  --prune        delete the #~ entries, and ordinals that the language does without
  --check        write nothing, and exit with 1 if a file is out of date`,
  options: {
    add: { kind: "list" },
    "no-fuzzy": { kind: "flag" },
    prune: { kind: "flag" },
    check: { kind: "flag" },
  },
  operands: { least: 2 },
  run,
};
