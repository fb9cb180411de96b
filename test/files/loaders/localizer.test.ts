import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { CatalogError } from "../../../src/gettext.js";
import { loadLocalizer } from "../../../src/node.js";
import { entry } from "../../support/catalogs.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder, write } = scratchFolder();

function folderOf(name, languages) {
  for (const language of languages) write(`${name}/${language}.po`, entry("from", language));
  return join(folder, name);
}

test("languages are those that have a catalog", () => {
  const directory = folderOf("listed", ["pt-BR", "de", "notes"]);
  write("listed/fr.json", '{ "from": "a file of another library" }');
  write("listed/messages.pot", "");
  mkdirSync(join(directory, "it.po"));
  symlinkSync("nowhere", join(directory, "es.po"));
  expect(loadLocalizer({ directory: pathToFileURL(directory) }).languages).toEqual(["de", "pt-BR"]);
});

test("a folder with no catalog is refused, with the layouts", () => {
  const directory = folderOf("empty", ["app-de"]);
  const load = () => loadLocalizer({ directory, domain: "shop" });
  expect(load).toThrow(CatalogError);
  expect(load).toThrow(/no catalog of "shop" in .*empty: .*L\/LC_MESSAGES\/domain, L\/domain/);
});

test("a catalog is read at first need, and once", () => {
  const directory = folderOf("lazy", ["de"]);
  const { translator } = loadLocalizer({ directory });
  write("lazy/de.po", entry("from", "rewritten"));
  expect(translator("de").t("from")).toBe("rewritten");
  rmSync(directory, { recursive: true });
  expect(translator("de-CH").t("from")).toBe("rewritten");
  expect(translator(["DE_ch"])).toBe(translator("de-CH"));
});

test("a broken catalog is reported once, and the reader's next language takes over", () => {
  const directory = folderOf("broken", ["fr"]);
  write("broken/de.po", 'msgid "a"\nmsgstr');
  const onError = vi.fn();
  const { translator } = loadLocalizer({ directory, onError });
  expect(translator("de,fr").t("%s %.1f", translator("de-AT,fr").t("from"), 1.5)).toBe("fr 1,5");
  expect(translator("de").t("%.1f", 1.5)).toBe("1.5");
  expect(onError.mock.calls).toEqual([[expect.any(CatalogError)]]);
  expect(onError.mock.calls[0][0]).toMatchObject({
    line: 2,
    message: expect.stringMatching(/de\.po/),
  });
});

test("an empty file is reported, and passed over", () => {
  write("blank/de.po", "");
  const onError = vi.fn();
  const { translator } = loadLocalizer({ directory: join(folder, "blank"), onError });
  expect(translator("de").language).toBe("en");
  expect(onError.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringMatching(/de\.po .* empty/) })],
  ]);
});
