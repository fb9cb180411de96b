import { expect, test, vi } from "vitest";
import { checkCatalog, checkFormat } from "../../../src/check/index.js";
import { withoutFaults } from "../../../src/check/pruning.js";
import { createTranslator } from "../../../src/gettext.js";
import { catalogOf, entry } from "../../support/catalogs.js";

// As msgcat writes it.
const JOINED = "#-#-#-#-#  a.po  #-#-#-#-#\nÖffnen\n#-#-#-#-#  b.po  #-#-#-#-#\nAuf";
const verdicts = (diagnostics) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

test.each(["", "c-format", "no-c-format"])(
  "msgcat's marks under the flag %j are an error, and are passed over",
  (flags) => {
    const catalog = catalogOf([entry("Open", JOINED, { flags })]);
    const onError = vi.fn();
    expect(createTranslator({ catalogs: [catalog], onError }).t("Open")).toBe("Open");
    expect(onError.mock.calls[0][0].message).toContain("#-#-#-#-#");
    expect(verdicts(checkCatalog(catalog))).toEqual(["error merge-conflict"]);
    expect(withoutFaults(catalog).catalog.entries).toEqual([]);
  },
);

test.each([
  [entry("Open", JOINED, { flags: "fuzzy" }), []],
  [entry("100%", JOINED), ["error merge-conflict"]],
  [entry(["a", "b"], ["", JOINED]), ["warning empty-form", "error merge-conflict"]],
  [entry("Delete each #-#-#-#-#", "Jedes #-#-#-#-# löschen"), []],
])("the marks get their verdict, case %#", (text, expected) => {
  expect(verdicts(checkCatalog(catalogOf([text])))).toEqual(expected);
});

test("checkFormat points at a mark that is left over", () => {
  expect(checkFormat("Open", "Auf #-#-#-#-#")).toMatchObject([
    { code: "merge-conflict", column: 5, length: 9 },
  ]);
});
