// `intl-printf import`: its options. The work, with ICU's parser, is in a module that no other command
// has to load.

import type { Command, ExitStatus, Invocation } from "../command.js";

async function run({
  lists,
  flags,
  operands: [template = "", ...paths],
}: Invocation): Promise<ExitStatus> {
  const { importFiles } = await import("../importing.js");
  return importFiles({
    template,
    paths,
    sources: lists.source ?? [],
    overwrite: flags.has("overwrite"),
  });
}

export const importCommand: Command = {
  synopsis: "TEMPLATE FILE... [--source FILE]... [--overwrite]",
  summary: "Take translations in from PO files, i18next's JSON or ICU messages.",
  details: `It fills what is empty, fuzzy or in error in the PO files beside the template, and starts
a language that has none. What is in doubt comes in as fuzzy. Each message that is not
taken whole is named, with the reason. After an error, nothing is written.

  --source FILE   where messages go by keys, the file of the source's language
  --overwrite     replace good translations too`,
  options: { source: { kind: "list" }, overwrite: { kind: "flag" } },
  operands: { least: 2 },
  run,
};
