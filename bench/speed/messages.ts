// The catalogs of the translation and reading workloads.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { anyInteger, anyName, type Row, random } from "./samples.js";
import { GREETING } from "./workloads.js";

export const ONE = "%d file was copied";
export const MANY = "%d files were copied";

const OTHERS = Array.from({ length: 5000 }, (_, n) => [`message ${n}`, `текст ${n}`] as const);

/** Russian, for its long plural rule. Model-written, with 5,000 other messages around them. */
export const MESSAGES: Readonly<Record<string, unknown>> = {
  "": {
    domain: "messages",
    lang: "ru",
    plural_forms:
      "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
  },
  ...Object.fromEntries(OTHERS.map(([id, text]) => [id, [text]])),
  [GREETING]: ["Новых сообщений: %2$d, %1$s"],
  [ONE]: ["Скопирован %d файл", "Скопировано %d файла", "Скопировано %d файлов"],
};

/** The same in ICU MessageFormat. It has `{n}` and not `#`, which would format the number too. */
export const ICU_MESSAGES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(OTHERS),
  greeting: "Новых сообщений: {n}, {name}",
  copied:
    "{n, plural, one {Скопирован {n} файл} few {Скопировано {n} файла} other {Скопировано {n} файлов}}",
};

export const I18NEXT_MESSAGES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(OTHERS),
  greeting: "Новых сообщений: {{n}}, {{name}}",
  copied_one: "Скопирован {{count}} файл",
  copied_few: "Скопировано {{count}} файла",
  copied_many: "Скопировано {{count}} файлов",
};

/** Git's German catalog has a little over 5,000 messages. */
const REAL_CATALOG = process.env.BENCH_CATALOG ?? "/usr/share/locale/de/LC_MESSAGES/git.mo";

export function realCatalog(): { readonly mo: Buffer; readonly po: Buffer } {
  if (!existsSync(REAL_CATALOG))
    throw new Error("set BENCH_CATALOG to the path of Git's de/git.mo");
  return {
    mo: readFileSync(REAL_CATALOG),
    po: execFileSync("msgunfmt", [REAL_CATALOG], { maxBuffer: 2 ** 28, stdio: "pipe" }),
  };
}

/** A message of that catalog: a reader is done when it can answer. */
export const PROBE = "Changes to be committed:";

/** A catalog's messages that have no context and no plural, by gettext-parser's reading. */
export function translationsOf(mo: Buffer): Map<string, string> {
  const { translations } = createRequire(import.meta.url)("gettext-parser").mo.parse(mo);
  const entries = Object.values<{ msgid: string; msgstr: string[] }>(translations[""]);
  const singular = entries.filter(({ msgid, msgstr }) => msgid !== "" && msgstr.length === 1);
  return new Map(singular.map(({ msgid, msgstr }) => [msgid, msgstr[0] as string]));
}

const DIRECTIVE = /%[-+#0\d.*]*[hlz]*[sdiuoxcfg%]/g;

function argumentsFor(directive: string): unknown[] {
  const stars = [...directive.matchAll(/\*/g)].map(() => 8);
  if (directive.endsWith("%")) return [];
  if (directive.endsWith("c")) return [...stars, "x"];
  return [...stars, directive.endsWith("s") ? anyName() : anyInteger()];
}

/** `[msgid, arguments]` for each of those messages that is a format, shuffled. */
export function formatsOf(mo: Buffer): Row[] {
  const isFormat = (id: string): boolean =>
    id.includes("%") && !id.replace(DIRECTIVE, "").includes("%");
  return [...translationsOf(mo).keys()]
    .filter(isFormat)
    .map((id) => ({ row: [id, (id.match(DIRECTIVE) ?? []).flatMap(argumentsFor)], rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}
