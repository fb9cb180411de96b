import fc from "fast-check";
import { expect, test } from "vitest";
import { FormatError, sprintf, vsprintf } from "../../src/index.js";
import { runs } from "../support/runs.js";

test("any string as a format either formats or throws FormatError", () => {
  const nearMiss = fc.string({ unit: fc.constantFrom(..."%%%%$()*.019-+ #'Ihlwfdxsgacpn\n😀") });
  fc.assert(
    fc.property(
      fc.oneof(nearMiss, nearMiss, fc.string({ unit: "binary" })),
      fc.array(
        fc.oneof(
          fc.integer({ min: -9, max: 99 }),
          fc.anything({ withBigInt: true, withNullPrototype: true, maxDepth: 1 }),
        ),
      ),
      (format, args) => {
        try {
          return typeof vsprintf(format, args) === "string";
        } catch (error) {
          return error instanceof FormatError;
        }
      },
    ),
    { numRuns: runs(10_000) },
  );
});

test("a format and its numbered twin agree", () => {
  const directive = fc.record({
    flags: fc.string({ unit: fc.constantFrom(..."-+ #0'"), maxLength: 3 }),
    width: fc.constantFrom("", "7", "*"),
    precision: fc.constantFrom("", ".", ".3", ".*"),
    conversion: fc.constantFrom(..."diuoxXbfegas", "hhd", "lx"),
    amounts: fc.tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -2, max: 20 })),
    value: fc.double({ min: -1e18, max: 1e30 }),
  });
  fc.assert(
    fc.property(fc.array(directive), (directives) => {
      const args = [];
      let plain = "";
      let twin = "";
      for (const { flags, width, precision, conversion, amounts, value } of directives) {
        const size = [width, precision].map((text, at) =>
          text.replace("*", () => `*${args.push(amounts[at])}$`),
        );
        plain += `%${flags}${width}${precision}${conversion}%%`;
        twin += `%${args.push(value)}$${flags}${size.join("")}${conversion}%%`;
      }
      expect(vsprintf(twin, args)).toBe(vsprintf(plain, args));
    }),
  );
});

test("%.17g round-trips", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) =>
      Object.is(Number(sprintf("%.17g", value)), value),
    ),
    { numRuns: runs(10_000) },
  );
});
