// The catalogs of the translation and reading workloads.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

export const GREETING = "Hello %s, you have %d new messages";
export const ONE = "%d file was copied";
export const MANY = "%d files were copied";

/** Russian, for its long plural rule. Model-written, with 5,000 other messages around them. */
export const MESSAGES: Readonly<Record<string, unknown>> = {
  "": {
    domain: "messages",
    lang: "ru",
    plural_forms:
      "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
  },
  ...Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`message ${n}`, [`текст ${n}`]])),
  [GREETING]: ["Новых сообщений: %2$d, %1$s"],
  [ONE]: ["Скопирован %d файл", "Скопировано %d файла", "Скопировано %d файлов"],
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
