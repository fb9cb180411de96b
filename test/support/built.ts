// A template's localizer as the build makes it, run in this process on the runtime's source.

import { readTemplateBuild } from "../../src/files/templates/build-input.js";
import {
  COMMON_JS,
  writeIndexModule,
  writeLanguageModule,
  writePartModule,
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

export function build(template: string, sourceLanguage = "en", isDevelopment = false) {
  const built = readTemplateBuild(template, { sourceLanguage });
  const specifierOf = ({ language }, part?) => (part ? `${language} ${part}` : language);
  const modules = Object.fromEntries(
    built.files.flatMap((file) => [
      [file.language, writeLanguageModule(file.catalog, built.plan, COMMON_JS)],
      ...[...file.catalog.parts].map(([part, messages]) => [
        specifierOf(file, part),
        writePartModule(messages, COMMON_JS),
      ]),
    ]),
  );
  const index = writeIndexModule(
    { ...built, name: "messages.pot", specifierOf, isDevelopment },
    COMMON_JS,
  );
  /** The modules that do not load. */
  const broken = new Set();
  const requested = [];
  const { createLocalizer } = evaluate(index, (specifier) => {
    if (specifier !== "intl-printf/runtime") requested.push(specifier);
    if (broken.has(specifier)) throw new Error("offline");
    return specifier === "intl-printf/runtime" ? runtime : evaluate(modules[specifier]);
  });
  return { ...built, index, modules, broken, requested, createLocalizer };
}
