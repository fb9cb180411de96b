// The build in a browser, and in Bun, whose engine is JavaScriptCore.

import { expect, test } from "vitest";
import { CASES_FOLDER, caseFiles, readCases, wrongCases } from "../support/cases.js";
import { entry, po } from "../support/catalogs.js";
import { createRandom } from "../support/random.js";
import { bundle, ENGINES } from "./engines.js";

test.skipIf(!CASES_FOLDER).each(Object.keys(ENGINES))(
  "a sample of the conformance cases passes in %s",
  async (engine) => {
    const cases = caseFiles().flatMap((file) => createRandom(1).sample(readCases(file), 1000));
    const script = bundle(`import { createFormatter } from "intl-printf";
    const cases = ${JSON.stringify(cases)};
    const wrong = (${wrongCases})(cases, createFormatter, (formatter, format, args) => formatter.vsprintf(format, args));
    globalThis.result = { count: cases.length, wrong: wrong.slice(0, 5) };`);
    expect(await ENGINES[engine](script)).toEqual({ count: cases.length, wrong: [] });
  },
);

test.each(Object.keys(ENGINES))(
  "the digits of %s's own methods equal exact ones",
  async (engine) => {
    const script = bundle(`import { compareNativeDigits } from "./test/support/native-digits.ts";
    globalThis.result = compareNativeDigits(${process.env.SEED ?? 1}, 100_000);`);
    expect(await ENGINES[engine](script)).toEqual({ count: 100_000, wrong: [] });
  },
);

test.each(Object.keys(ENGINES))(
  "fractions, dates and signs come out right in %s",
  async (engine) => {
    const header = { lang: "fr", plural_forms: "nplurals=2; plural=n>1;" };
    const messages = { "": header, "%g hour": ["%g heure", "%g heures"] };
    const script = bundle(`import { createTranslator, parseJed } from "intl-printf/gettext";
    const catalogs = [parseJed(${JSON.stringify(messages)})];
    const { tn, td } = createTranslator({ catalogs, timeZone: "Europe/Paris" });
    const { t } = createTranslator({ locale: "sv", numbers: "cldr" });
    globalThis.result = [tn("%g hour", "%g hours", 1.5), td("%(month)s %(hour)d", 0), t("%d", -1)];`);
    expect(await ENGINES[engine](script)).toEqual(["1,5 heure", "janvier 1", "\u22121"]);
  },
);

test.each(Object.keys(ENGINES))("catalogs, checks and columns work in %s", async (engine) => {
  const bytes = Buffer.from(
    po([entry("%d sizes", "%'d Größen")], { charset: "ISO-8859-1" }),
    "latin1",
  );
  const script = bundle(`import { createTranslator, parseCatalog } from "intl-printf/gettext";
    import { checkFormat } from "intl-printf/check";
    import { columns } from "intl-printf/columns";
    const { t } = createTranslator({ catalogs: [parseCatalog(Uint8Array.of(${[...bytes]}))] });
    globalThis.result = [t("%d sizes", 1234), checkFormat("%d %s", "%s %d")[0].suggestion, columns("日本")];`);
  expect(await ENGINES[engine](script)).toEqual(["1.234 Größen", "%2$s %1$d", 4]);
});
