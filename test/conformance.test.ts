import { describe, expect, test } from "vitest";
import { createFormatter } from "../src/index.js";
import { createStdio } from "../src/node.js";
import { CASES_FOLDER, caseFiles, readCases, wrongCases } from "./support/cases.js";

const ROUTES = {
  snprintf: (formatter, format, args) => {
    const { snprintf } = createStdio(formatter);
    const buffer = Buffer.alloc(snprintf(null, 0, format, ...args) + 1, 0xff);
    snprintf(buffer, buffer.length, format, ...args);
    return buffer.at(-1) === 0 ? `${buffer.subarray(0, -1)}` : "no NUL";
  },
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
