// `intl-printf extract`: its options. The work is in a module that no other command has to load.

import { DEFAULT_SPECS, type Keywords, parseKeywords } from "../../extract/keywords.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";

function keywordsOf({ lists, flags }: Invocation): Keywords {
  const defaults = flags.has("no-default-keywords") ? [] : DEFAULT_SPECS;
  const specs = [...defaults, ...(lists.keyword ?? [])];
  if (specs.length === 0) throw new UsageError("--no-default-keywords needs a --keyword");
  try {
    return parseKeywords(specs);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function locationsOf({ flags }: Invocation): "none" | "files" | "lines" {
  if (!flags.has("no-location")) return flags.has("line-numbers") ? "lines" : "files";
  if (flags.has("line-numbers"))
    throw new UsageError("give --no-location or --line-numbers, not both");
  return "none";
}

async function run(invocation: Invocation): Promise<ExitStatus> {
  const { options, lists, flags, operands } = invocation;
  const output = options.output === "-" ? undefined : options.output;
  if (flags.has("check") && output === undefined) throw new UsageError("--check needs -o FILE");
  const keywords = keywordsOf(invocation);
  const { extract } = await import("../extraction.js");
  return extract({
    paths: operands,
    output,
    keywords,
    locations: locationsOf(invocation),
    parts: lists.part ?? [],
    onlyChecks: flags.has("check"),
  });
}

export const extractCommand: Command = {
  synopsis:
    "PATH... [-o FILE] [--keyword SPEC]... [--no-default-keywords] [--part PATH]... [--line-numbers | --no-location] [--check]",
  summary: "Collect the messages of source files into a template.",
  details: `It reads JavaScript, TypeScript, JSX, Vue, Svelte and Astro, and folders of them.
After an error, nothing is written.

  -o, --output FILE       the template; by default, standard output
  -k, --keyword SPEC      a further function, as for xgettext: __, _n:1,2 or _x:1,2c
  --no-default-keywords   leave out t, tn, tp, tnp, td, select, ordinal, N_, gettext and its kin
  --part PATH             a file or a folder whose messages a page loads apart, by its name;
                          'src/routes/*' makes a part of each child
  --line-numbers          put lines in the references, and not only files
  --no-location           leave the references out
  --check                 write nothing, and exit with 1 if FILE is out of date`,
  options: {
    output: { short: "o" },
    keyword: { kind: "list", short: "k" },
    "no-default-keywords": { kind: "flag" },
    part: { kind: "list" },
    "no-location": { kind: "flag" },
    "line-numbers": { kind: "flag" },
    check: { kind: "flag" },
  },
  operands: { least: 1 },
  run,
};
