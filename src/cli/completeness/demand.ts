// `check --complete` for one file: what it is held to, and what that makes an error. Where
// that cannot be told, it is an error of the file; where less is asked, a note says so.

import { existsSync } from "node:fs";
import { type Catalog, keyOf } from "../../catalog/catalog.js";
import { findGaps, type Gaps } from "../../check/completeness.js";
import { ordinalNumbers } from "../../check/expectations/needed-entries.js";
import { counted } from "../../check/wording/phrases.js";
import { readCatalogFile } from "../../files/catalog-files.js";
import type { Found } from "../../files/folder-search.js";
import { identityOf } from "../../locale/names/identity.js";
import { type CheckedFile, type FileDiagnostic, twinOf } from "../file-check.js";
import type { TemplateSurvey } from "../operands/templates.js";
import { reasonOf } from "../output/terminal.js";
import { type BaseFinder, createBaseFinder } from "./overrides.js";

function readTemplate(path: string): Catalog {
  try {
    const template = readCatalogFile(path);
    // Every catalog would be complete.
    if (template.entries.length === 0) throw new Error("it has no messages");
    return template;
  } catch (error) {
    throw new Error(`cannot go by the template ${path}: ${reasonOf(error)}; run extract`);
  }
}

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
  const language = checked.contents?.language ?? "";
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

/** `files` are all that are checked. A template that was named and is unusable throws. */
export function createCompletenessCheck(
  survey: TemplateSurvey,
  files: readonly Found[],
): (checked: CheckedFile) => CheckedFile {
  const templates = new Map(survey.named.map((path) => [path, readTemplate(path)]));
  const findTemplate = (file: string): Catalog | undefined => {
    const path = survey.templateOf(file);
    if (path && !templates.has(path)) templates.set(path, readTemplate(path));
    return templates.get(path ?? "");
  };
  const findBase = createBaseFinder(files.map(({ path }) => path));
  return (checked) => {
    const catalog = checked.contents?.catalog;
    // What is no catalog has its error already.
    if (!catalog || catalog.text?.trim() === "") return checked;
    try {
      return holdTo(findTemplate(checked.file), checked, catalog, findBase);
    } catch (error) {
      const message = `cannot tell if this is complete: ${reasonOf(error)}.`;
      const doubt: FileDiagnostic = { severity: "error", code: "unknown-completeness", message };
      return { ...checked, diagnostics: [doubt, ...checked.diagnostics] };
    }
  };
}
