// Reads a template and its PO files for a build: the plug-in's, the loader's or that of `bundle`. A
// file that cannot be read throws CatalogError with its path; one that is left out gets a notice.

import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { parseCatalog } from "../../catalog/any-format.js";
import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import type { Diagnostic } from "../../check/diagnostic.js";
import { hostHasNames } from "../../date/calendar-names.js";
import { type ShippedCatalog, ship } from "../../generate/shipped-catalog.js";
import type { NamedCatalog } from "../../generate/template-modules.js";
import { planTemplate, type TemplatePlan } from "../../generate/template-plan.js";
import { languageOf } from "../../locale/names/identity.js";
import { languageTag } from "../../locale/names/tag.js";
import { quote } from "../../syntax/quotation.js";
import { tagInSet } from "../../translate/choosing/catalog-tags.js";
import { isEmptyCatalog } from "../catalog-files.js";
import { catalogsIn, type FolderCatalogs } from "../catalog-sets/listing.js";
import { describeContradiction, type LocatedFile } from "../catalog-sets/located-file.js";
import { createFileMemory, type FileMemory } from "../file-memory.js";
import { shortPath } from "../paths.js";
import { showProgress } from "../progress.js";

export interface BuiltFile extends NamedCatalog {
  readonly path: string;
}

export interface Notice {
  readonly path: string;
  readonly problem: string;
  /** Whether a strict build fails for it. */
  readonly isFault: boolean;
}

export interface TemplateBuild {
  readonly plan: TemplatePlan;
  readonly sourceLanguage: string;
  /** Sorted by language. */
  readonly files: readonly BuiltFile[];
  readonly notices: readonly Notice[];
  /** The PO files that may have been built before, and are not now. */
  readonly leftOut: readonly LocatedFile[];
  /** Whether the template and one of the `files` still are as they were read. */
  readonly isCurrent: (file: BuiltFile) => boolean;
}

interface ReadTemplate {
  readonly plan: TemplatePlan;
  readonly digest: string;
}

interface ReadCatalog {
  /** Undefined if the file is empty. */
  readonly catalog: ShippedCatalog | undefined;
  readonly stated: string | undefined;
}

/** With one, a build does again only the work on the files that have changed. */
export interface BuildMemory {
  readonly templates: FileMemory<ReadTemplate>;
  readonly catalogs: FileMemory<ReadCatalog>;
}

export interface BuildRequest {
  readonly sourceLanguage: string;
  readonly memory?: BuildMemory;
  /** Hears of each PO file before it is read, so that a watcher has it even if it is broken. */
  readonly onFound?: (path: string) => void;
  /** Hears of each that was not in the memory, while its text is at hand. */
  readonly onChecked?: (path: string, catalog: Catalog, diagnostics: readonly Diagnostic[]) => void;
}

/** In milliseconds: a build that takes longer shows how far it is. */
const PATIENCE = 1000;

export function createBuildMemory(): BuildMemory {
  return { templates: createFileMemory(), catalogs: createFileMemory() };
}

export function checkSourceLanguage(name: unknown, option: string): void {
  if (typeof name === "string" && languageTag(name)) return;
  throw new TypeError(`${option} must be a locale name such as "de", not ${quote(String(name))}`);
}

function namingPath<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new CatalogError(`${shortPath(path)}: ${(error as Error).message}`);
  }
}

function readTemplate(path: string, { templates }: BuildMemory): ReadTemplate {
  if (!existsSync(path)) {
    const command = `extract src -o ${shortPath(path)}`;
    throw new CatalogError(`${shortPath(path)}: no such file; make it as with ${command}`);
  }
  return namingPath(path, () =>
    templates(path, "", (bytes, digest) => ({ plan: planTemplate(parseCatalog(bytes)), digest })),
  );
}

function leftOutNotice(path: string, reason: string, isFault: boolean): Notice {
  return { path, problem: `it is left out of the build, since ${reason}`, isFault };
}

function folderNotices(
  path: string,
  plan: TemplatePlan,
  { own, leftovers }: FolderCatalogs,
): Notice[] {
  const notices = leftovers.map(({ file, reason, isLoss }) =>
    leftOutNotice(file.path, reason, isLoss || own.includes(file)),
  );
  if (plan.messages.size === 0) {
    return [
      {
        path,
        problem: "it has no messages, so no translation is built; run extract",
        isFault: true,
      },
      ...notices,
    ];
  }
  if (own.length > 0) return notices;
  const command = `merge ${shortPath(path)} ${shortPath(dirname(path)) || "."} --add LOCALE`;
  return [
    {
      path,
      problem: `its folder has no PO file for it; start one with ${command}`,
      isFault: false,
    },
    ...notices,
  ];
}

function fileNotices(
  { path, language }: LocatedFile,
  { catalog, stated }: ReadCatalog,
  plan: TemplatePlan,
): Notice[] {
  if (!catalog) return [leftOutNotice(path, "it is empty; restore it, or run merge on it", true)];
  const lacksNames = plan.hasDates && !hostHasNames(catalog.tag);
  return [
    describeContradiction(path, language, stated),
    lacksNames && `this host's Intl has no names for dates in ${language}, so they will be English`,
  ].flatMap((problem) => (problem ? [{ path, problem, isFault: false }] : []));
}

export function readTemplateBuild(path: string, request: BuildRequest): TemplateBuild {
  const { sourceLanguage, memory = createBuildMemory() } = request;
  const start = performance.now();
  const { plan, digest } = readTemplate(path, memory);
  const folder = catalogsIn(dirname(path), { template: path });
  const names = [...folder.catalogs.keys()];

  const readCatalog = (file: string, language: string): ReadCatalog => {
    const set = {
      sourceLanguage,
      languages: names.filter((name) => languageOf(name) === languageOf(language)),
    };
    return memory.catalogs(file, JSON.stringify([digest, language, set]), (bytes) => {
      const whole = parseCatalog(bytes);
      // A slice of the file's text would keep all of that alive.
      const stated = structuredClone(whole.headers.language);
      if (isEmptyCatalog(whole)) return { catalog: undefined, stated };
      const catalog = ship(whole, tagInSet(language, stated, set), plan);
      request.onChecked?.(file, whole, catalog.diagnostics);
      return { catalog, stated };
    });
  };

  const files: BuiltFile[] = [];
  const notices = folderNotices(path, plan, folder);
  const leftOut: LocatedFile[] = folder.others.filter(
    ({ place, rival }) => !rival || !place?.domain,
  );
  const isLong = (): boolean => performance.now() - start > PATIENCE;
  try {
    for (const [language, file] of folder.catalogs) {
      request.onFound?.(file.path);
      if (isLong())
        showProgress(`Building ${shortPath(path)}: ${files.length + 1} of ${names.length}`);
      const read = namingPath(file.path, () => readCatalog(file.path, language));
      notices.push(...fileNotices(file, read, plan));
      if (read.catalog) files.push({ path: file.path, language, catalog: read.catalog });
      else leftOut.push(file);
    }
  } finally {
    if (isLong()) showProgress("");
  }
  const isCurrent = (file: BuiltFile): boolean =>
    existsSync(file.path) &&
    readTemplate(path, memory).digest === digest &&
    namingPath(file.path, () => readCatalog(file.path, file.language)).catalog === file.catalog;
  notices.sort((a, b) => (a.path < b.path ? -1 : 1));
  return { plan, sourceLanguage, files, notices, leftOut, isCurrent };
}
