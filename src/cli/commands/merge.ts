// `intl-printf merge`. A file that cannot be read or written is named and stays as it was, and the
// others are still merged.

import { existsSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pluralFormsFor } from "../../catalog/plural-rules/cldr-rules.js";
import { readPoDocument } from "../../catalog/po/document.js";
import type { PoEntry } from "../../catalog/po/entry.js";
import { counted, describeOrdinals } from "../../check/wording/phrases.js";
import { isPo } from "../../files/catalog-files.js";
import { domainOf } from "../../files/paths.js";
import { claimOutput } from "../../files/writing/replaceable.js";
import { placeOf } from "../../locale/catalog-paths.js";
import { type Counts, updateCatalog } from "../../merge/catalog-update.js";
import { messagesOf } from "../../merge/entries.js";
import { printable, quote } from "../../syntax/quotation.js";
import { variantOf } from "../../translate/variants.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";
import { selectTargets, type Target, type Template } from "../operands/merge-targets.js";
import { complain, complainOf, OUTPUT, showProgress, write } from "../output/terminal.js";

interface Job {
  readonly messages: readonly PoEntry[];
  readonly project: string;
  readonly isByCatalog: boolean;
  readonly flags: ReadonlySet<string>;
}

interface Outcome {
  readonly counts: Counts;
  readonly language: string;
  readonly state: "unchanged" | "updated" | "created" | "out of date";
}

/** Gives undefined if `work` fails, and then says why, naming `path`. */
function attempt<Result>(path: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    showProgress("");
    complainOf(path, error);
    return undefined;
  }
}

function readMessages(path: string): PoEntry[] {
  if (statSync(path).isDirectory()) throw new Error("this is a folder; the template goes first");
  const template = readPoDocument(readFileSync(path));
  if (template.entries.length === 0) throw new Error("the template is empty; run extract first");
  return messagesOf(template);
}

/** A catalog must have a name by which the loaders will find it. */
function vetLanguage(name: string): void {
  if (placeOf(`${name}.po`)?.language !== name) {
    throw new UsageError(`${quote(name)} is no known language; write it as de, pt-BR or zh-Hant`);
  }
  if (pluralFormsFor(name) === undefined) {
    complain(`warning: CLDR has no plural rule for ${name}; see to its Plural-Forms header`);
  }
}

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

function mergeFile(
  { path, language: named }: Target,
  { messages, project, isByCatalog, flags }: Job,
): Outcome {
  const isNew = !existsSync(path);
  const old = isNew ? new Uint8Array() : readFileSync(path);
  const options = {
    language: named,
    project,
    isByCatalog,
    fuzzy: !flags.has("no-fuzzy"),
    prune: flags.has("prune"),
  };
  const { bytes, counts, language } = updateCatalog(old, messages, options);
  if (bytes === old) return { counts, language, state: "unchanged" };
  if (flags.has("check")) return { counts, language, state: "out of date" };
  claimOutput(path, "catalog").write(bytes);
  return { counts, language, state: isNew ? "created" : "updated" };
}

function describe(path: string, { counts, state }: Outcome): string {
  const figures = Object.entries(counts).map(([name, count]) => `${count} ${name}`);
  return `${printable(path)}: ${figures.join(", ")} (${state})\n`;
}

/** The entries that a translator must fill, which nothing in a PO file tells. */
function ordinalsLine(language: string): string {
  if (language === "") return "  ordinals: the file names no language, so only other is counted\n";
  return `  ordinals to translate: ${describeOrdinals(language)}\n`;
}

function run({ lists, flags, operands: [template = "", ...paths] }: Invocation): ExitStatus {
  const added = lists.add ?? [];
  added.forEach(vetLanguage);
  const messages = attempt(template, () => readMessages(template));
  const targets = messages && findTargets(paths, { path: template, messages }, added);
  if (!messages || !targets) return 1;

  const job = { messages, project: domainOf(template), isByCatalog: isPo(template), flags };
  const hasOrdinals = messages.some(({ context }) => variantOf(context)?.kind === "ordinal");
  const outcomes = targets.map((target, index) => {
    showProgress(`Merging ${index + 1} of ${targets.length}`);
    const outcome = attempt(target.path, () => mergeFile(target, job));
    showProgress("");
    if (outcome) write(OUTPUT, describe(target.path, outcome));
    if (outcome && hasOrdinals) write(OUTPUT, ordinalsLine(outcome.language));
    return outcome;
  });
  const stale = outcomes.filter((outcome) => outcome?.state === "out of date").length;
  if (stale > 0) complain(`${counted(stale, "file")} out of date; run this without --check`);
  return stale > 0 || outcomes.includes(undefined) ? 1 : 0;
}

export const mergeCommand: Command = {
  synopsis: "TEMPLATE PATH... [--add LOCALE]... [--no-fuzzy] [--prune] [--check]",
  summary: "Bring PO files, and folders of them, in line with a template.",
  details: `A changed message keeps its translation, marked fuzzy. What left the template stays in
the file as #~, and comes back when its message does.

  --add LOCALE   start a catalog; en-XA and ar-XB are filled with pseudo-translations
  --no-fuzzy     leave changed messages untranslated
  --prune        drop the #~ entries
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
