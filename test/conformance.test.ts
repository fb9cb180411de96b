import { describe, expect, test } from "vitest";
import { createFormatter } from "../src/index.js";
import { CASES_FOLDER, caseFiles, readCases, wrongCases } from "./support/cases.js";

const ROUTES = {
  vsprintf: (formatter, format, args) => formatter.vsprintf(format, args),
  formatToParts: (formatter, format, args) =>
    formatter
      .formatToParts(format, ...args)
      .map((part) => part.value)
      .join(""),
};

test.skipIf(!CASES_FOLDER)("INTL_PRINTF_CASES names a folder of cases", () => {
  expect(caseFiles().flatMap(readCases).length).toBeGreaterThan(0);
});

describe.each(caseFiles())("%s", (file) => {
  test.each(Object.keys(ROUTES))("passes through %s", (route) => {
    expect(wrongCases(readCases(file), createFormatter, ROUTES[route]).slice(0, 10)).toEqual([]);
  });
});
