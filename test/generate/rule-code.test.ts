import fc from "fast-check";
import { expect, test } from "vitest";
import {
  PRECEDENCE,
  parseExpression,
  tokensOf,
} from "../../src/catalog/plural-rules/expression.js";
import { parseRule, tryEvaluate } from "../../src/catalog/plural-rules/rule.js";
import { valueCode } from "../../src/generate/rule-code.js";
import { runs } from "../support/runs.js";

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { depthSize: "medium" },
    fc.constantFrom("n", "n", "0", "1", "2", "10", "18446744073709551615"),
    tie("expression").map((inner) => `!${inner}`),
    tie("expression").map((inner) => `(${inner})`),
    fc
      .tuple(tie("expression"), fc.constantFrom(...Object.keys(PRECEDENCE)), tie("expression"))
      .map((parts) => parts.join(" ")),
    fc
      .tuple(tie("expression"), tie("expression"), tie("expression"))
      .map(([a, b, c]) => `${a} ? ${b} : ${c}`),
  ),
}));

test("the code of any rule gives what its parsed form does, and holds nothing but arithmetic", () => {
  fc.assert(
    fc.property(expression, fc.oneof(fc.nat(30), fc.maxSafeNat()), (text, n) => {
      const code = valueCode(parseExpression(tokensOf(text)));
      expect(code.replaceAll("BigInt.asUintN", "")).toMatch(/^[\dn ()!=<>&|?:+*/%,-]+$/);
      const built = tryEvaluate({ evaluate: new Function("n", `return ${code}`) }, BigInt(n));
      const parsed = tryEvaluate(parseRule({ forms: "9", expression: text }), n);
      expect(built?.toString()).toBe(parsed?.toString());
    }),
    { numRuns: runs(5000) },
  );
});
