// The outside cases through the printers that a page gets: the general ones, with no table.

import { expect, test } from "vitest";
import { render } from "../../src/format/engine.js";
import { createNotations } from "../../src/format/notation.js";
import { createPlanner } from "../../src/format/planner.js";
import { commonConversions } from "../../src/format/printers/conversion-groups.js";
import { codePoints } from "../../src/format/width/measure.js";
import { resolveLocale } from "../../src/locale/numbers/resolution.js";
import { floats, rare } from "../../src/runtime/index.js";
import { directivePattern } from "../../src/syntax/scanner.js";
import { build, templateOf } from "../support/built.js";
import { caseFiles, readCases, wrongCases } from "../support/cases.js";
import { scratchFolder } from "../support/scratch.js";

const { write } = scratchFolder();
const conversions = { ...commonConversions(), ...floats(), ...rare() };
const plan = createPlanner({ pattern: directivePattern(), conversions });

/** The cases are glibc's, so their numbers are `posix`, which a built localizer does not offer. */
function settingsOf({ locale = "C", rounding = "halfEven" }) {
  const style = { numbers: "posix", grouping: "always", isolate: false };
  return {
    notations: createNotations(resolveLocale(locale), style),
    rounding,
    measure: codePoints,
    isolate: false,
  };
}

test.each(caseFiles())("%s passes through the page's printers", (file) => {
  const print = (settings, format, args) => render(plan(format), args, settings);
  expect(wrongCases(readCases(file), settingsOf, print).slice(0, 10)).toEqual([]);
});

test("a built localizer prints C's digits, in the cases of the C locale too", async () => {
  const own = [
    {
      format: "%.0f %.3e %g %#x %a %c",
      args: [2.5, 0.000099999, 1e6, 255, 1.5, 65],
      expected: "2 1.000e-04 1e+06 0xff 0x1.8p+0 A",
    },
  ];
  const cases = [...own, ...caseFiles().flatMap(readCases)].filter(
    ({ locale, rounding }) => !locale && !rounding,
  );
  // CLDR lacks Klingon, so its numbers are those of C.
  const { createLocalizer } = build(write("messages.pot", templateOf([["%f %x"]])), "tlh");
  const { t } = await createLocalizer().translator("tlh");
  const print = (_, format, args) => t(format, ...args);
  expect(wrongCases(cases, () => undefined, print).slice(0, 10)).toEqual([]);
});
