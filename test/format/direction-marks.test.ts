// test/engines/direction.test.ts has these drawn by a browser.

import { expect, test } from "vitest";
import { counter, createFormatter } from "../../src/index.js";

const { sprintf } = createFormatter({ locale: "he", isolate: true });
const visible = (text) => text.replace(/[\u2066-\u2068]/g, "{").replaceAll("\u2069", "}");

test.each([
  ["a\u2069b", "{ab}."],
  ["a\u2067b", "{a{b}}."],
  ["\u2068a\u2069\u2069\u2066", "{{a}{}}."],
  ["a\r\n\r\nb", "{a\r\n\r\n{b}}."],
  ["\u2067a\n\u2069\u202e", "{{a\n{\u202e}}}."],
  ["a\n\u2066b\u2069c", "{a\n{{b}c}}."],
  ["a\tb\u2028c", "{a\tb\u2028c}."],
])("the controls within the argument %j cannot reach the sentence", (argument, expected) => {
  expect(visible(sprintf("%s.", argument))).toBe(expected);
});

// The characters of the class B in Unicode's DerivedBidiClass.txt.
test.each([..."\n\r\x1c\x1d\x1e\x85\u2029"])("an isolate opens again after %j", (end) => {
  expect(visible(sprintf("%s 19", `Ada${end}\u202e`))).toBe(`{Ada${end}{\u202e}} 19`);
});

test("the further marks have no width", () => {
  const end = counter();
  expect([visible(sprintf("%4s%n", "a\nb", end)), end.value]).toEqual([" {a\n{b}}", 4]);
});
