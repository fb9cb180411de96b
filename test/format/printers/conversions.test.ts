// Expected values are those of C23 7.23.6.1, or of docs/reference/formats.md where C has no such case.

import { describe, expect, test } from "vitest";
import { counter, createFormatter, sprintf, utf8Bytes, vsprintf } from "../../../src/index.js";
import { thrown } from "../../support/thrown.js";

/** Runs a case, and a one-argument case again in its %1$ and its %(name) form. */
function check(format, args, expected) {
  expect(vsprintf(format, args)).toBe(expected);
  if (args.length !== 1) return;
  expect(vsprintf(format.replace("%", "%1$"), args)).toBe(expected);
  expect(sprintf(format.replace("%", "%(v)"), { v: args[0] })).toBe(expected);
}

// biome-ignore format: one case a line
describe.each(Object.entries({
  integers: [
    ["%d", [9.9999e-7], "0"],
    ["%d", [1e21], "1000000000000000000000"],
    ["%d", [2n ** 64n], "18446744073709551616"],
    ["%d", [-0.9], "0"],
    ["%d", [-1.9], "-1"],
    ["%d", [" -12.9e1 "], "-129"],
    ["%d", ["-0.5"], "0"],
    ["%x", [150460469257], "2308249009"],
    ["%05d", [-42], "-0042"],
    ["%u", [-1], "4294967295"],
    ["%x", [-(2 ** 31)], "80000000"],
    ["%x", [-(2 ** 31) - 1], "ffffffff7fffffff"],
    ["%hhd", [200], "-56"],
    ["%hu", [-1], "65535"],
    ["%ld", [2n ** 63n], "-9223372036854775808"],
    ["%w8d", [128], "-128"],
    ["%w16x", [0x12345], "2345"],
    ["%w32d", [2 ** 31], "-2147483648"],
    ["%w64u", [-1], "18446744073709551615"],
    ["%wf8u", [257], "1"],
    ["%wf16u", [65536], "65536"],
    ["%D", [2n ** 64n - 1n], "-1"],
    ["%O", [8], "10"],
    ["%U", [-1], "18446744073709551615"],
    ["%#b", [5], "0b101"],
    ["%#B", [0], "0"],
    ["%#.0o", [0], "0"],
    ["%05d", [Number.NaN], "  nan"],
    ["%d", [Number.NEGATIVE_INFINITY], "-inf"],
  ],
  floats: [
    ["%.0f", [2.5], "2"],
    ["%.2f", [1.005], "1.00"],
    ["%.2f", ["1.005"], "1.00"],
    ["%.2f", ["1.015"], "1.02"],
    ["%.2f", ["12345678901234567.895"], "12345678901234567.90"],
    ["%.1f", [10n ** 30n + 1n], "1000000000000000000000000000001.0"],
    ["%.3e", ["9.9995e400"], "1.000e+401"],
    ["%g", ["0"], "0"],
    ["%e", ["-0.00"], "-0.000000e+00"],
    ["%g", [".5"], "0.5"],
    ["%.3f", [0.9999], "1.000"],
    ["%.3e", [0.000099999], "1.000e-04"],
    ["%.f", [2], "2"],
    ["%.14g", [1e-6], "1e-06"],
    ["%#g", [999999.5], "1.00000e+06"],
    ["%f", [-0], "-0.000000"],
    ["%010F", [Number.POSITIVE_INFINITY], "       INF"],
    ["%a", [5e-324], "0x0.0000000000001p-1022"],
    ["%a", ["0.5"], "0x1p-1"],
    ["%.0A", [1.5], "0X2P+0"],
    ["Z%.4s %.8d%016.0f", ["ACME Ltd", 12, 11600], "ZACME 000000120000000000011600"],
    ["%09.3f", [4917.24], "04917.240"],
    ["%05.3f", [4917.24], "4917.240"],
  ],
  text: [
    ["%.1s", ["😀x"], "😀"],
    ["%3s", ["😀"], "  😀"],
    ["%05s", ["ab"], "   ab"],
    ["%s", [null], "null"],
    ["%s", [Symbol("x")], "Symbol(x)"],
    ["%s", ["%d"], "%d"],
    ["%c", [0x1f600], "😀"],
    ["%-2c", ["😀"], "😀 "],
    ["%hC", [65], "A"],
    ["%hS", ["wide"], "wide"],
    ["%p", [31], "0x1f"],
    ["%7p", [null], "  (nil)"],
    ["%p", [-1n], "0xffffffffffffffff"],
  ],
  arguments: [
    ["%*.*d", [-6, 7, 20000], "0020000"],
    ["%*.*d", [5, -6, 2000], " 2000"],
    ["%*d|", [-3, 1], "1  |"],
    ["%*d", ["3", 1], "  1"],
    ["%0*d", [5, 3], "00003"],
    ["%0*f", [5, 3], "3.000000"],
    ["%1$d:%2$.*3$d:%4$.*3$d", [10, 2, 2, 5], "10:02:05"],
    ["%2$s%%%2$s", ["unused", "x", "surplus"], "x%x"],
  ],
}))("%s", (_, cases) => {
  test.each(cases)("%s of %o", check);
});

test.each([
  ...["", " ", "1,5", "12px", "0x1f", "1e", ".", "NaN", true, null, [], {}].flatMap((value) => [
    ["%d", [value]],
    ["%f", [value]],
    ["%a", [value]],
    ["%*d", [value, 1]],
  ]),
  ["%*d", [Number.NaN, 1]],
  ["%u", [-(2n ** 63n) - 1n]],
  ["%c", ["ab"]],
  ["%c", [""]],
  ["%c", [-1]],
  ["%c", [65.5]],
  ["%c", [0xd800]],
  ["%c", [0x110000]],
  ["%p", ["1"]],
  ["%n", [{ value: 0 }]],
  ["%s", [Object.create(null)]],
  ["%(a)s", ["text"]],
  ["%s", "text"],
])("%s refuses %o", (format, args) => {
  expect(thrown(() => vsprintf(format, args)).code).toBe("argument-type");
});

test.each([
  ["%s", []],
  ["%s", [undefined]],
  ["%2$s", [1]],
  ["%*d", [1]],
  ["%(a)s", []],
  ["%(toString)s", [{}]],
  ["%(__proto__)s", [{}]],
])("%s misses an argument in %o", (format, args) => {
  expect(thrown(() => vsprintf(format, args)).code).toBe("missing-argument");
});

test.each([
  ["%*d", [100_001, 1]],
  ["%*d", [-100_001, 1]],
  ["%.*f", [100_001, 1]],
  ["%d", ["1e100000"]],
  ["%f", ["1e-100001"]],
  ["%f", [`1e${"9".repeat(400)}`]],
  ["%1$100000d".repeat(700), [1]],
])("a limit holds at run time, case %#", (format, args) => {
  expect(thrown(() => vsprintf(format, args)).code).toBe("limit");
});

test("%n counts in the formatter's measure", () => {
  const [first, second] = [counter(), counter()];
  expect(sprintf("😀%n%5s%n", first, "é", second)).toBe("😀    é");
  expect([first.value, second.value]).toEqual([1, 6]);
  createFormatter({ measure: utf8Bytes }).sprintf("😀%n%5s%n", first, "é", second);
  expect([first.value, second.value]).toEqual([4, 9]);
});

test("a call that fails sets no counter", () => {
  const target = counter();
  expect(() => sprintf("abc%n%d", target, "x")).toThrow();
  expect(target.value).toBe(0);
});
