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
