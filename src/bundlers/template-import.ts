// An imported template → the index module of its localizer. That imports the template again for each
// language, with a query, so that a bundler needs one rule and makes a chunk of each.

import { basename, dirname, relative, sep } from "node:path";
import { CatalogError } from "../catalog/catalog-error.js";
import { RefusalError } from "../files/refusal.js";
import { readTemplateBuild } from "../files/templates/build-input.js";
import { ES_MODULE, writeIndexModule, writeLanguageModule } from "../generate/template-modules.js";
import {
  describeDiagnostic,
  describeNotice,
  type ImportedModule,
  reportOf,
  warningsOf,
} from "./findings.js";
import type { ImportOptions } from "./options.js";

/** What a module depends on besides the template. */
export interface Watcher {
  readonly file: (path: string) => void;
  /** For the PO files that come and go. */
  readonly folder: (path: string) => void;
}

/** How a query names a PO file. A bundler names the chunk after it. */
function nameOf(file: string, template: string): string {
  return relative(dirname(template), file).replaceAll(sep, "/");
}

function importIndex(path: string, options: ImportOptions, watch: Watcher): ImportedModule {
  watch.folder(dirname(path));
  const { template, files, notices } = readTemplateBuild(
    path,
    options.sourceLanguage ?? "en",
    watch.file,
  );
  const findings = files.flatMap((file) =>
    file.diagnostics.map((found) => describeDiagnostic(file.path, found)),
  );
  const warnings = warningsOf([...notices.map(describeNotice), ...findings], options);
  const name = basename(path);
  const languages = files.map(({ language, catalog, path: own }) => ({
    language,
    catalog,
    specifier: `./${name}?${new URLSearchParams({ file: nameOf(own, path), language })}`,
  }));
  const { sourceLanguage = "en" } = options;
  return {
    code: writeIndexModule({ name, template, sourceLanguage, languages }, ES_MODULE),
    warnings,
  };
}

/** The index has reported on the file. A dev server takes the query from anyone, so it is checked. */
function importLanguage(
  path: string,
  query: URLSearchParams,
  options: ImportOptions,
  watch: Watcher,
): ImportedModule {
  const file = readTemplateBuild(path, options.sourceLanguage ?? "en").files.find(
    (own) => nameOf(own.path, path) === query.get("file") && own.language === query.get("language"),
  );
  if (!file) throw reportOf(`${basename(path)} has no such catalog`);
  watch.file(file.path);
  return { code: writeLanguageModule(file.catalog, ES_MODULE), warnings: [] };
}

export function importTemplate(
  path: string,
  query: string,
  options: ImportOptions,
  watch: Watcher,
): ImportedModule {
  const parameters = new URLSearchParams(query);
  try {
    if (!parameters.has("file")) return importIndex(path, options, watch);
    return importLanguage(path, parameters, options, watch);
  } catch (error) {
    const isOurs = error instanceof CatalogError || error instanceof RefusalError;
    throw isOurs ? reportOf(error.message) : error;
  }
}
