import { expect, test } from "vitest";
import { columns } from "../../../src/columns.js";
import { createFormatter } from "../../../src/index.js";

const { sprintf } = createFormatter({ measure: columns });
const FAMILY = "👨‍👩‍👧";

test.each([
  ["%6s|", "日本", "  日本|"],
  ["%-4s|", FAMILY, `${FAMILY}  |`],
  ["%4s|", "Zoe\u0308", " Zoe\u0308|"],
  ["%3s|", "\x1b[31mx\x1b[0m", "  \x1b[31mx\x1b[0m|"],
  ["%3.3s|", "日本", " 日|"],
  ["%.3s|", "Zoe\u0308y", "Zoe\u0308|"],
  ["%.3s|", FAMILY + FAMILY, `${FAMILY}|`],
  ["%.1s|", "🇯🇵", "|"],
  ["%3c|", "日", " 日|"],
])("%s of %s counts columns and cuts no grapheme", (format, text, expected) => {
  expect(sprintf(format, text)).toBe(expected);
});

test("long texts are measured in whole graphemes too", () => {
  for (let shift = 0; shift < 8; shift++) {
    expect(columns("a".repeat(shift) + FAMILY.repeat(300))).toBe(shift + 600);
  }
  expect(columns("🇯🇵".repeat(1000))).toBe(2000);
  expect(columns(`e${"\u0301".repeat(5000)}日`)).toBe(3);
});
