// The bundle command. It checks all of its input and output first, and on an error writes nothing.

import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { isError } from "../../check/diagnostic.js";
import { counted } from "../../check/wording/phrases.js";
import { isPot } from "../../files/catalog-files.js";
import { shortPath } from "../../files/paths.js";
import {
  checkSourceLanguage,
  readTemplateBuild,
  type TemplateBuild,
} from "../../files/templates/build-input.js";
import {
  bundledBefore,
  bundleFiles,
  claimFolder,
  commonJsManifest,
  hasEarlierFormat,
  refuseLosses,
} from "../../files/templates/bundle-folder.js";
import { claimOutput } from "../../files/writing/replaceable.js";
import { MODULE_VERSION } from "../../runtime/module-format.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";
import { textReport } from "../output/diagnostics.js";
import { complain, ERRORS, OUTPUT, reasonOf, showProgress, write } from "../output/terminal.js";

function checkUsage(template: string, folder: string, sourceLanguage: string): void {
  if (!isPot(template)) {
    throw new UsageError(
      `${template} is no template; type as in bundle po/messages.pot -o src/translations`,
    );
  }
  if (
    statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false ||
    /\.[cm]?js$/.test(folder)
  ) {
    throw new UsageError(
      `${folder} is no folder; give -o one of its own, as in -o src/translations`,
    );
  }
  try {
    checkSourceLanguage(sourceLanguage, "--source-language");
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Each catalog is reported while its text is at hand. */
function readAndReport(template: string, sourceLanguage: string): TemplateBuild {
  const build = readTemplateBuild(template, {
    sourceLanguage,
    onChecked: (file, catalog, diagnostics) => {
      if (diagnostics.length > 0) showProgress("");
      write(ERRORS, textReport({ file, contents: { catalog }, diagnostics }, ERRORS));
    },
  });
  for (const { path, problem } of build.notices) complain(`warning: ${path}: ${problem}`);
  return build;
}

/** A checkout may have changed the line ends. */
function isCurrent(path: string, code: string): boolean {
  return existsSync(path) && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === code;
}

function remove(path: string): void {
  try {
    rmSync(path);
  } catch (error) {
    throw new Error(`cannot delete ${path}: ${reasonOf(error)}`);
  }
}

function run({ options, flags, operands: [template = ""] }: Invocation): ExitStatus {
  const { output: folder, "source-language": sourceLanguage = "en" } = options;
  if (!folder) throw new UsageError("-o FOLDER is missing");
  checkUsage(template, folder, sourceLanguage);
  const build = readAndReport(template, sourceLanguage);
  if (build.plan.messages.size === 0) {
    throw new Error(`${template} has no messages, so ${folder} was not written; run extract first`);
  }
  claimFolder(template, folder);
  const errors = build.files.flatMap(({ catalog }) => catalog.diagnostics).filter(isError).length;
  if (errors > 0 && !flags.has("skip-errors")) {
    complain(`${folder} was not written; --skip-errors would leave the faulty messages out`);
    return 1;
  }

  const files = bundleFiles(template, build, folder);
  const changed = [...files].filter(([path, code]) => !isCurrent(path, code()));
  const leftOver = bundledBefore(folder).filter((path) => !files.has(path));
  refuseLosses(leftOver, build);
  if (flags.has("check")) {
    const stale = [...changed.map(([path]) => path), ...leftOver];
    if (hasEarlierFormat(folder)) {
      complain(
        `${folder} has modules of version 1. They still work, but this release writes version ${MODULE_VERSION}, which is smaller and has the names for dates; run bundle once without --check`,
      );
      return 1;
    }
    for (const path of stale) complain(`${path} is out of date; run bundle without --check`);
    return stale.length > 0 ? 1 : 0;
  }
  const outputs = changed.map(([path, code]) => ({ output: claimOutput(path, "module"), code }));
  for (const path of leftOver) claimOutput(path, "module");
  for (const { output, code } of outputs) output.write(code());
  for (const path of leftOver) remove(path);

  if (errors > 0) complain(`what has ${counted(errors, "error")} is left out of ${folder}`);
  const manifest = commonJsManifest(folder);
  const kind = manifest ? `, as CommonJS, since ${shortPath(manifest)} lacks "type": "module"` : "";
  write(OUTPUT, `${shortPath(folder) || "."}: ${counted(build.files.length, "language")}${kind}\n`);
  return 0;
}

export const bundleCommand: Command = {
  synopsis: "TEMPLATE -o FOLDER [--source-language L] [--skip-errors] [--check]",
  summary: "Check a template's PO files, then write their localizer as modules.",
  details: `It is for hosts with no plug-in: import { createLocalizer } from FOLDER/index.js.
The modules are ESM or CommonJS, as the nearest package.json has it. On an error,
nothing is written.

  -o, --output FOLDER     gets index.js, index.d.ts and a module for each language
  --source-language L     the language of the template's messages; by default, en
  --skip-errors           leave out the messages that have errors, and write the rest
  --check                 write nothing, and exit with 1 if FOLDER is out of date`,
  options: {
    output: { short: "o" },
    "source-language": {},
    "skip-errors": { kind: "flag" },
    check: { kind: "flag" },
  },
  operands: { least: 1, most: 1 },
  run,
};
