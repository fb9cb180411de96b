// Arguments with direction controls and paragraph ends, in a Hebrew sentence as Chromium draws it.

import { afterAll, expect, test } from "vitest";
import { createFormatter } from "../../src/index.js";
import { launchChromium, visualOrder } from "./browser.js";

const browser = await launchChromium();
afterAll(() => browser.close());
const page = await browser.newPage();
const { sprintf } = createFormatter({ locale: "he", isolate: true });

const PARAGRAPH_ENDS = [..."\n\r\x1c\x1d\x1e\x85\u2029"];
const CONTROLS = [..."\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"];

/** For each text, those of its characters that `kept` matches, from left to right. */
async function drawn(texts: string[], whiteSpace: string, kept: RegExp) {
  await page.setContent(`<body dir="rtl" style="white-space: ${whiteSpace}"><p></p>`);
  const orders = [];
  for (const text of texts) {
    await page.locator("p").evaluate((line, text) => line.replaceChildren(text), text);
    orders.push((await visualOrder(page.locator("p"))).match(kept).join(""));
  }
  return orders;
}

test.each(["normal", "pre-wrap"])(
  "no argument reorders what follows, in white-space: %s",
  async (mode) => {
    const names = [
      ...PARAGRAPH_ENDS.flatMap((end) => CONTROLS.map((control) => `Ada${end}${control}`)),
      ...PARAGRAPH_ENDS.map((end) => `\u2067Ada${end}\u2069\u202e`),
      ...CONTROLS.map((control) => `${control.repeat(130)}Ada\u2069\u202e`),
      "Ada\n".repeat(130).concat("\u202e"),
    ];
    const orders = await drawn(
      names.map((name) => sprintf("%s שילם %d", name, 19)),
      mode,
      /[\dא-ת]/g,
    );
    expect(names.filter((_, index) => orders[index] !== "19םליש")).toEqual([]);
  },
);

test("one isolate around the whole argument would not do", async () => {
  expect(await drawn(["\u2068Ada\u2029\u202e\u2069 שילם 19"], "normal", /\d/g)).toEqual(["91"]);
});

test("where a line feed is a space, the argument's words stay in order", async () => {
  const text = sprintf("%s שילם", "Ada\nLovelace");
  expect(await drawn([text], "normal", /\S/g)).toEqual(["םלישAdaLovelace"]);
});
