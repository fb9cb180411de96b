// The files of `bundle`: what a folder should hold for a template, and what it holds from before.

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import {
  COMMON_JS,
  ES_MODULE,
  type ModuleSyntax,
  writeIndexModule,
  writeLanguageModule,
  writePartModule,
} from "../../generate/template-modules.js";
import { sortedEntries } from "../folder-search.js";
import { shortPath } from "../paths.js";
import { RefusalError } from "../refusal.js";
import { GENERATED_MARK } from "../writing/replaceable.js";
import type { BuiltFile, TemplateBuild } from "./build-input.js";

const HEAD = `${GENERATED_MARK} bundle. Do not edit.\n`;
const ORIGIN = /^\/\/ Template: (.+)$/m;

const TYPES = `import type { BuiltLocalizer, BuiltLocalizerOptions } from "intl-printf/runtime";

/**
 * Makes translators, loading only the catalogs that a reader needs.
 * @example const { t } = await createLocalizer().translator("de");
 */
export declare function createLocalizer(options?: BuiltLocalizerOptions): BuiltLocalizer;
`;

function declaresModules(manifest: string): boolean {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(manifest)))?.type === "module";
  } catch (error) {
    throw new RefusalError(
      shortPath(manifest),
      `cannot tell if this is ESM: ${(error as Error).message}`,
    );
  }
}

/** The package.json by which Node takes a `.js` file in `folder` for CommonJS, if it does. */
export function commonJsManifest(folder: string): string | undefined {
  const manifest = join(resolve(folder), "package.json");
  if (existsSync(manifest)) return declaresModules(manifest) ? undefined : manifest;
  const parent = dirname(resolve(folder));
  return parent === resolve(folder) ? undefined : commonJsManifest(parent);
}

/** A POSIX modifier, or the name of a part, may hold what a specifier cannot. */
function fileOf(language: string, part?: string): string {
  const escaped = part?.replace(
    /[^\w-]/g,
    (character) => `+${character.charCodeAt(0).toString(16)}+`,
  );
  return `${language.replace(/[^\w@.-]/g, "_")}${escaped === undefined ? "" : `.${escaped}`}.js`;
}

/** The index names its template, from the folder, so that no other template takes the folder over. */
function originLine(template: string, folder: string): string {
  return `// Template: ${encodeURI(relative(folder, template).replaceAll(sep, "/"))}\n`;
}

/** Throws RefusalError if `folder` has the modules of another template, which is still there. */
export function claimFolder(template: string, folder: string): void {
  const index = bundledBefore(folder).find((path) => basename(path) === "index.js");
  const origin = index && ORIGIN.exec(readFileSync(index, "utf8"))?.[1];
  const owner = origin && resolve(folder, decodeURI(origin));
  if (!owner || !existsSync(owner) || realpathSync(owner) === realpathSync(template)) return;
  const problem = `it has the modules of ${shortPath(owner)}, so they are not replaced`;
  throw new RefusalError(folder, `${problem}; give each template a folder of its own`);
}

/**
 * By path, each as a function that writes its code, so that one is in memory at a time. The index is
 * last, so that it never names a module that is not there yet.
 */
export function bundleFiles(
  path: string,
  build: TemplateBuild,
  folder: string,
): Map<string, () => string> {
  const syntax: ModuleSyntax = commonJsManifest(folder) ? COMMON_JS : ES_MODULE;
  const writers = new Map<string, () => string>();
  const add = (name: string, write: () => string): void => {
    writers.set(join(folder, name), () => HEAD + write());
  };
  for (const { language, catalog } of build.files) {
    add(fileOf(language), () => writeLanguageModule(catalog, build.plan, syntax));
    for (const [part, messages] of catalog.parts)
      add(fileOf(language, part), () => writePartModule(messages, syntax));
  }
  const specifierOf = ({ language }: BuiltFile, part?: string): string =>
    `./${fileOf(language, part)}`;
  add("index.d.ts", () => TYPES);
  add(
    "index.js",
    () =>
      originLine(path, folder) +
      writeIndexModule({ ...build, name: basename(path), specifierOf, isStored: true }, syntax),
  );
  return writers;
}

/** Whether the folder's index is of an earlier format than the one that this release writes. */
export function hasEarlierFormat(folder: string): boolean {
  const index = join(folder, "index.js");
  return existsSync(index) && readFileSync(index, "utf8").includes("runtime.localizerOf(");
}

/** The modules in `folder` that an earlier run wrote. */
export function bundledBefore(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return sortedEntries(folder)
    .filter((entry) => entry.isFile() && entry.name.endsWith(".js"))
    .map(({ name }) => join(folder, name))
    .filter((path) => readFileSync(path, "utf8").startsWith(HEAD.trim()));
}

/** Throws RefusalError if one of the `stale` modules is of a language whose PO file is still there. */
export function refuseLosses(stale: readonly string[], { files, leftOut }: TemplateBuild): void {
  for (const { path, language } of leftOut) {
    if (!language || files.some((file) => file.language === language)) continue;
    const module = stale.find((other) => basename(other) === fileOf(language));
    if (!module) continue;
    const problem = `it is left out, so its readers would lose ${module}, and nothing was written`;
    throw new RefusalError(path, `${problem}; mend it, or delete that module`);
  }
}
