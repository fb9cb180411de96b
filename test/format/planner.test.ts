import { expect, test } from "vitest";
import { createPlanner } from "../../src/format/planner.js";
import { STANDARD } from "../../src/format/standard-grammar.js";

test("a format is parsed once, also after a flood of others", () => {
  const plan = createPlanner(STANDARD);
  expect(plan("%d")).toBe(plan("%d"));
  for (let serial = 0; serial < 20_000; serial++) plan(`%d ${serial}`);
  for (let use = 0; use < 200_000; use++) plan("late %s");
  expect(plan("late %s")).toBe(plan("late %s"));
});
