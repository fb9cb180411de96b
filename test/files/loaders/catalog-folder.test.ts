import { expect, test, vi } from "vitest";
import { loadLocalizer, loadTranslator } from "../../../src/node.js";
import { entry, po } from "../../support/catalogs.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder: directory, write } = scratchFolder();
write("de.po", po([entry("Cart", "Korb")]));
write("de/admin.po", po([entry("Users", "Nutzer")]));

test.each([
  ["loadLocalizer", loadLocalizer],
  ["loadTranslator", loadTranslator],
])("%s reports a catalog that a second domain's file hides", (_, load) => {
  const onError = vi.fn();
  load({ directory, onError });
  expect(onError.mock.calls.flat()).toMatchObject([
    {
      message: expect.stringMatching(
        /de.po is not used: .*admin.po is also of de; name every file/,
      ),
    },
  ]);
});

test("with its domain named, the other's files hide nothing", () => {
  const onError = vi.fn();
  const { translator } = loadLocalizer({ directory, domain: "messages", onError });
  expect(translator("de").t("Cart")).toBe("Korb");
  expect(onError).not.toHaveBeenCalled();
});
