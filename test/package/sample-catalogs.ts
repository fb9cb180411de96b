// A template and its PO files, for the builds of several test files. The translations are model-written.

import { templateOf } from "../support/built.js";
import { entry, po } from "../support/catalogs.js";

const FORMAT = { flags: "c-format" };
const FILES = ["%'s file", "%'s files"];
const RANK = { ...FORMAT, context: "ordinal: other" };

export const TEMPLATE = templateOf([["Open"], [FILES, FORMAT], ["%dth", RANK]]);

export const GERMAN = po([
  entry("Open", "Öffnen"),
  entry(FILES, ["%'s Datei", "%'s Dateien"], FORMAT),
  entry("%dth", "%d.", RANK),
]);

export const RUSSIAN = po(
  [entry("Open", "Открыть"), entry(FILES, ["%'s файл", "%'s файла", "%'s файлов"], FORMAT)],
  { language: "ru" },
);

export const POLISH = po([entry("Open", "Otwórz")], { language: "pl" });

/** Its plural has an error on line 14. */
export const FAULTY_GERMAN = GERMAN.replace("%'s Dateien", "%'s Dateien von %s");

/** Its syntax is broken on line 2. */
export const BROKEN = 'msgid "a"\nmsgstr "b';

export function writeCatalogs(write: (path: string, content: string) => unknown, folder: string) {
  write(`${folder}/messages.pot`, TEMPLATE);
  write(`${folder}/de.po`, GERMAN);
  write(`${folder}/ru.po`, RUSSIAN);
}
