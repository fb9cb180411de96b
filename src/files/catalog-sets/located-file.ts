// A file on disk → its language, its layout, and the folder in which that layout starts.

import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { contradictsName } from "../../locale/catalog-language.js";
import { type Layout, placeOf } from "../../locale/catalog-paths.js";
import { quote } from "../../syntax/quotation.js";
import { type CatalogFile, identifyFile } from "../../translate/choosing/catalog-set.js";
import { readStatedLanguage } from "../catalog-files.js";
import { realPath } from "../paths.js";

export interface LocatedFile extends CatalogFile {
  /** The folder in which its layout starts: `po`, for `po/de/LC_MESSAGES/shop.po`. */
  readonly root: string;
  /** Its domain; in a layout that has none, the subfolder that it is in, or "". */
  readonly group: string;
}

const WAY_TO_ROOT: Readonly<Record<Layout, string>> = {
  "L/LC_MESSAGES/domain": "../..",
  "L/domain": "..",
  L: ".",
  "domain-L": ".",
  "domain.L": ".",
};

/** By its path from `folder` on. */
export function locate(path: string, folder: string, domain?: string): LocatedFile {
  const inner = relative(folder, path);
  const file = identifyFile(inner, {
    domain,
    // With a template of its name beside it, de/shop-new.po is no copy of de/shop.po.
    isPresent: (original) =>
      existsSync(join(folder, original)) && !existsSync(join(folder, `${basename(path)}t`)),
    readLanguage: () => readStatedLanguage(path),
  });
  const root = join(dirname(path), WAY_TO_ROOT[file.place?.layout ?? "L"]);
  const group = file.place?.domain ?? (dirname(inner) === "." ? "" : dirname(inner));
  return { ...file, path, root, group };
}

/** The folders above `folder` count where the rest tells nothing, as for locale/de/shop.po in locale/de. */
export function locateFromAbove(path: string, folder: string, domain?: string): LocatedFile {
  const near = locate(path, folder, domain);
  if (near.language || near.isCopy) return near;
  const far = locate(path, join(dirname(path), "../.."), domain);
  return far.place?.domain ? far : near;
}

/** For a file that is named by itself, with no folder to start from. */
export function locateAlone(path: string): LocatedFile {
  const far = locate(path, join(dirname(path), "../.."));
  if (far.place?.layout !== "L/domain" || !placeOf(basename(path))) return far;
  // /home/it/de.po is German, or the domain `de` in Italian. Only a header can tell.
  const near = locate(path, dirname(path));
  const stated = readStatedLanguage(path);
  const fitting = [near, far].find(({ language }) => stated && !contradictsName(stated, language));
  return fitting ?? { ...near, language: undefined };
}

/** A link such as bs → hr gives one file two names, of which its header can repeat only one. */
export function describeContradiction(
  path: string,
  language: string | undefined,
  stated: string | undefined,
): string | undefined {
  if (!contradictsName(stated, language)) return undefined;
  const real = realPath(path);
  if (real !== resolve(path) && !contradictsName(stated, locateAlone(real).language ?? language))
    return undefined;
  const problem = `the header's Language is ${quote(stated ?? "")}, but readers get this file as ${language}, by its name`;
  return `${problem}. Rename the file, or set its Language and Plural-Forms.`;
}
