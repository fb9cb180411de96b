import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeJed } from "../../src/catalog/jed-writer.js";
import { checkCatalog } from "../../src/check/index.js";
import { parseCatalog } from "../../src/gettext.js";
import { expectSameAnswers } from "../support/jed.js";
import { systemCatalogs } from "./system-catalogs.js";

test("the system's catalogs answer the same once they are compiled", () => {
  const catalogs = systemCatalogs(300)
    .map((path) => parseCatalog(readFileSync(path)))
    .filter((catalog) => checkCatalog(catalog).every(({ severity }) => severity === "warning"));
  expect(catalogs.length).toBeGreaterThan(90);
  for (const catalog of catalogs) expectSameAnswers(catalog, writeJed(catalog));
});
