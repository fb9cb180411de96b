// The compile command. It checks all of its input and output first, and on an error writes nothing.

import { statSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { writeJed } from "../../catalog/jed/writer.js";
import { isError } from "../../check/diagnostic.js";
import { counted } from "../../check/wording/phrases.js";
import { isPot } from "../../files/catalog-files.js";
import type { Found } from "../../files/folder-search.js";
import { claimOutput, type Output } from "../../files/writing/replaceable.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";
import { checkFile } from "../file-check.js";
import { findCatalogs } from "../operands/catalogs.js";
import { textReport } from "../output/diagnostics.js";
import { complain, complainOf, ERRORS, write } from "../output/terminal.js";

interface Job {
  readonly input: Found;
  readonly output: string;
}

interface Result {
  readonly output: Output;
  /** Undefined if the input could not be read. */
  readonly json: string | undefined;
  readonly hasErrors: boolean;
  /** How many entries were left out for their errors. */
  readonly skipped: number;
}

/** Undefined if nothing can be found there; reading or writing it will tell why. */
function tryStat(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function hasTranslations(path: string): boolean {
  return Boolean(checkFile({ path }).contents?.tally.translated);
}

function fileJob(input: string, output: string): Job {
  const [from, to] = [tryStat(input), tryStat(output)];
  if (from?.isFile() && from.dev === to?.dev && from.ino === to.ino) {
    throw new UsageError(`${output}: the output would replace the input; give -o another file`);
  }
  if (isPot(input)) {
    const problem = `${input}: a template has no translations`;
    const advice = "name a PO file, as in compile po/de.po";
    if (to?.isFile() && hasTranslations(output)) {
      throw new Error(`${problem}, so it would wipe out those of ${output}; ${advice}`);
    }
    complain(`warning: ${problem}; ${advice}`);
  }
  return { input: { path: input }, output };
}

/** The JSON files in a folder are taken for earlier output, and an MO file beside a PO file too. */
function folderJobs(folder: string, outputFolder: string): Job[] {
  if (tryStat(outputFolder)?.isDirectory() === false) {
    throw new UsageError("for a folder, -o must be a folder too");
  }
  const jobs = new Map<string, Job>();
  for (const input of findCatalogs(folder)) {
    const extension = extname(input.path).toLowerCase();
    if (extension === ".json" || extension === ".txt") continue;
    const stem = relative(folder, input.path.slice(0, input.path.length - extension.length));
    const output = join(outputFolder, `${stem}.json`);
    if (extension === ".po" || !jobs.has(output)) jobs.set(output, { input, output });
  }
  if (jobs.size === 0) throw new Error(`there are no PO or MO files in ${folder}`);
  return [...jobs.values()];
}

/** Undefined if it is refused, which is then reported. */
function claim({ output }: Job): Output | undefined {
  try {
    return claimOutput(output, "compiled");
  } catch (error) {
    complainOf(`cannot write ${output}`, error);
    return undefined;
  }
}

/** Undefined for a file with no header and no messages, which would wipe out its compiled catalog. */
function compile(input: Found, output: Output): Result | undefined {
  const checked = checkFile(input);
  write(ERRORS, textReport(checked, ERRORS));
  const { contents, diagnostics } = checked;
  if (diagnostics.some(({ code }) => code === "empty-catalog")) return undefined;
  if (!contents) return { output, json: undefined, hasErrors: true, skipped: 0 };
  const { catalog, sound } = contents;
  const skipped = catalog.entries.length - sound.entries.length;
  return { output, json: writeJed(sound), hasErrors: diagnostics.some(isError), skipped };
}

/** Whether it was written. */
function save({ output, json, skipped }: Result): boolean {
  if (json === undefined) {
    complain(`${output.path} was not written`);
    return false;
  }
  try {
    output.write(json);
  } catch (error) {
    complainOf(output.path, error);
    return false;
  }
  if (skipped > 0) complain(`${counted(skipped, "faulty message")} left out of ${output.path}`);
  return true;
}

function run({ options: { output }, flags, operands: [input = ""] }: Invocation): ExitStatus {
  if (!output) throw new UsageError("-o OUT is missing");
  const jobs = tryStat(input)?.isDirectory() ? folderJobs(input, output) : [fileJob(input, output)];
  const outputs = jobs.map(claim);
  if (outputs.includes(undefined)) {
    complain(`${output} was not written`);
    return 1;
  }
  const results = jobs.flatMap((job, index) => compile(job.input, outputs[index] as Output) ?? []);
  if (results.length === 0) {
    complain(
      `${input} has no catalog, so ${output} was not written; restore it, or run merge on it`,
    );
    return 1;
  }
  if (results.some(({ hasErrors }) => hasErrors) && !flags.has("skip-errors")) {
    const canSkip = results.every(({ json }) => json !== undefined);
    const hint = canSkip ? "; --skip-errors would leave the faulty messages out" : "";
    complain(`${output} was not written${hint}`);
    return 1;
  }
  const saved = results.map(save);
  return saved.includes(false) ? 1 : 0;
}

export const compileCommand: Command = {
  synopsis: "[--skip-errors] IN -o OUT",
  summary: "Check catalogs, then write them as Jed 1.x JSON for browsers.",
  details: `Fuzzy and untranslated messages are left out. On an error, nothing is written.
If IN is a folder, OUT is one too: IN/de.po becomes OUT/de.json.

  -o, --output OUT   the file or folder to write; missing folders are made
  --skip-errors      leave out the messages that have errors, and write the rest`,
  options: { output: { short: "o" }, "skip-errors": { kind: "flag" } },
  operands: { least: 1, most: 1 },
  run,
};
