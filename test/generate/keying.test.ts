import { expect, test } from "vitest";
import { keyingFor } from "../../src/generate/keying.js";
import { fingerprintOf } from "../../src/runtime/fingerprint.js";
import { build, templateOf } from "../support/built.js";
import { entry, po } from "../support/catalogs.js";
import { scratchFolder } from "../support/scratch.js";

const { write } = scratchFolder();
const numbered = (count, text) =>
  Array.from({ length: count }, (_, index) => ({ context: undefined, id: text(index) }));

test.each([1, 200, 20_000])(
  "%d messages leave a stranger one chance in 500,000, or less",
  (count) => {
    expect(count / keyingFor(numbered(count, String)).range).toBeLessThanOrEqual(1 / 500_000);
  },
);

test("messages that differ by a letter match by chance no more often than random numbers do", () => {
  // A range this small makes the chance large enough to count: 1 in 500, so about 400 of 200,000.
  const keying = { seed: 0, range: 2 ** 20 };
  const taken = new Set(
    numbered(2100, (n) => `Delete ${n} files`).map((one) => fingerprintOf(one, keying)),
  );
  const strangers = numbered(200_000, (n) => `Delete ${n} file`);
  const matches = strangers.filter((one) => taken.has(fingerprintOf(one, keying))).length;
  expect(Math.abs(matches - 400)).toBeLessThan(80);
});

test("two messages that collide under the first seed get another", async () => {
  const keying = { seed: 0, range: keyingFor(numbered(2, String)).range };
  const seen = new Map();
  const second = numbered(20_000, (n) => `Page ${n}`).find((one) => {
    const fingerprint = fingerprintOf(one, keying);
    if (seen.has(fingerprint)) return true;
    seen.set(fingerprint, one);
    return false;
  });
  const ids = [seen.get(fingerprintOf(second, keying)).id, second.id];
  write("de.po", po([entry(ids[0], "eins"), entry(ids[1], "zwei")]));
  const built = build(write("messages.pot", templateOf(ids.map((id) => [id]))));
  const { t } = await built.createLocalizer().translator("de");
  expect(ids.map((id) => t(id))).toEqual(["eins", "zwei"]);
  expect(built.modules.de).not.toContain("Page");
});
