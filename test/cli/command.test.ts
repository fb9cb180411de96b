import { expect, test } from "vitest";
import { parseInvocation, UsageError } from "../../src/cli/command.js";

const COMMAND = {
  options: { output: { short: "o" }, add: { kind: "list" }, check: { kind: "flag" } },
  operands: { least: 1, most: 2 },
};

test("values, lists and flags are told apart", () => {
  const args = ["a", "--add", "de", "--check", "-o", "out", "--add=fr", "b"];
  expect(parseInvocation(COMMAND, args)).toEqual({
    options: { output: "out" },
    lists: { add: ["de", "fr"] },
    flags: new Set(["check"]),
    operands: ["a", "b"],
  });
});

test.each([[[]], [["a", "b", "c"]], [["a", "--check=yes"]], [["a", "--add"]], [["a", "--chek"]]])(
  "%j is wrong usage",
  (args) => {
    expect(() => parseInvocation(COMMAND, args)).toThrow(UsageError);
  },
);

test.each([
  { args: ["--- %s ---", "a"], operands: ["--- %s ---", "a"] },
  { args: ["-%d", "-5"], operands: ["-%d", "-5"] },
  { args: ["--name=%s", "--check"], operands: ["--name=%s", "--check"] },
  { args: ["-o", "out", "-> %s"], operands: ["-> %s"] },
  { args: ["--", "--check", "--"], operands: ["--check", "--"] },
])("where options come first, $args has the operands $operands", ({ args, operands }) => {
  expect(parseInvocation({ ...COMMAND, optionsComeFirst: true }, args).operands).toEqual(operands);
});
