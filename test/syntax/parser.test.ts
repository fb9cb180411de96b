import fc from "fast-check";
import { expect, test } from "vitest";
import { STANDARD } from "../../src/format/standard-grammar.js";
import { compile, createFormatter, FormatError, sprintf, vsprintf } from "../../src/index.js";
import { parseFormat } from "../../src/syntax/parser.js";
import { runs } from "../support/runs.js";
import { thrown } from "../support/thrown.js";

test("directives carry their spans and the literal text after them", () => {
  expect(parseFormat("a%%b %2$-08.*1$lld c%%", STANDARD)).toMatchObject({
    tail: "a%b ",
    style: "numbered",
    directives: [
      {
        start: 5,
        end: 18,
        argument: 2,
        flags: "-0",
        width: 8,
        precisionArgument: 1,
        length: "ll",
        conversion: "d",
        tail: " c%",
      },
    ],
  });
});

test.each([
  ["100%", "syntax", 3, 4],
  ["a %y", "syntax", 2, 4],
  ["%5", "syntax", 0, 2],
  ["%0$s", "syntax", 0, 4],
  ["%0$%", "syntax", 0, 4],
  ["%1$*00$d", "syntax", 0, 8],
  ["%.*%", "syntax", 0, 4],
  ["%(name", "syntax", 0, 2],
  ["%()s", "syntax", 0, 2],
  ["%hhhd", "syntax", 0, 4],
  ["%w7d", "syntax", 0, 2],
  ["%.-1d", "syntax", 0, 3],
  ["%s %1$s", "mixed-arguments", 3, 7],
  ["%1$*d", "mixed-arguments", 0, 5],
  ["%(a)s %s", "mixed-arguments", 6, 8],
  ["%(a)*d", "mixed-arguments", 0, 6],
  ["%100001d", "limit", 0, 8],
  ["%999999999d", "limit", 0, 11],
  ["%.100001f", "limit", 0, 9],
  ["%4097$d", "limit", 0, 7],
  ["%1$*4097$d", "limit", 0, 10],
])("%s is refused when it is compiled", (format, code, start, end) => {
  const error = thrown(() => compile(format));
  expect(error).toBeInstanceOf(FormatError);
  expect(error).toMatchObject({ name: "FormatError", code, format, start, end });
});

test("a % and 100,000 zeros is an error with a short message", () => {
  const error = thrown(() => sprintf(`%${"0".repeat(100_000)}`));
  expect(error.code).toBe("syntax");
  expect(error.message.length).toBeLessThan(250);
});

test("values at the limits are accepted", () => {
  expect(sprintf("%100000d", 1)).toHaveLength(100_000);
  expect(sprintf("%.100000f", 1)).toHaveLength(100_002);
  expect(sprintf("%.999999999s", "abc")).toBe("abc");
  expect(vsprintf("%4096$s", Array(4096).fill("x"))).toBe("x");
});

test("a stray percent sign gets the hint to double it", () => {
  expect(thrown(() => sprintf("100% done")).message).toBe(
    '"% d" in "100% done": argument 1 is missing; for a percent sign, write %%',
  );
});

test("control characters and direction marks in a message are escaped", () => {
  const { message } = thrown(() => sprintf("\x1b[2J\n\x9b\u202e%d", "\x07"));
  expect(message).toMatch(/^[ -~]+$/);
});

test.each([undefined, null, 5, {}])("the format %s is no string", (format) => {
  expect(thrown(() => sprintf(format))).toMatchObject({ name: "FormatError", code: "syntax" });
});

test("strict refuses a skipped position, and counts a * as a use", () => {
  const strict = createFormatter({ strict: true });
  expect(sprintf("%2$s", "a", "b")).toBe("b");
  expect(thrown(() => strict.sprintf("%1$s %3$s", 1, 2, 3))).toMatchObject({
    code: "skipped-argument",
    message: expect.stringContaining("argument 2"),
    start: 5,
  });
  expect(strict.sprintf("%2$*1$s", 3, "b")).toBe("  b");
});

test("the fast path for bare directives parses as the pattern does", () => {
  const outcome = (format, plain) => {
    try {
      return parseFormat(format, { ...STANDARD, plain });
    } catch (error) {
      return { ...error, message: error.message };
    }
  };
  const afterPercent = fc.oneof(
    fc.constantFrom(...Object.keys(STANDARD.conversions)),
    fc.constantFrom("", "%", "1$s", "0$d", "(a)s", "*d", "ld", "Id"),
    fc.string({ maxLength: 2 }),
  );
  expect(STANDARD.plain).toBe(true);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(afterPercent, fc.string({ maxLength: 2 })), { maxLength: 4 }),
      (pieces) => {
        const format = pieces.map((piece) => `%${piece.join("")}`).join("");
        expect(outcome(format, true)).toEqual(outcome(format, false));
      },
    ),
    { numRuns: runs(5000) },
  );
});
