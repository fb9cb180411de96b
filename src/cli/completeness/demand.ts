// `check --complete` for one file: what it is held to, and what that makes an error. Where
// that cannot be told, it is an error of the file; where less is asked, a note says so.

import { existsSync } from "node:fs";
import { type Catalog, keyOf } from "../../catalog/catalog.js";
import { findGaps, type Gaps } from "../../check/completeness.js";
import { ordinalNumbers } from "../../check/expectations/needed-entries.js";
import { counted } from "../../check/wording/phrases.js";
import { readCatalogFile } from "../../files/catalog-files.js";
import { identityOf } from "../../locale/names/identity.js";
import { type CheckedFile, type FileDiagnostic, languageOfFile, twinOf } from "../file-check.js";
import type { Found } from "../operands/catalogs.js";
import { reasonOf } from "../output/terminal.js";
import { type BaseFinder, createBaseFinder } from "./overrides.js";
import { createTemplateFinder } from "./templates.js";

/** With no template, a PO file knows its own messages, and those of the MO file beside it. */
function standInFor(file: string, catalog: Catalog): Catalog {
  if (catalog.text !== undefined) return catalog;
  const twin = twinOf(file);
  if (twin && existsSync(twin)) return readCatalogFile(twin);
  throw new Error("a compiled catalog holds no untranslated messages; name its template too");
}

function withGaps(checked: CheckedFile, gaps: Gaps): CheckedFile {
  const graded = checked.diagnostics.map((diagnostic): FileDiagnostic => {
    const { code, context, id = "" } = diagnostic;
    const isGap = code === "empty-form" && gaps.needed.has(keyOf({ context, id }));
    return isGap ? { ...diagnostic, severity: "error" } : diagnostic;
  });
  const diagnostics = [...graded, ...gaps.diagnostics].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );
  const { contents } = checked;
  if (!contents) return { ...checked, diagnostics };
  const tally = { ...contents.tally, untranslated: contents.tally.untranslated + gaps.absent };
  return { ...checked, contents: { ...contents, tally }, diagnostics };
}

function holdTo(
  template: Catalog | undefined,
  checked: CheckedFile,
  catalog: Catalog,
  findBase: BaseFinder,
): CheckedFile {
  const measure = template ?? standInFor(checked.file, catalog);
  const language = languageOfFile(checked) ?? "";
  if (!identityOf(language) && measure.entries.some((entry) => ordinalNumbers(entry, ""))) {
    throw new Error("its ordinals depend on its language; name that in the header's Language");
  }
  const gaps = findGaps(catalog, measure, language);
  const left = gaps.diagnostics.length;
  const base = findBase(checked, measure);
  if (base) {
    const note = `it only overrides ${base}, and leaves ${counted(left, "message")} to that`;
    return left > 0 ? { ...checked, note } : checked;
  }
  const note = "no template was found for it, so a message that it lacks altogether goes unseen";
  return withGaps(template ? checked : { ...checked, note }, gaps);
}

/** `files` are all that are checked. A template among the `operands` that is unusable throws. */
export function createCompletenessCheck(
  operands: readonly string[],
  files: readonly Found[],
): (checked: CheckedFile) => CheckedFile {
  const findTemplate = createTemplateFinder(operands);
  const findBase = createBaseFinder(files.map(({ path }) => path));
  return (checked) => {
    const catalog = checked.contents?.catalog;
    // What is no catalog has its error already.
    if (!catalog || catalog.text?.trim() === "") return checked;
    try {
      return holdTo(findTemplate(checked.file, catalog), checked, catalog, findBase);
    } catch (error) {
      const message = `cannot tell if this is complete: ${reasonOf(error)}.`;
      const doubt: FileDiagnostic = { severity: "error", code: "unknown-completeness", message };
      return { ...checked, diagnostics: [doubt, ...checked.diagnostics] };
    }
  };
}
