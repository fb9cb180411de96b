// What depends on the engine: where a browser draws a sign, and what Intl tells matching and dates.

import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { createFormatter } from "../../src/index.js";
import { bundle, ENGINES } from "./engines.js";

/** Runs in the page: on which side of its digit the minus of `text` is drawn. */
function sideOfMinus(text) {
  const paragraph = document.body.appendChild(document.createElement("p"));
  paragraph.dir = "rtl";
  paragraph.textContent = text;
  const leftEdgeOf = (pattern) => {
    const range = document.createRange();
    range.setStart(paragraph.firstChild, text.search(pattern));
    range.setEnd(paragraph.firstChild, text.search(pattern) + 1);
    return range.getBoundingClientRect().left;
  };
  return leftEdgeOf(/[-\u2212]/) < leftEdgeOf(/\p{Nd}/u) ? "left" : "right";
}

test.each([
  ["he", "הטמפרטורה היא %d מעלות", "left"],
  ["ar", "درجة الحرارة %d اليوم", "left"],
  ["ar-EG", "درجة الحرارة %d اليوم", "right"],
  ["fa", "دما %d درجه است", "left"],
])(
  "in %s, Chromium draws the minus on the side where it draws Intl's",
  async (locale, format, side) => {
    const ours = (options, directive = "%d") =>
      JSON.stringify(
        createFormatter({ locale, ...options }).sprintf(format.replace("%d", directive), -5),
      );
    const sides = await ENGINES.Chromium(`
    const sideOfMinus = ${sideOfMinus};
    const intl = (options) =>
      ${JSON.stringify(format)}.replace("%d", new Intl.NumberFormat("${locale}", options).format(-5));
    globalThis.result = {
      intl: sideOfMinus(intl({})),
      cldr: sideOfMinus(${ours({ numbers: "cldr" })}),
      cldrIsolated: sideOfMinus(${ours({ numbers: "cldr", isolate: true })}),
      intlLatin: sideOfMinus(intl({ numberingSystem: "latn" })),
      isolated: sideOfMinus(${ours({ isolate: true })}),
      unmarked: sideOfMinus(${ours({})}),
    };`);
    expect(sides).toEqual({
      intl: side,
      cldr: side,
      cldrIsolated: side,
      intlLatin: "left",
      isolated: "left",
      // This is the fault that the marks are there to mend.
      unmarked: "right",
    });
  },
);

async function expectAsInNode(engine, source) {
  const script = bundle(source);
  const inNode = JSON.parse(runInNewContext(`${script}; JSON.stringify(globalThis.result)`));
  expect(inNode.length).toBeGreaterThan(10);
  expect(await ENGINES[engine](script)).toEqual(inNode);
}

test.each(Object.keys(ENGINES))("every locale is matched in %s as in Node", (engine) =>
  expectAsInNode(
    engine,
    `import { availableLocales, matchLocales } from "intl-printf";
    const all = availableLocales();
    const regional = all.filter((name) => /-[A-Z]{2}$/.test(name));
    const aliases = ["iw", "tl", "no", "sh", "mo", "bh", "tw", "prs", "deu", "de-276", "en-UK", "zh-TW"];
    globalThis.result = [...all, ...aliases].map((name) => {
      const others = (names) => names.filter((other) => other !== name);
      return [name, ...matchLocales(name, others(all)), "or", ...matchLocales(name, others(regional))].join(" ");
    });`,
  ),
);

test.each(Object.keys(ENGINES))(
  "every language is told from its file's name in %s as in Node",
  (engine) =>
    expectAsInNode(
      engine,
      `import { availableLocales } from "intl-printf";
    import { createLocalizer } from "intl-printf/gettext";
    const names = [...availableLocales(), "app", "my-shop"];
    const catalogs = Object.fromEntries(names.map((name) => ["po/" + name + ".po", () => {}]));
    globalThis.result = createLocalizer({ catalogs, onError() {} }).languages;`,
    ),
);

test.each(Object.keys(ENGINES))("dates have the same fields in %s as in Node", (engine) =>
  expectAsInNode(
    engine,
    `import { dateFields } from "intl-printf";
    const zones = ["UTC", "America/St_Johns", "Australia/Lord_Howe", "Africa/Monrovia"];
    const times = [-8.64e15, 0, Date.UTC(2022, 6, 3, 10, 2), Date.UTC(2024, 3, 6, 15), 8.64e15];
    globalThis.result = ["en", "ru", "ja"].flatMap((locale) =>
      zones.flatMap((timeZone) => times.map((time) => dateFields(time, { locale, timeZone }))),
    );`,
  ),
);
