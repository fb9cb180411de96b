// The local fields go by way of remembered English dates. Here they are held to what Intl says in
// the locale itself when asked each time.

import { expect, test } from "vitest";
import { dateFields } from "../../../src/index.js";
import { createRandom } from "../../support/random.js";

const DAY = 86_400_000;
const [FIRST, LAST] = [Date.UTC(1850, 0), Date.UTC(2150, 0)];
const ZONES = ["UTC", "Asia/Tehran", "Pacific/Kiritimati", "America/St_Johns"];

const LOCALES = [
  ...["th", "fa", "ps", "ja-u-ca-japanese", "zh-TW-u-ca-roc", "ar-u-ca-islamic-umalqura"],
  ...["he-u-ca-hebrew", "zh-u-ca-chinese", "ko-u-ca-dangi", "am-u-ca-ethiopic", "hi-u-ca-indian"],
  ...["ru-u-ca-coptic", "fr-u-ca-islamic-civil", "ru"],
];

function intlCalendar(locale, timeZone) {
  const reader = (type, options) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone });
    return (time) => format.formatToParts(time).find((part) => type.test(part.type))?.value ?? "";
  };
  const numberReader = (type, field) => {
    const read = reader(type, { [field]: "numeric", numberingSystem: "latn" });
    return (time) => Number(/\d+/.exec(read(time).replace("元", "1")));
  };
  const english = `en-u-ca-${new Intl.DateTimeFormat(locale).resolvedOptions().calendar}`;
  const monthNumber = new Intl.DateTimeFormat(english, { month: "numeric", timeZone });
  const month = reader(/month/, { weekday: "long", month: "long", day: "numeric" });
  return {
    era: reader(/^era$/, { era: "short", year: "numeric" }),
    localYear: numberReader(/^(year|relatedYear)$/, "year"),
    // Intl parts the 月 from its number.
    localMonth: (time) => month(time).replace(/^\d+$/, "$&月"),
    // Hebrew and Chinese write no digits for it.
    localMonthNumber: (time) => Number(/\d+/.exec(monthNumber.format(time))),
    localDay: numberReader(/^day$/, "day"),
  };
}

function differences(locale, timeZone, times) {
  const readers = Object.entries(intlCalendar(locale, timeZone));
  return times.flatMap((time) => {
    const ours = dateFields(time, { locale, timeZone });
    const wrong = readers.filter(([field, read]) => ours[field] !== read(time));
    return wrong.map(([field, read]) => `${time} ${field}: ${ours[field]}, not ${read(time)}`);
  });
}

/** The first millisecond of each year in UTC. */
function newYears(locale) {
  const { localYear } = intlCalendar(locale, "UTC");
  const step = 16 * DAY;
  const starts = [];
  for (let time = FIRST; time < LAST; time += step) {
    const year = localYear(time);
    if (year === localYear(time + step)) continue;
    let start = time;
    while (localYear(start) === year) start += DAY;
    starts.push(start);
  }
  return starts;
}

test.each(LOCALES)("%s equals Intl over random dates", (locale) => {
  const { below } = createRandom(Number(process.env.SEED ?? 1));
  for (const timeZone of ZONES) {
    const times = Array.from({ length: 500 }, () => FIRST + below(LAST - FIRST));
    expect(differences(locale, timeZone, times)).toEqual([]);
  }
});

test.each(LOCALES)("%s equals Intl on both sides of each new year", (locale) => {
  const starts = newYears(locale);
  expect(starts.length).toBeGreaterThanOrEqual(299);
  const times = starts.flatMap((start) => [start - 1, start]);
  expect(differences(locale, "UTC", times)).toEqual([]);
});
