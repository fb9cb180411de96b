// Reads a template and its PO files for a build: the plug-in's, the loader's or that of `bundle`. A
// file that cannot be read throws CatalogError with its path; one that is left out gets a notice.

import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { CatalogError } from "../../catalog/catalog-error.js";
import { type Shipment, ship } from "../../generate/shipped-catalog.js";
import { languageTag } from "../../locale/names/tag.js";
import { quote } from "../../syntax/quotation.js";
import { tagInSet } from "../../translate/choosing/catalog-tags.js";
import { isEmptyCatalog, readCatalogFile } from "../catalog-files.js";
import { catalogsIn } from "../catalog-sets/listing.js";
import { describeContradiction, type LocatedFile } from "../catalog-sets/located-file.js";
import { shortPath } from "../paths.js";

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
  /** The PO files that may have been built before, and are not now. */
  readonly leftOut: readonly LocatedFile[];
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

function noticesOf(path: string, template: Catalog, own: readonly LocatedFile[]): Notice[] {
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
export function readTemplateBuild(
  path: string,
  sourceLanguage: string,
  onRead?: (path: string) => void,
): TemplateBuild {
  if (!existsSync(path)) {
    const command = `extract src -o ${shortPath(path)}`;
    throw new CatalogError(`${shortPath(path)}: no such file; make it as with ${command}`);
  }
  const template = readForBuild(path);
  const { catalogs, leftovers, own, others } = catalogsIn(dirname(path), { template: path });
  const notices = noticesOf(path, template, own);
  const leaveOut = (file: LocatedFile, reason: string, isFault: boolean): void => {
    notices.push({
      path: file.path,
      problem: `it is left out of the build, since ${reason}`,
      isFault,
    });
  };
  for (const { file, reason, isLoss } of leftovers)
    leaveOut(file, reason, isLoss || own.includes(file));

  const set = { languages: [...catalogs.keys()], sourceLanguage };
  const leftOut: LocatedFile[] = others.filter(({ place, rival }) => !rival || !place?.domain);
  const files = [...catalogs].flatMap(([language, file]) => {
    onRead?.(file.path);
    const catalog = readForBuild(file.path);
    const stated = catalog.headers.language;
    const problem = describeContradiction(file.path, language, stated);
    if (problem) notices.push({ path: file.path, problem, isFault: false });
    if (!isEmptyCatalog(catalog))
      return [
        { path: file.path, language, ...ship(catalog, tagInSet(language, stated, set), template) },
      ];
    leaveOut(file, "it is empty; restore it, or run merge on it", true);
    leftOut.push(file);
    return [];
  });
  return { template, files, notices, leftOut };
}
