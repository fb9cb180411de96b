import { expect, test } from "vitest";
import { readDate } from "../../src/date/reader.js";

const DATE = new Date("2025-03-21T10:02:05Z");

test("the names are English where the host lacks the language, and the calendar still holds", () => {
  expect(readDate(DATE, "tlh", "UTC")).toMatchObject({ month: "March", era: "AD" });
  expect(readDate(DATE, "tlh-u-ca-persian", "UTC")).toMatchObject({
    month: "March",
    localMonth: "Farvardin",
  });
});

test("an unknown zone is an error that names it", () => {
  expect(() => readDate(DATE, "de", "Europe/Atlantis")).toThrow(
    new RangeError('unknown time zone "Europe/Atlantis"'),
  );
});
