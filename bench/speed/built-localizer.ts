// The catalog of the translation workloads as a page gets it: through `bundle`.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Translator } from "intl-printf/gettext";
import { MANY, MESSAGES, ONE } from "./messages.js";

/** Within the package, so that its name resolves. */
const FOLDER = join(import.meta.dirname, "../../build/bench");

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

export async function builtTranslator(): Promise<Translator> {
  const { plural_forms } = MESSAGES[""] as { plural_forms: string };
  const header = `msgid ""\nmsgstr "Language: ru\\nPlural-Forms: ${plural_forms}\\n"\n\n`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    join(FOLDER, "messages.pot"),
    entriesOf(() => ""),
  );
  writeFileSync(join(FOLDER, "ru.po"), header + entriesOf((text) => text));
  const command = join(import.meta.dirname, "../../dist/cli.js");
  execFileSync(process.execPath, [command, "bundle", "messages.pot", "-o", "out"], { cwd: FOLDER });
  const { createLocalizer } = await import(pathToFileURL(join(FOLDER, "out/index.js")).href);
  return createLocalizer().translator("ru");
}
