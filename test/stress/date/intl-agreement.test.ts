// dateFields remembers names and offsets. Here it is held to what Intl says when asked each time.

import { afterEach, expect, test, vi } from "vitest";
import { availableLocales, dateFields } from "../../../src/index.js";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const TIME_LIMIT = 8.64e15;

afterEach(() => vi.unstubAllEnvs());

const partOf = (format, time, type) =>
  format.formatToParts(time).find((part) => part.type === type)?.value;

const NAME_FIELDS = {
  weekday: ["weekday", { weekday: "long", month: "long", day: "numeric" }],
  shortWeekday: ["weekday", { weekday: "short", month: "short", day: "numeric" }],
  month: ["month", { weekday: "long", month: "long", day: "numeric" }],
  shortMonth: ["month", { month: "short", day: "numeric" }],
  standaloneMonth: ["month", { month: "long" }],
  dayPeriod: ["dayPeriod", { hour: "numeric", hour12: true }],
};

/** Intl writes a Greek month alone in the genitive, and has the nominative only beside a year. */
const GREEK_FIELDS = {
  ...NAME_FIELDS,
  standaloneMonth: ["month", { month: "long", year: "numeric" }],
};

test("names equal Intl's in every locale of the host, and are there even where Intl has a number", () => {
  // Each month twice, each weekday and each hour, in another year than the names are read in.
  const times = Array.from({ length: 24 }, (_, n) => Date.UTC(1996, n % 12, n + 2, n, 31));
  const locales = Intl.DateTimeFormat.supportedLocalesOf(availableLocales());
  const wrong = [];
  for (const locale of locales) {
    // A few have only the placeholders of CLDR's root, which are no names.
    if (
      new Intl.DateTimeFormat(locale, { month: "long", calendar: "gregory" }).format(times[6]) ===
      "M07"
    ) {
      expect(() => dateFields(0, { locale })).toThrow(`no data for the locale "${locale}"`);
      continue;
    }
    const fields = locale.split("-")[0] === "el" ? GREEK_FIELDS : NAME_FIELDS;
    for (const [field, [type, options]] of Object.entries(fields)) {
      const format = new Intl.DateTimeFormat(locale, {
        ...options,
        calendar: "gregory",
        timeZone: "UTC",
      });
      for (const time of times) {
        const theirs = partOf(format, time, type);
        const ours = dateFields(time, { locale, timeZone: "UTC" })[field];
        const lacksName = theirs === undefined || /^\p{Nd}+$/u.test(theirs);
        const isRight = lacksName ? /\p{L}/u.test(ours) : ours === theirs;
        if (!isRight) wrong.push(`${locale} ${field}: ${ours}, not ${theirs}`);
      }
    }
  }
  console.log({ locales: locales.length });
  expect(locales.length).toBeGreaterThan(500);
  expect(wrong).toEqual([]);
});

/** The numbers and the English weekday that Intl shows in a zone. */
function intlClock(timeZone) {
  const numeric = ["year", "month", "day", "hour", "minute", "second"].map((key) => [
    key,
    "numeric",
  ]);
  const options = { ...Object.fromEntries(numeric), weekday: "long", era: "short", timeZone };
  const format = new Intl.DateTimeFormat("en-US", { ...options, hourCycle: "h23" });
  const twelve = new Intl.DateTimeFormat("en-US", { hour: "numeric", timeZone });
  return (time) => {
    const parts = Object.fromEntries(
      format.formatToParts(time).map(({ type, value }) => [type, value]),
    );
    return {
      weekday: parts.weekday,
      year: parts.era === "BC" ? 1 - parts.year : Number(parts.year),
      monthNumber: Number(parts.month),
      day: Number(parts.day),
      hour: Number(parts.hour),
      hour12: Number(partOf(twelve, time, "hour")),
      dayPeriod: partOf(twelve, time, "dayPeriod"),
      minute: Number(parts.minute),
      second: Number(parts.second),
    };
  };
}

/** The first millisecond after each change, found by looking at every day of the year. */
function clockChanges(timeZone, year) {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (time) => format.format(time).split("GMT")[1];
  const changes = [];
  for (let day = Date.UTC(year, 0); day < Date.UTC(year + 1, 0); day += DAY) {
    let [before, after] = [day, day + DAY];
    if (offsetAt(before) === offsetAt(after)) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === offsetAt(day)) before = middle;
      else after = middle;
    }
    changes.push(after);
  }
  return changes;
}

function differences(timeZone, times, options = { timeZone }) {
  const clock = intlClock(timeZone);
  return times.flatMap((time) => {
    const ours = dateFields(time, options);
    const wrong = Object.entries(clock(time)).filter(([field, value]) => ours[field] !== value);
    return wrong.map(([field]) => `${timeZone} ${time} ${field}`);
  });
}

const around = (change) => [-DAY, -1, 0, DAY].map((distance) => change + distance);

test("numbers equal Intl's in every zone, on both sides of each clock change", () => {
  // Local mean times end in 1911, Kiritimati skips a day in 1994 and Apia in 2011, and Boa Vista
  // has one week of summer time in 2000. Lord Howe changes by half an hour.
  const years = [1911, 1994, 2000, 2011, 2024];
  const zones = Intl.supportedValuesOf("timeZone");
  const wrong = [];
  let count = 0;
  for (const timeZone of zones) {
    const changes = years.flatMap((year) => clockChanges(timeZone, year));
    count += changes.length;
    wrong.push(...differences(timeZone, [0, ...changes.flatMap(around)]));
  }
  console.log({ zones: zones.length, changes: count });
  expect(count).toBeGreaterThan(1000);
  expect(wrong).toEqual([]);
});

test.each(["Pacific/Kiritimati", "America/St_Johns", "UTC"])(
  "numbers equal Intl's in %s over the whole range of Date",
  (timeZone) => {
    const steps = Array.from({ length: 2000 }, (_, n) => (n - 1000) * 8_639_999_999_989);
    expect(differences(timeZone, [-TIME_LIMIT, -0.5, TIME_LIMIT, ...steps])).toEqual([]);
  },
);

test("the host's zone is followed when it changes", () => {
  for (const timeZone of ["Australia/Lord_Howe", "Pacific/Apia", "Africa/Monrovia"]) {
    vi.stubEnv("TZ", timeZone);
    const times = [0, ...clockChanges(timeZone, 2011).flatMap(around)];
    expect(differences(timeZone, times, {})).toEqual([]);
  }
});
