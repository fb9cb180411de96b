import { expect, test } from "vitest";
import { darwin, kernel, solaris, solarisLegacy } from "../../src/dialects/index.js";
import { createFormatter, sprintf } from "../../src/index.js";
import { thrown } from "../support/thrown.js";

const DIALECTS = { darwin, kernel, solaris, solarisLegacy };
const INFINITY = Number.POSITIVE_INFINITY;
const BITS = "\x08\x02BITTWO\x01BITONE";
const counting = (length) => Array.from({ length }, (_, index) => index);
const print = (name, format, args) =>
  createFormatter({ dialect: DIALECTS[name] }).vsprintf(format, args);

// biome-ignore format: one case a line
test.each([
  ["solaris", "%7s|%.4s", ["日本", "日本"], " 日本|日"],
  ["solaris", "%7ws|%.3ws", ["日本", "日本"], "   日本|日"],
  ["solaris", "%wc", [0x65e5], "日"],
  ["solaris", "%w8d %wf8d", [255, 255], "-1 -1"],
  ["solaris", "%a", [1], "0x1.0000000000000p+0"],
  ["solaris", "%a", [0], "0x0.0000000000000p+0"],
  ["solaris", "%A", [-5e-324], "-0X1.0000000000000P-1074"],
  ["solaris", "%010.1a", [1.999], "0x001.0p+1"],
  ["solaris", "%1$f %1$.7f %1$.8f %1$.8G", [INFINITY], "inf inf infinity INFINITY"],
  ["solaris", "%1$e %1$.7e %1$.6a %1$.7A", [-INFINITY], "-inf -infinity -inf -INFINITY"],
  ["solaris", "%+010.8F", [INFINITY], " +INFINITY"],
  ["solaris", "%1$.9f %1$E", [Number.NaN], "nan NAN"],
  ["solarisLegacy", "%7s", ["日本"], "   日本"],
  ["solarisLegacy", "%1$f %1$.8f %1$.7E %1$G %1$F", [INFINITY], "Inf Infinity Infinity Inf INF"],
  ["solarisLegacy", "%1$g %1$a", [Number.NaN], "NaN nan"],
  ["darwin", "%a", [5e-324], "0x1p-1074"],
  ["darwin", "%a %a", [1.5 * 2 ** -1023, 1.5], "0x1.8p-1023 0x1.8p+0"],
  ["darwin", "%,vld", [[1, -2, 3, 4]], "1,-2,3,4"],
  ["darwin", "%_03lvx", [Int32Array.of(1, 2, 3, -1)], "001_002_003_ffffffff"],
  ["darwin", "%vd", [[255, ...counting(15)]], "-1 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14"],
  ["darwin", "%1$:hvu %1$;vhu", [counting(8)], "0:1:2:3:4:5:6:7 0;1;2;3;4;5;6;7"],
  ["darwin", "%1$vlld %1$llvu", [BigInt64Array.of(1n, -1n)], "1 -1 1 18446744073709551615"],
  ["darwin", "%*.1vf", [4, Float32Array.of(1, 2, 3, 4.5)], " 1.0  2.0  3.0  4.5"],
  ["darwin", "%vllg", [[0.1, 2]], "0.1 2"],
  ["darwin", "%vc", [Buffer.from("sixteen letters!")], "sixteen letters!"],
  ["darwin", "%hhd %s", [255, "plain"], "-1 plain"],
  ["kernel", "%b", [3, BITS], "3<BITTWO,BITONE>"],
  ["kernel", "%b", [12, BITS], "14"],
  ["kernel", "%#b", [0x13, "\x10\x01ONE"], "0x13<ONE>"],
  ["kernel", "%#b %#b", [3, BITS, 0, BITS], "03<BITTWO,BITONE> 0"],
  ["kernel", "%#.4b", [0x13, "\x10\x01ONE"], "0x0013<ONE>"],
  ["kernel", "%12b|%d", [1, BITS, 7], "1<BITONE>   |7"],
  ["kernel", "%2$b %1$s", ["x", -1, "\x10\x20TOP"], "ffffffff<TOP> x"],
  ["kernel", "%4D", ["AAAA", ":"], "41:41:41:41"],
  ["kernel", "%*D", [2, "é", ""], "c3a9"],
  ["kernel", "%D", [Uint8Array.from(counting(17)), ""], "000102030405060708090a0b0c0d0e0f"],
])("%s prints %s", (name, format, args, expected) => {
  expect(print(name, format, args)).toBe(expected);
});

test.each([
  ["darwin", "%vld", [[1, 2, 3]], "argument-type"],
  ["darwin", "%vld", ["1234"], "argument-type"],
  ["darwin", "%vlld", [[1, "x"]], "argument-type"],
  ["solaris", "%a", [""], "argument-type"],
  ["kernel", "%4D", ["AAA", ":"], "argument-type"],
  ["kernel", "%1D", [[256], ":"], "argument-type"],
  ["kernel", "%b", [1, ""], "argument-type"],
  ["kernel", "%b", [Number.NaN, BITS], "argument-type"],
  ["kernel", "%b", [1], "missing-argument"],
  ["kernel", "%(a)b", [{ a: 1 }], "mixed-arguments"],
  ["kernel", "%100000D", ["A".repeat(100_000), ":".repeat(100_000)], "limit"],
])("%s refuses %s, case %#", (name, format, args, code) => {
  expect(thrown(() => print(name, format, args)).code).toBe(code);
});

test("a dialect does not leak into the standard table", () => {
  print("kernel", "%b", [3, BITS]);
  expect(sprintf("%b", 3)).toBe("11");
  expect(() => sprintf("%vd", [])).toThrow(/unknown/);
});

test("users add conversions in the same way", () => {
  const dialect = {
    conversions: {
      m: { takes: [], print: (field) => field.pad("No such file") },
      j: { takes: ["string"], print: (field, value) => field.pad(JSON.stringify(value)) },
      M: {
        takes: ["float"],
        print: (field, value) =>
          field.standard(value, { conversion: "f", flags: "'", precision: 2 }),
      },
    },
  };
  const { sprintf: own, formatToParts } = createFormatter({ dialect, locale: "de" });
  expect(own("%-13m|%j|%jd|%M", { a: 1 }, 2, 1234)).toBe('No such file |{"a":1}|2|1.234,00');
  expect(formatToParts("%m!")).toEqual([{ type: "literal", value: "No such file!" }]);
});
