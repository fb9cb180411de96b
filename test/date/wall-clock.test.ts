// Temporal's values. Node 26 has the real ones; on every host, records of their shape stand in.

import { describe, expect, test } from "vitest";
import { dateFields } from "../../src/index.js";

const FORMAT = ["weekday", "year", "monthNumber", "day", "hour", "minute", "second"];

function inTokyo(date) {
  const fields = dateFields(date, { timeZone: "Asia/Tokyo" });
  return FORMAT.map((field) => fields[field]).join(" ");
}

const EVENING = Date.UTC(2025, 2, 21, 20, 30, 5);
const ISO = { calendarId: "iso8601", year: 2025, month: 3, day: 21 };

test.each([
  [{ epochMilliseconds: EVENING }, "Saturday 2025 3 22 5 30 5"],
  [{ epochMilliseconds: EVENING, offsetNanoseconds: 0 }, "Friday 2025 3 21 20 30 5"],
  [{ epochMilliseconds: EVENING, offsetNanoseconds: -9e12 }, "Friday 2025 3 21 18 0 5"],
  [ISO, "Friday 2025 3 21 0 0 0"],
  [{ ...ISO, hour: 23, minute: 59, second: 58 }, "Friday 2025 3 21 23 59 58"],
  [
    { calendarId: "persian", year: 1404, month: 1, day: 1, withCalendar: () => ISO },
    "Friday 2025 3 21 0 0 0",
  ],
])("%j is read by its shape", (date, expected) => {
  expect(inTokyo(date)).toBe(expected);
});

test.each([
  [undefined],
  [{}],
  [{ year: 2025, month: 3, day: 21 }],
  [{ ...ISO, year: undefined }],
  [{ epochMilliseconds: Number.NaN }],
  [{ epochMilliseconds: "0" }],
])("%j is no date", (date) => {
  expect(() => inTokyo(date)).toThrow(/a date must be/);
});

describe.runIf(globalThis.Temporal)("the host's Temporal", () => {
  // biome-ignore format: one case a line
  test.each([
    ["Instant", "2025-03-21T20:30:05.999Z", "Saturday 2025 3 22 5 30 5"],
    ["Instant", "1969-12-31T14:59:59.9999Z", "Wednesday 1969 12 31 23 59 59"],
    ["ZonedDateTime", "2025-03-21T20:30[America/St_Johns]", "Friday 2025 3 21 20 30 0"],
    ["ZonedDateTime", "2025-03-21T20:30[+05:45][u-ca=hebrew]", "Friday 2025 3 21 20 30 0"],
    ["ZonedDateTime", "1890-01-01T00:00[Europe/Berlin]", "Wednesday 1890 1 1 0 0 0"],
    ["PlainDateTime", "2025-03-30T02:30:01", "Sunday 2025 3 30 2 30 1"],
    ["PlainDateTime", "2025-03-21T09:00[u-ca=persian]", "Friday 2025 3 21 9 0 0"],
    ["PlainDate", "2025-03-21[u-ca=japanese]", "Friday 2025 3 21 0 0 0"],
    ["PlainDate", "0001-01-01", "Monday 1 1 1 0 0 0"],
  ])("%s %s is read", (kind, text, expected) => {
    expect(inTokyo(Temporal[kind].from(text))).toBe(expected);
  });

  test.each([
    ["PlainTime", "10:00"],
    ["PlainYearMonth", "2025-03"],
    ["PlainMonthDay", "03-21"],
    ["Duration", "P1Y2M3D"],
  ])("a %s is no date", (kind, text) => {
    expect(() => inTokyo(Temporal[kind].from(text))).toThrow(/a date must be/);
  });

  test("the local fields follow the locale's calendar, not the value's", () => {
    const date = Temporal.PlainDate.from("2025-03-21[u-ca=hebrew]");
    expect(dateFields(date, { locale: "th" }).localYear).toBe(2568);
  });
});
