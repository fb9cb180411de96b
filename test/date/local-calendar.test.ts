import { expect, onTestFinished, test, vi } from "vitest";
import { dateFields } from "../../src/index.js";

function localDate(locale, date, timeZone = "UTC") {
  const fields = dateFields(new Date(date), { locale, timeZone });
  return ["era", "localYear", "localMonthNumber", "localMonth", "localDay"].map(
    (field) => fields[field],
  );
}

// biome-ignore format: one case a line
test.each([
  ["en", "2025-03-21", "AD", 2025, 3, "March", 21],
  ["en", "0001-01-01", "AD", 1, 1, "January", 1],
  ["en", "0000-12-31", "BC", 1, 12, "December", 31],
  ["en-u-ca-iso8601", "2025-03-21", "AD", 2025, 3, "March", 21],
  ["th", "2025-03-21", "พ.ศ.", 2568, 3, "มีนาคม", 21],
  ["th-u-ca-gregory", "2025-03-21", "ค.ศ.", 2025, 3, "มีนาคม", 21],
  ["fa_IR", "2025-03-21", "ه‍.ش.", 1404, 1, "فروردین", 1],
  ["fa_IR", "2025-03-20", "ه‍.ش.", 1403, 12, "اسفند", 30],
  ["ja-u-ca-japanese", "2019-04-30", "平成", 31, 4, "4月", 30],
  ["ja-u-ca-japanese", "2019-05-01", "令和", 1, 5, "5月", 1],
  ["ja-u-ca-japanese", "1989-01-07", "昭和", 64, 1, "1月", 7],
  ["ja-u-ca-japanese", "1989-01-08", "平成", 1, 1, "1月", 8],
  ["zh-TW-u-ca-roc", "1912-01-01", "民國", 1, 1, "1月", 1],
  ["zh-TW-u-ca-roc", "1911-12-31", "民國前", 1, 12, "12月", 31],
  ["ar-u-ca-islamic-umalqura", "2025-03-01", "هـ", 1446, 9, "رمضان", 1],
  ["en-u-ca-hebrew", "2024-02-10", "AM", 5784, 6, "Adar I", 1],
  ["en-u-ca-hebrew", "2024-03-24", "AM", 5784, 7, "Adar II", 14],
  ["en-u-ca-hebrew", "2024-04-23", "AM", 5784, 8, "Nisan", 15],
  ["en-u-ca-hebrew", "2025-03-14", "AM", 5785, 6, "Adar", 14],
  ["en-u-ca-hebrew", "2025-04-13", "AM", 5785, 7, "Nisan", 15],
  ["zh-u-ca-chinese", "2023-01-21", "", 2022, 12, "腊月", 30],
  ["zh-u-ca-chinese", "2023-02-20", "", 2023, 2, "二月", 1],
  ["zh-u-ca-chinese", "2023-03-22", "", 2023, 2, "闰二月", 1],
  ["ko-u-ca-dangi", "2023-03-22", "", 2023, 2, "윤2월", 1],
])("in %s, %s has its local fields", (locale, date, ...expected) => {
  expect(localDate(locale, date)).toEqual(expected);
});

test("Hebrew has its own month's name, and numbers for the day and the year", () => {
  expect(localDate("he-u-ca-hebrew", "2024-03-24").slice(1)).toEqual([5784, 7, "אדר ב׳", 14]);
});

test("the other fields stay Gregorian", () => {
  const fields = dateFields(Date.UTC(2025, 2, 21), { locale: "fa", timeZone: "UTC" });
  expect(fields).toMatchObject({ year: 2025, monthNumber: 3, month: "مارس", day: 21 });
});

test("the local day is that of the zone", () => {
  const yearIn = (timeZone) => localDate("fa", "2025-03-20T21:00Z", timeZone)[1];
  expect(["UTC", "Asia/Tehran"].map(yearIn)).toEqual([1403, 1404]);
});

test("Intl is asked once for a day, whatever the hour", () => {
  localDate("fa", "2031-05-05T01:00Z");
  const ask = vi.spyOn(Intl.DateTimeFormat.prototype, "formatToParts");
  onTestFinished(() => ask.mockRestore());
  localDate("fa", "2031-05-05T23:00Z");
  expect(ask).not.toHaveBeenCalled();
  localDate("fa", "2031-05-06T01:00Z");
  expect(ask).toHaveBeenCalledOnce();
});

test("a day that the host cannot convert is an error that names the calendar", () => {
  expect(() => localDate("fa", -8.64e15, "America/Lima")).toThrow(/beyond the host's persian/);
});
