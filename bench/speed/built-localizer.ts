// The catalog of the translation workloads as a page gets it: through `bundle`.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Translator } from "intl-printf/gettext";
import { createProject, ROOT, runCommand } from "../checkouts.js";
import { MANY, MESSAGES, ONE } from "./messages.js";

function entriesOf(translate: (text: string) => string): string {
  const { "": _header, ...messages } = MESSAGES as Record<string, string[]>;
  const entries = Object.entries(messages).map(([id, forms]) => {
    const texts = forms.map((text) => JSON.stringify(translate(text)));
    if (id !== ONE) return `msgid "${id}"\nmsgstr ${texts[0]}`;
    const lines = texts.map((text, form) => `msgstr[${form}] ${text}`);
    return [`msgid "${id}"`, `msgid_plural "${MANY}"`, ...lines].join("\n");
  });
  return entries.join("\n\n");
}

/** Bundles a Russian catalog with a checkout, and returns the address of the index module. */
export function bundleRussian(
  checkout: string,
  name: string,
  template: string,
  po: string,
): string {
  const folder = join(ROOT, "build/bench", name);
  createProject(folder, checkout, { "messages.pot": template, "ru.po": po });
  runCommand(checkout, folder, ["bundle", "messages.pot", "-o", "out"]);
  return pathToFileURL(join(folder, "out/index.js")).href;
}

export async function builtTranslator(checkout: string): Promise<Translator> {
  const { plural_forms } = MESSAGES[""] as { plural_forms: string };
  const header = `msgid ""\nmsgstr "Language: ru\\nPlural-Forms: ${plural_forms}\\n"\n\n`;
  const po = header + entriesOf((text) => text);
  const { createLocalizer } = await import(
    bundleRussian(
      checkout,
      "workloads",
      entriesOf(() => ""),
      po,
    )
  );
  return createLocalizer().translator("ru");
}
