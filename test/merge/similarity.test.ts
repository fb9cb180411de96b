import fc from "fast-check";
import { expect, test } from "vitest";
import { createSearch, similarity } from "../../src/merge/similarity.js";

/** The textbook's table. */
function longestCommonSubsequence(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (const letter of a) {
    const next = [0];
    for (let at = 0; at < b.length; at++) {
      next.push(letter === b[at] ? row[at] + 1 : Math.max(row[at + 1], next[at]));
    }
    row = next;
  }
  return row[b.length];
}

test("similarity is the share of characters in the longest common subsequence", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abc"), minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(text, text, fc.constantFrom(0, 0.6, 0.9), (a, b, least) => {
      const share = (2 * longestCommonSubsequence(a, b)) / (a.length + b.length);
      expect(similarity(a, b, least)).toBe(share < least ? 0 : share);
    }),
  );
});

test.each([
  ["Save files", [1]],
  ["OK!", [2, 3]],
  ["ファイルを保存する", [4]],
  ["Quit", []],
])("%s is nearest to the texts %j", (sought, expected) => {
  const search = createSearch(["Save all", "Save file", "OK", "OK", "ファイルを保存"]);
  expect(search(sought).map(({ index }) => index)).toEqual(expected);
});

test("the one rare word of a text finds it among thousands that share the rest", () => {
  const texts = Array.from({ length: 5000 }, (_, n) => `This is message number ${n} of the set`);
  expect(createSearch(texts)("That is message number 4321 of the set")).toMatchObject([
    { index: 4321 },
  ]);
});
