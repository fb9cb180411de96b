import { afterEach, expect, test, vi } from "vitest";
import { checkTimeZone } from "../../src/date/time-zone.js";

afterEach(() => vi.unstubAllGlobals());

test.each(["UTC", "Europe/Berlin", "asia/tokyo", "Etc/GMT+5"])("%s is a zone", (timeZone) => {
  expect(() => checkTimeZone(timeZone)).not.toThrow();
});

test.each([
  ["Europe/Atlantis", 'unknown time zone "Europe/Atlantis"'],
  ["", 'unknown time zone ""'],
  ["UTC\n", 'unknown time zone "UTC\\n"'],
])("%j is refused by its name, each time", (timeZone, message) => {
  expect(() => checkTimeZone(timeZone)).toThrow(new RangeError(message));
  expect(() => checkTimeZone(timeZone)).toThrow(new RangeError(message));
});

test("a zone is named where the host's own error does not name it", () => {
  class DateTimeFormat {
    constructor() {
      throw new RangeError("invalid time zone");
    }
  }
  vi.stubGlobal("Intl", { DateTimeFormat });
  expect(() => checkTimeZone("Mars/Olympus")).toThrow("Mars/Olympus");
});

test.each([[undefined], [{}]])("a host whose Intl is %j refuses no zone", (intl) => {
  vi.stubGlobal("Intl", intl);
  expect(() => checkTimeZone("Europe/Atlantis")).not.toThrow();
});
