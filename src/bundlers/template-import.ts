// An imported template → the index module of its localizer. That imports the template again for each
// language and part, with a query, so that a bundler needs one rule and makes a chunk of each.

import { basename, dirname, relative, sep } from "node:path";
import { CatalogError } from "../catalog/catalog-error.js";
import { RefusalError } from "../files/refusal.js";
import {
  type BuiltFile,
  createBuildMemory,
  readTemplateBuild,
  type TemplateBuild,
} from "../files/templates/build-input.js";
import {
  ES_MODULE,
  writeIndexModule,
  writeLanguageModule,
  writePartModule,
} from "../generate/template-modules.js";
import {
  describeDiagnostic,
  describeNotice,
  type ImportedModule,
  reportOf,
  warningsOf,
} from "./findings.js";
import type { ImportOptions } from "./options.js";
import { templateAt } from "./template-link.js";
import { type Watcher, watchFile, watchFolders } from "./watching.js";

export interface TemplateImport {
  /** Where the bundler found it, which is at the end of any links. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly options: ImportOptions;
  readonly watcher: Watcher;
  readonly isDevelopment: boolean;
}

/** For the process: a bundler makes a plug-in or a loader's context for each of its builds. */
const memory = createBuildMemory();

/** By template. A chunk is taken from this while its own file is as it was, and the folder is not listed. */
const latestBuilds = new Map<string, TemplateBuild>();

/** How a query names a file. A bundler names the chunk after it. */
function nameFrom(template: string, file: string): string {
  return relative(dirname(template), file).replaceAll(sep, "/");
}

function buildOf(
  template: string,
  { sourceLanguage = "en" }: ImportOptions,
  onFound: (path: string) => void,
): TemplateBuild {
  const build = readTemplateBuild(template, { sourceLanguage, memory, onFound });
  latestBuilds.set(template, build);
  return build;
}

function importIndex(
  template: string,
  { path, query, options, watcher, isDevelopment }: TemplateImport,
): ImportedModule {
  const found: string[] = [];
  let build: TemplateBuild;
  try {
    build = buildOf(template, options, (file) => found.push(file));
  } finally {
    for (const file of found) watchFile(watcher, file);
    watchFolders(watcher, template, found);
  }
  const findings = build.files.flatMap((file) =>
    file.catalog.diagnostics.map((diagnostic) => describeDiagnostic(file.path, diagnostic)),
  );
  const warnings = warningsOf([...build.notices.map(describeNotice), ...findings], options);
  const specifierOf = (file: BuiltFile, part?: string): string => {
    const parameters = new URLSearchParams({
      file: nameFrom(template, file.path),
      language: file.language,
    });
    if (file.catalog.tag !== file.language) parameters.set("tag", file.catalog.tag);
    if (part !== undefined) parameters.set("part", part);
    if (template !== path) parameters.set("link", query.get("link") as string);
    return `./${basename(path)}?${parameters}`;
  };
  const index = { ...build, name: basename(template), specifierOf, isDevelopment };
  return { code: writeIndexModule(index, ES_MODULE), warnings };
}

/** The index has reported on the file. A dev server takes the query from anyone, so it is checked. */
function importChunk(
  template: string,
  { query, options, watcher }: TemplateImport,
): ImportedModule {
  const isAsked = ({ path, language }: BuiltFile): boolean =>
    nameFrom(template, path) === query.get("file") && language === query.get("language");
  const latest = latestBuilds.get(template);
  const known = latest?.files.find(isAsked);
  const isCurrent =
    latest &&
    known &&
    latest.sourceLanguage === (options.sourceLanguage ?? "en") &&
    latest.isCurrent(known);
  const { plan, files } = isCurrent ? latest : buildOf(template, options, () => {});
  const file = files.find(isAsked);
  const part = query.get("part");
  const messages = part === null ? undefined : file?.catalog.parts.get(part);
  if (!file || (part !== null && !messages))
    throw reportOf(`${basename(template)} has no such catalog`);
  watchFile(watcher, file.path);
  const code = messages
    ? writePartModule(messages, ES_MODULE)
    : writeLanguageModule(file.catalog, plan, ES_MODULE);
  return { code, warnings: [] };
}

export function importTemplate(imported: TemplateImport): ImportedModule {
  try {
    const template = templateAt(imported.path, imported.query);
    return imported.query.has("file")
      ? importChunk(template, imported)
      : importIndex(template, imported);
  } catch (error) {
    const isOurs = error instanceof CatalogError || error instanceof RefusalError;
    throw isOurs ? reportOf(error.message) : error;
  }
}
