// An imported template → the index module of its localizer. That imports the template again for each
// language, with a query, so that a bundler needs one rule and makes a chunk of each.

import { basename, dirname, relative, resolve, sep } from "node:path";
import { CatalogError } from "../catalog/catalog-error.js";
import { RefusalError } from "../files/refusal.js";
import { readForBuild, readTemplateBuild } from "../files/template-build.js";
import { isPo } from "../files/template-catalogs.js";
import { isWithin } from "../files/template-rivals.js";
import { ship } from "../generate/shipped-catalog.js";
import { ES_MODULE, writeIndexModule, writeLanguageModule } from "../generate/template-modules.js";
import { isWellFormed } from "../locale/catalog-paths.js";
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

function importIndex(path: string, options: ImportOptions, watch: Watcher): ImportedModule {
  const folder = dirname(path);
  watch.folder(folder);
  const { template, files, notices } = readTemplateBuild(path, watch.file);
  const findings = files.flatMap((file) =>
    file.diagnostics.map((found) => describeDiagnostic(file.path, found)),
  );
  const warnings = warningsOf([...notices.map(describeNotice), ...findings], options);
  const name = basename(path);
  const languages = files.map(({ language, catalog, path: own }) => {
    const query = new URLSearchParams({
      file: relative(folder, own).replaceAll(sep, "/"),
      language,
    });
    return { language, catalog, specifier: `./${name}?${query}` };
  });
  const { sourceLanguage = "en" } = options;
  return {
    code: writeIndexModule({ name, template, sourceLanguage, languages }, ES_MODULE),
    warnings,
  };
}

/** The index has reported on the file. A dev server takes the query from anyone, so it is checked. */
function importLanguage(
  path: string,
  file: string,
  language: string,
  watch: Watcher,
): ImportedModule {
  const own = resolve(dirname(path), file);
  if (!isPo(own) || !isWithin(own, dirname(path)) || !isWellFormed(language)) {
    throw reportOf(`${basename(path)} has no such catalog`);
  }
  watch.file(own);
  const { catalog } = ship(readForBuild(own), language, readForBuild(path));
  return { code: writeLanguageModule(catalog, ES_MODULE), warnings: [] };
}

export function importTemplate(
  path: string,
  query: string,
  options: ImportOptions,
  watch: Watcher,
): ImportedModule {
  const parameters = new URLSearchParams(query);
  const file = parameters.get("file");
  try {
    if (file === null) return importIndex(path, options, watch);
    return importLanguage(path, file, parameters.get("language") ?? "", watch);
  } catch (error) {
    const isOurs = error instanceof CatalogError || error instanceof RefusalError;
    throw isOurs ? reportOf(error.message) : error;
  }
}
