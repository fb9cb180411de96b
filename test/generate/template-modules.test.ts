import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { build, templateOf } from "../support/built.js";
import { entry, po } from "../support/catalogs.js";
import { HAZARDOUS_TEXTS } from "../support/hazardous-texts.js";
import { scratchFolder } from "../support/scratch.js";

const { write } = scratchFolder();
const TEXTS = [...HAZARDOUS_TEXTS, "__proto__", "constructor"];

test("text from a catalog arrives as it was, and no tool finds anything to act on", async () => {
  write("de.po", po(TEXTS.map((text) => entry(text, `${text}!${text}`, { context: text }))));
  const built = build(
    write("messages.pot", templateOf(TEXTS.map((text) => [text, { context: text }]))),
  );
  const { pgettext } = await built.createLocalizer().translator("de");
  expect(TEXTS.map((text) => pgettext(text, text))).toEqual(TEXTS.map((text) => `${text}!${text}`));
  const printed = built.modules.de + transformSync(built.modules.de, { charset: "utf8" }).code;
  expect(printed).not.toMatch(
    /<\/script|<!--|\u2028|import\.meta|process\.env|typeof window|__VITE|\/\/#/,
  );
});

test("a header that is no rule never becomes code, and its plurals are left out", async () => {
  const files = ["%d file", "%d files"];
  write(
    "de.po",
    po([entry(files, ["%d Datei", "%d Dateien"])], { rule: "nplurals=2; plural=process.exit(1);" }),
  );
  const built = build(write("messages.pot", templateOf([[files]])));
  expect(built.modules.de).not.toContain("exit");
  expect(built.files[0].catalog.diagnostics).toMatchObject([
    { severity: "error", code: "plural-rule" },
  ]);
  expect((await built.createLocalizer().translator("de")).tn(...files, 2)).toBe("2 files");
});
