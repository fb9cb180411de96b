// The files of `bundle`: what a folder should hold for a template, and what it holds from before.

import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import {
  COMMON_JS,
  ES_MODULE,
  type ModuleSyntax,
  writeIndexModule,
  writeLanguageModule,
} from "../generate/template-modules.js";
import { sortedEntries } from "./folder-search.js";
import { GENERATED_MARK } from "./replaceable.js";
import type { TemplateBuild } from "./template-build.js";

const HEAD = `${GENERATED_MARK} bundle. Do not edit.\n`;

const TYPES = `import type { Localizer } from "intl-printf/gettext";
import type { BuiltLocalizerOptions } from "intl-printf/runtime";

/**
 * Makes translators, loading only the catalogs that a reader needs.
 * @example const { t } = await createLocalizer().translator("de");
 */
export declare function createLocalizer(options?: BuiltLocalizerOptions): Localizer;
`;

/** The package.json by which Node takes a `.js` file in `folder` for CommonJS, if it does. */
export function commonJsManifest(folder: string): string | undefined {
  const manifest = join(resolve(folder), "package.json");
  if (!existsSync(manifest)) {
    const parent = dirname(resolve(folder));
    return parent === resolve(folder) ? undefined : commonJsManifest(parent);
  }
  return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8")) ? undefined : manifest;
}

/** A POSIX modifier may hold what a specifier cannot. */
function fileOf(language: string): string {
  return `${language.replace(/[^\w@.-]/g, "_")}.js`;
}

/** By path, with the index last, so that it never names a module that is not there yet. */
export function bundleFiles(
  path: string,
  { template, files }: TemplateBuild,
  sourceLanguage: string,
  folder: string,
): Map<string, string> {
  const syntax: ModuleSyntax = commonJsManifest(folder) ? COMMON_JS : ES_MODULE;
  const languages = files.map(({ language, catalog }) => ({
    language,
    catalog,
    specifier: `./${fileOf(language)}`,
  }));
  const index = { name: basename(path), template, sourceLanguage, languages };
  const contents = [
    ...files.map(({ language, catalog }) => [
      fileOf(language),
      writeLanguageModule(catalog, syntax),
    ]),
    ["index.d.ts", TYPES],
    ["index.js", writeIndexModule(index, syntax)],
  ];
  return new Map(contents.map(([name = "", code]) => [join(folder, name), HEAD + code]));
}

/** The modules in `folder` that an earlier run wrote. */
export function bundledBefore(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return sortedEntries(folder)
    .filter((entry) => entry.isFile() && entry.name.endsWith(".js"))
    .map(({ name }) => join(folder, name))
    .filter((path) => readFileSync(path, "utf8").startsWith(HEAD.trim()));
}
