import { expect, test } from "vitest";
import { dateFields, LocaleError } from "../../src/index.js";

const DATE = new Date("2022-07-03T10:02:05Z");

test.each([
  [undefined, "Sunday", "July"],
  ["de_DE.UTF-8", "Sonntag", "Juli"],
  ["ru", "воскресенье", "июля"],
  ["ja", "日曜日", "7月"],
  ["zh_CN", "星期日", "7月"],
  ["th", "วันอาทิตย์", "กรกฎาคม"],
  ["sr_RS@latin", "nedelja", "jul"],
  [["xx", "fr"], "dimanche", "juillet"],
])("%s has its names, and Gregorian numbers", (locale, weekday, month) => {
  const numbers = { day: 3, year: 2022, hour: 10, minute: 2, second: 5 };
  expect(dateFields(DATE, { locale, timeZone: "UTC" })).toMatchObject({
    weekday,
    month,
    ...numbers,
  });
});

test("the time zone moves the day, and midnight is hour 0", () => {
  const fields = dateFields(DATE, { timeZone: "Pacific/Kiritimati" });
  expect(fields).toMatchObject({ weekday: "Monday", day: 4, hour: 0 });
});

test("years before the era are astronomical", () => {
  expect(dateFields(new Date("-000001-06-01"), { timeZone: "UTC" }).year).toBe(-1);
});

test("a bad date or locale is refused", () => {
  expect(() => dateFields(new Date(Number.NaN))).toThrow(/valid Date/);
  expect(() => dateFields(DATE, { locale: "xx" })).toThrow(LocaleError);
});

test("there are short, standalone and 12-hour fields", () => {
  expect(dateFields(new Date("2022-09-04T12:02:05Z"), { locale: "ru", timeZone: "UTC" })).toEqual({
    weekday: "воскресенье",
    shortWeekday: "вс",
    month: "сентября",
    shortMonth: "сент.",
    standaloneMonth: "сентябрь",
    monthNumber: 9,
    day: 4,
    year: 2022,
    hour: 12,
    hour12: 12,
    hour11: 0,
    dayPeriod: "PM",
    minute: 2,
    second: 5,
    localYear: 2022,
    localMonth: "сентября",
    localMonthNumber: 9,
    localDay: 4,
    era: "н. э.",
  });
});

test.each([
  ["ja-u-nu-hanidec", "month", "七月"],
  ["bua", "month", "долодугаар һара"],
  ["ja", "standaloneMonth", "7月"],
  ["zh", "shortMonth", "7月"],
  ["cs", "shortMonth", "čvc"],
  ["bg", "shortMonth", "юли"],
])("where %s writes a number as its %s, the field is still a name", (locale, field, name) => {
  expect(dateFields(DATE, { locale, timeZone: "UTC" })[field]).toBe(name);
});

test.each([["2022-07-03"], [null], [8.64e15 + 1], [Number.POSITIVE_INFINITY]])(
  "%j is no date",
  (date) => {
    expect(() => dateFields(date, { timeZone: "UTC" })).toThrow(RangeError);
  },
);

// CLDR's stand-alone wide names.
test.each([
  ["el", "Ιανουάριος"],
  ["el_CY", "Ιανουάριος"],
  ["fa", "ژانویه"],
  ["mn", "Нэгдүгээр сар"],
  ["pl", "styczeń"],
  ["fi", "tammikuu"],
])("January alone is not inflected in %s", (locale, name) => {
  expect(dateFields(0, { locale, timeZone: "UTC" }).standaloneMonth).toBe(name);
});

test("Greek keeps the genitive beside a day", () => {
  expect(dateFields(Date.UTC(2025, 2, 21), { locale: "el", timeZone: "UTC" })).toMatchObject({
    month: "Μαρτίου",
    standaloneMonth: "Μάρτιος",
  });
});

test.each([
  [0, 0, "午前"],
  [11, 11, "午前"],
  [12, 0, "午後"],
  [23, 11, "午後"],
])("the hour %d is %d by the Japanese clock", (hour, hour11, dayPeriod) => {
  const fields = dateFields(Date.UTC(2025, 0, 1, hour), { locale: "ja", timeZone: "UTC" });
  expect(fields).toMatchObject({ hour11, dayPeriod });
});
