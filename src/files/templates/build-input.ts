// Reads a template and its PO files for a build: the plug-in's, the loader's or that of `bundle`. A
// file that cannot be read throws CatalogError with its path; one that is left out gets a notice.

import { existsSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { type Shipment, ship } from "../../generate/shipped-catalog.js";
import { languageTag } from "../../locale/names/tag.js";
import { printable, quote } from "../../syntax/quotation.js";
import { isEmptyCatalog, readCatalogFile } from "../catalog-files.js";
import { type CatalogFile, catalogsOfTemplate } from "./ownership.js";

export interface BuiltFile extends Shipment {
  readonly path: string;
  readonly language: string;
}

export interface Notice {
  readonly path: string;
  readonly problem: string;
  /** Whether a strict build fails for it. */
  readonly isFault: boolean;
}

export interface TemplateBuild {
  readonly template: Catalog;
  /** Sorted by language. */
  readonly files: readonly BuiltFile[];
  readonly notices: readonly Notice[];
}

/** As a report shows it. */
export function shortPath(path: string): string {
  return printable(relative(process.cwd(), path));
}

export function checkSourceLanguage(name: unknown, option: string): void {
  if (typeof name === "string" && languageTag(name)) return;
  throw new TypeError(`${option} must be a locale name such as "de", not ${quote(String(name))}`);
}

export function readForBuild(path: string): Catalog {
  try {
    return readCatalogFile(path);
  } catch (error) {
    throw new CatalogError(`${shortPath(path)}: ${(error as Error).message}`);
  }
}

function noticesOf(path: string, template: Catalog, own: readonly CatalogFile[]): Notice[] {
  if (template.entries.length === 0) {
    return [
      {
        path,
        problem: "it has no messages, so no translation is built; run extract",
        isFault: true,
      },
    ];
  }
  if (own.length > 0) return [];
  const command = `merge ${shortPath(path)} ${shortPath(dirname(path)) || "."} --add LOCALE`;
  return [
    {
      path,
      problem: `its folder has no PO file for it; start one with ${command}`,
      isFault: false,
    },
  ];
}

/** `onRead` hears of each PO file before it is read, so that a watcher has it even if it is broken. */
export function readTemplateBuild(path: string, onRead?: (path: string) => void): TemplateBuild {
  if (!existsSync(path)) {
    const command = `extract src -o ${shortPath(path)}`;
    throw new CatalogError(`${shortPath(path)}: no such file; make it as with ${command}`);
  }
  const template = readForBuild(path);
  const { own, others } = catalogsOfTemplate(path);
  const notices = noticesOf(path, template, own);
  const leaveOut = (file: CatalogFile, problem: string, isFault = true): void => {
    notices.push({
      path: file.path,
      problem: `it is left out of the build, since ${problem}`,
      isFault,
    });
  };
  for (const file of others.filter((other) => other.template === undefined)) {
    leaveOut(file, `its path is not that of a catalog of ${basename(path)}`, false);
  }

  const files = new Map<string, BuiltFile>();
  for (const file of own) {
    const { language } = file;
    onRead?.(file.path);
    const catalog = readForBuild(file.path);
    const twin = language && files.get(language);
    if (!language) leaveOut(file, "its path tells no language; name it as in de.po");
    else if (isEmptyCatalog(catalog)) leaveOut(file, "it is empty; restore it, or run merge on it");
    else if (twin) leaveOut(file, `${shortPath(twin.path)} is also of ${language}`);
    else files.set(language, { path: file.path, language, ...ship(catalog, language, template) });
  }
  const sorted = [...files.keys()].sort().map((language) => files.get(language) as BuiltFile);
  return { template, files: sorted, notices };
}
