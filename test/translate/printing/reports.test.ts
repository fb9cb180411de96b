import { expect, test, vi } from "vitest";
import { createTranslator } from "../../../src/gettext.js";
import { catalogOf, entry } from "../../support/catalogs.js";

const ENTRIES = [
  entry("Save", "Sichern"),
  entry("Fuzzy", "Unscharf", { flags: "fuzzy" }),
  entry("Hi %s", "Hallo %d"),
];

test("onMissing hears once of each message that a reader of another language gets in the source", () => {
  const onMissing = vi.fn();
  const options = { catalogs: [catalogOf(ENTRIES)], onMissing, onError: () => {} };
  for (const tr of [createTranslator(options), createTranslator(options)]) {
    tr.t("Save");
    tr.t("Fuzzy");
    tr.parts.t("Fuzzy");
    tr.t("Hi %s", "Ada");
    tr.tp("menu", "Save");
    tr.ngettext("file", "files", 2);
    tr.td("%(day)d", 0);
  }
  expect(onMissing.mock.calls.flat()).toEqual([
    { context: undefined, id: "Fuzzy", language: "de" },
    { context: undefined, id: "Hi %s", language: "de" },
    { context: "menu", id: "Save", language: "de" },
    { context: undefined, id: "file", language: "de" },
    { context: "date fields", id: "%(day)d", language: "de" },
  ]);
});

test("it hears of each language, but not of the source's own", () => {
  const onMissing = vi.fn();
  for (const language of ["ru", "en_GB", "pl"]) {
    createTranslator({ catalogs: [catalogOf([], { language })], onMissing }).t("Save");
  }
  createTranslator({ onMissing }).t("Save");
  expect(onMissing.mock.calls.map(([{ language }]) => language)).toEqual(["ru", "pl"]);
});

test("msgcat's conflict marks reach no reader, through gettext either", () => {
  const onError = vi.fn();
  const joined = "#-#-#-#-#  a.po  #-#-#-#-#\nSichern\n#-#-#-#-#  b.po  #-#-#-#-#\nSpeichern";
  const catalogs = [catalogOf([entry("Save", joined)])];
  const { t, gettext } = createTranslator({ catalogs, onError });
  expect([gettext("Save"), t("Save")]).toEqual(["Save", "Save"]);
  expect(onError.mock.calls.flat()).toMatchObject([
    { message: expect.stringContaining("conflict mark"), id: "Save" },
  ]);
});
