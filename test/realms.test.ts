// Frames, `node:vm` and Jest each have built-in classes of their own.

import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { kernel } from "../src/dialects/index.js";
import { parseCatalog } from "../src/gettext.js";
import { createFormatter, dateFields } from "../src/index.js";
import { snprintf } from "../src/node.js";

function foreignBytes(text) {
  return runInNewContext("Uint8Array").from(Buffer.from(text));
}

test("parseCatalog reads a buffer from another realm", () => {
  const { entries } = parseCatalog(foreignBytes('msgid "a"\nmsgstr "b"').buffer);
  expect(entries).toMatchObject([{ id: "a", translations: ["b"] }]);
});

test("the kernel's %D dumps a buffer from another realm", () => {
  const { sprintf } = createFormatter({ dialect: kernel });
  expect(sprintf("%2D", foreignBytes("AB").buffer, ":")).toBe("41:42");
});

test("snprintf writes to an array from another realm", () => {
  const buffer = foreignBytes("xxx");
  snprintf(buffer, 3, "%d", 1);
  expect([...buffer]).toEqual([0x31, 0, 0x78]);
});

test("dateFields takes a Date from another realm", () => {
  expect(dateFields(runInNewContext("new Date(0)"), { timeZone: "UTC" }).year).toBe(1970);
});
