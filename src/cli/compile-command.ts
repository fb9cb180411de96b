import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { writeJed } from "../catalog/jed-writer.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "./command.js";
import { checkFile } from "./file-check.js";
import { textReport } from "./reports.js";
import { complain, ERRORS, reasonOf, write } from "./terminal.js";

/** Readers see the old file or the new one, never a part. A link and a file's mode are kept. */
function replaceFile(path: string, content: string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (old && !old.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const target = old ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { flush: true, ...(old && { mode: old.mode }) });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function run({ options: { output }, operands: [input = ""] }: Invocation): ExitStatus {
  if (!output) throw new UsageError("-o OUT.json is missing");
  if ([input, output].every(existsSync) && realpathSync(input) === realpathSync(output)) {
    throw new UsageError("the output would replace the input");
  }
  const checked = checkFile(input);
  write(ERRORS, textReport(checked, ERRORS));
  if (!checked.catalog || checked.diagnostics.some(({ severity }) => severity === "error")) {
    complain(`${output} was not written`);
    return 1;
  }
  try {
    replaceFile(output, writeJed(checked.catalog));
    return 0;
  } catch (error) {
    complain(`cannot write ${output}: ${reasonOf(error)}`);
    return 1;
  }
}

export const compileCommand: Command = {
  synopsis: "IN -o OUT.json",
  summary: "Check a catalog, then write it as Jed 1.x JSON for browsers.",
  details: `Fuzzy and untranslated messages are left out. On an error, OUT.json stays as it was.

  -o, --output FILE   the file to write`,
  options: { output: { short: "o" } },
  operands: { least: 1, most: 1 },
  run,
};
