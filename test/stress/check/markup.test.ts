import { expect, test } from "vitest";
import { checkFormat } from "../../../src/check/index.js";

const FLOOD = 240_000;

test.each([
  ["a long name", `<${"a".repeat(FLOOD)}`],
  ["spaces", `<a b${" ".repeat(FLOOD)}`],
  ["attributes", `<a ${"b=c ".repeat(FLOOD / 4)}`],
  ["open quotes", `<a ${'b="c'.repeat(FLOOD / 4)}`],
  ["open links", "](".repeat(FLOOD / 2)],
  ["addresses", "](/".repeat(FLOOD / 3)],
  ["brackets in an address", `](${"(a".repeat(FLOOD / 2)}`],
])("markup with a flood of %s is checked in linear time", (_, flood) => {
  const start = performance.now();
  const codes = checkFormat("Thanks", `<img src=x>${flood}`).map(({ code }) => code);
  expect(codes).toEqual(["changed-markup"]);
  expect(performance.now() - start).toBeLessThan(5000);
});
