// `intl-printf todo`. It changes no catalog. A language whose file cannot be read or written is named,
// and the others still get theirs.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readPoDocument } from "../../catalog/po/document.js";
import { writePo } from "../../catalog/po/writer.js";
import { counted } from "../../check/wording/phrases.js";
import { holdsNewWork } from "../../exchange/returned-file.js";
import { liveEntries } from "../../exchange/review.js";
import { todoFor, variantsLeftOut } from "../../exchange/todo-file.js";
import { readCatalogBytes } from "../../files/catalog-files.js";
import { catalogsIn } from "../../files/catalog-sets/listing.js";
import { RefusalError } from "../../files/refusal.js";
import { claimOutput } from "../../files/writing/replaceable.js";
import { heedSignals } from "../../files/writing/signals.js";
import { printable } from "../../syntax/quotation.js";
import {
  attempt,
  type MergedFile,
  mergeInMemory,
  ownTargets,
  type ReadTemplate,
  readOwnTemplate,
  targetsFor,
  vetLanguage,
} from "../catalog-job.js";
import { type Command, type ExitStatus, type Invocation, UsageError } from "../command.js";
import type { Target } from "../operands/merge-targets.js";
import { vetTodoFolder } from "../operands/todo-folder.js";
import { complain, OUTPUT, reasonOf, write } from "../output/terminal.js";

/** Why the file of an earlier run must stay; undefined if nothing would be lost with it. */
function reasonToKeep(old: Uint8Array, catalog: MergedFile, target: Target): string | undefined {
  try {
    if (!holdsNewWork(readPoDocument(old), catalog)) return undefined;
    return `it holds work that is not in ${target.path}, so it is kept; import it, or delete it`;
  } catch (error) {
    return `it cannot be read (${reasonOf(error)}), so it is kept; mend and import it, or delete it`;
  }
}

/** Returns the line to print. */
function writeTodo(
  target: Target,
  template: ReadTemplate,
  folder: string,
  hasVariants: boolean,
): string {
  const catalog = mergeInMemory(target, template);
  const path = join(folder, `${target.language}.po`);
  const old = existsSync(path) ? readCatalogBytes(path) : undefined;
  const reason = old && reasonToKeep(old, catalog, target);
  if (reason) throw new RefusalError(path, reason);

  const todo = todoFor(catalog, hasVariants);
  const count = liveEntries(todo).length;
  if (count === 0)
    return `${target.path}: nothing to do${old ? `, so ${path} can be deleted` : ""}`;
  const bytes = writePo(todo);
  const isSame = old?.equals(bytes);
  if (!isSame) claimOutput(path, "catalog", old ?? "absent").write(bytes);
  const left = variantsLeftOut(todo, catalog);
  if (left.length > 0) {
    complain(
      `note: ${path} lacks the variants ${left.join(", ")}, which may stay empty; if the language tells them apart, add --variants`,
    );
  }
  const state = isSame ? "unchanged" : "updated";
  return `${path}: ${counted(count, "message")} to translate (${old ? state : "created"})`;
}

function findTargets(template: ReadTemplate, languages: readonly string[]): Target[] {
  if (languages.length === 0) {
    const { own } = catalogsIn(dirname(template.path), {
      template: template.path,
      messages: template.messages,
    });
    if (own.length === 0)
      throw new Error("it has no PO file beside it; name a language with --language");
    return ownTargets(template).filter(({ language }) => language);
  }
  return [
    ...new Set(
      targetsFor(
        template,
        languages.map((language) => ({ language })),
      ),
    ),
  ];
}

async function run({
  options,
  lists,
  flags,
  operands: [path = ""],
}: Invocation): Promise<ExitStatus> {
  const { output: folder } = options;
  if (!folder) throw new UsageError("-o FOLDER is missing");
  const languages = lists.language ?? [];
  languages.forEach(vetLanguage);
  const template = attempt(path, () => readOwnTemplate(path));
  if (!template) return 1;
  vetTodoFolder(folder, path);
  const targets = attempt(path, () => findTargets(template, languages));
  let status: ExitStatus = targets ? 0 : 1;
  for (const target of targets ?? []) {
    const line = attempt(target.path, () =>
      writeTodo(target, template, folder, flags.has("variants")),
    );
    if (line === undefined) status = 1;
    else write(OUTPUT, `${printable(line)}\n`);
    await heedSignals();
  }
  return status;
}

export const todoCommand: Command = {
  synopsis: "TEMPLATE -o FOLDER [--language L]... [--variants]",
  summary: "Write each language's open work to a PO file, to send to translators.",
  details: `A file has the messages that its language needs and that are untranslated, fuzzy or in
error. When it comes back, give it to import. One that holds work which was not imported
is never replaced.

  -o, --output FOLDER   where the files go, outside the template's folder
  --language L          only this language, even if it has no PO file yet
  --variants            also the variants of select that may stay empty, as for gender`,
  options: { output: { short: "o" }, language: { kind: "list" }, variants: { kind: "flag" } },
  operands: { least: 1, most: 1 },
  run,
};
