// A template's localizer as the build makes it, run in this process on the runtime's source.

import { readTemplateBuild } from "../../src/files/templates/build-input.js";
import {
  COMMON_JS,
  writeIndexModule,
  writeLanguageModule,
} from "../../src/generate/template-modules.js";
import * as runtime from "../../src/runtime/index.js";
import { entry } from "./catalogs.js";

/** `messages` has the arguments of `entry`, less the translation. */
export const templateOf = (messages) =>
  messages
    .map(([ids, options]) => entry(ids, Array.isArray(ids) ? ["", ""] : "", options))
    .join("\n\n");

export function evaluate(code: string, require = undefined) {
  const exports = {};
  new Function("exports", "require", code)(exports, require);
  return exports;
}

export function build(template: string, sourceLanguage = "en") {
  const built = readTemplateBuild(template, sourceLanguage);
  const languages = built.files.map(({ language, catalog }) => ({
    language,
    catalog,
    specifier: language,
  }));
  const modules = Object.fromEntries(
    languages.map(({ language, catalog }) => [language, writeLanguageModule(catalog, COMMON_JS)]),
  );
  const index = writeIndexModule(
    { ...built, name: "messages.pot", sourceLanguage, languages },
    COMMON_JS,
  );
  /** The languages whose module does not load. */
  const broken = new Set();
  const { createLocalizer } = evaluate(index, (specifier) => {
    if (broken.has(specifier)) throw new Error("offline");
    return specifier === "intl-printf/runtime" ? runtime : evaluate(modules[specifier]);
  });
  return { ...built, index, modules, broken, createLocalizer };
}
