// The options of the plug-in and of the loader. A bad one throws TypeError.

import { checkSourceLanguage } from "../files/templates/build-input.js";

/**
 * The options of the plug-in and of the loader.
 * @example intlPrintf({ strict: true });
 */
export interface ImportOptions {
  /** Fails the build for an error in a catalog, in place of leaving its entry out. */
  readonly strict?: boolean | undefined;
  /** The language of the messages in imported templates. `en` if absent. */
  readonly sourceLanguage?: string | undefined;
}

type Patterns = string | RegExp | readonly (string | RegExp)[] | null;

/**
 * Those of the loader, and the files that the plug-in takes. A glob starts at the working folder.
 * @example intlPrintf({ exclude: "src/locales/**" });
 */
export interface PluginOptions extends ImportOptions {
  /** The templates and PO files to take. All, if absent. */
  readonly include?: Patterns | undefined;
  /** Those to leave to another plug-in. */
  readonly exclude?: Patterns | undefined;
}

const COMMON = ["strict", "sourceLanguage"];
const FILTERS = ["include", "exclude"] as const;

/** A misspelt `strict` would let through the very faults that it was meant to stop. */
export function checkOptions(options: ImportOptions, known: readonly string[] = COMMON): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) {
    const names = known.map((name) => `"${name}"`);
    const hint = FILTERS.some((name) => name === unknown)
      ? `; give "${unknown}" to the loader's rule`
      : "";
    throw new TypeError(
      `intl-printf has no option "${unknown}", only ${names.slice(0, -1).join(", ")} and ${names.at(-1)}${hint}`,
    );
  }
  if (typeof (options.strict ?? false) !== "boolean") {
    throw new TypeError("strict must be true or false");
  }
  checkSourceLanguage(options.sourceLanguage ?? "en", "sourceLanguage");
}

export function checkPluginOptions(options: PluginOptions): void {
  checkOptions(options, [...COMMON, ...FILTERS]);
  for (const name of FILTERS) {
    const isPattern = (pattern: unknown): boolean =>
      typeof pattern === "string" || pattern instanceof RegExp;
    if ([options[name] ?? []].flat().every(isPattern)) continue;
    throw new TypeError(`${name} must be a glob, a RegExp or a list of them`);
  }
}
