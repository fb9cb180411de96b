// Random formats against glibc's snprintf. ORACLE_CASES sets how many, and SEED which.

import { beforeAll, expect, test } from "vitest";
import { createFormatter, LocaleError, utf8Bytes } from "../../src/index.js";
import { createRandom } from "../support/random.js";
import { scratchFolder } from "../support/scratch.js";
import { compileOracle, run, SEED } from "./programs.js";
import { randomFormat } from "./random-formats.js";

const COUNT = Number(process.env.ORACLE_CASES ?? 100_000);
const BATCH = 500;
const { folder } = scratchFolder();
let ask: (requests: string[][]) => string[];

beforeAll(() => {
  const oracle = compileOracle("snprintf", folder);
  // Invalid UTF-8, where glibc cuts a character, comes back as U+FFFD.
  ask = (requests) =>
    `${oracle(`${requests.map((fields) => fields.join("\t")).join("\n")}\n`)}`.split("\n");
});

function agreeingLocales() {
  const names = `${run("locale", ["-a"])}`.split("\n").filter((name) => /_.*\.utf8$/.test(name));
  const answers = ask(names.map((name) => [name]));
  return names.filter((name, index) => {
    try {
      const { decimalPoint, thousandsSep, grouping } = createFormatter({ locale: name }).locale;
      const ours = [decimalPoint, thousandsSep, ...grouping].join("\t");
      return answers[index].replace(/(\t\d)\1$/, "$1") === ours;
    } catch (error) {
      if (error instanceof LocaleError) return false;
      throw error;
    }
  });
}

const groups = (d, separator) =>
  separator !== "" && d.flags.includes("'") && /[diu]/.test(d.conversion);

/** Steps around three faults of glibc 2.36, by asking it for the same thing in other words. */
function sidestep(d) {
  let { flags, length } = d;
  if (/[oxbp]/i.test(d.conversion)) flags = flags.replaceAll("'", "");
  if (d.width < 0) flags = flags.replaceAll("0", "");
  if (/[diuoxb]/i.test(d.conversion)) length = length.replace(/[qL]/, "ll");
  return { ...d, flags, length };
}

/** The other three cannot be stepped around. A difference under one of them is excused. */
const EXCUSES = {
  "%#g with a carry": (d) => {
    const limit = 10 ** (d.precision >= 0 ? d.precision || 1 : 6);
    const size = Math.abs(Number(d.value));
    return /g/i.test(d.conversion) && d.flags.includes("#") && size < limit && size > limit - 1;
  },
  "multi-byte separator in an integer's width": (d, separator) =>
    groups(d, separator) && utf8Bytes(separator) > 1 && d.width,
  "separator in an integer's precision": (d, separator) => groups(d, separator) && d.precision > 4,
};

// Each pair must be equal by the C standard, or by glibc's own manual, and so convicts glibc.
// A later glibc may mend one, which is why only our side is asserted.
test.each([
  ["C", "%#g", "%.5e", [999999.5], ["d412e847f00000000"]],
  ["de_DE.utf8", "%'x", "%x", [0x123456], ["i1193046"]],
  ["C", "%1$qd", "%qd", [2 ** 40], ["l1099511627776"]],
  ["C", "%2$0*1$g", "%0*g", [-6, 1.5], ["i-6", "d3ff8000000000000"]],
  ["fr_FR.utf8", "%1$'12d", "%2$'12.0f", [1234567, 1234567], ["i1234567", "d4132d68700000000"]],
  ["de_DE.utf8", "%'.9d", "00%'d", [1234567], ["i1234567"]],
])("in %s, %s equals glibc's %s", (locale, faulty, sound, values, c) => {
  const [theirs, expected] = ask(
    [faulty, sound].map((format) => [locale, "halfEven", format, ...c]),
  );
  console.log(`glibc gives "${theirs}" for ${faulty}, and "${expected}" for ${sound}`);
  expect(createFormatter({ locale }).vsprintf(faulty, values)).toBe(expected);
});

test("random formats equal glibc's", () => {
  const random = createRandom(SEED);
  const locales = agreeingLocales();
  expect(locales.length).toBeGreaterThan(50);
  const excused = {};
  const wrong = [];
  for (let batch = 0; batch * BATCH < COUNT; batch++) {
    const locale = batch % 2 ? "C" : locales[(batch / 2) % locales.length];
    const cases = Array.from({ length: BATCH }, () => ({
      rounding: random.chance(0.8) ? "halfEven" : random.pick(["ceil", "floor", "trunc"]),
      ...randomFormat(random),
    }));
    const answers = ask(cases.map((one) => [locale, one.rounding, one.write(sidestep), ...one.c]));
    cases.forEach(({ rounding, format, values, directives }, index) => {
      const formatter = createFormatter({ locale, rounding });
      const actual = formatter.vsprintf(format, values);
      const expected = answers[index];
      if (actual === expected) return;
      const excuse = Object.keys(EXCUSES).find((name) =>
        directives.some((d) => EXCUSES[name](d, formatter.locale.thousandsSep)),
      );
      if (excuse) excused[excuse] = (excused[excuse] ?? 0) + 1;
      else wrong.push({ locale, rounding, format, values, expected, actual });
    });
  }
  console.log({ cases: COUNT, locales: locales.length, wrong: wrong.length, excused });
  expect(wrong.slice(0, 12)).toEqual([]);
});

test("with utf8Bytes, non-ASCII strings equal glibc's wherever it cuts no character", () => {
  const random = createRandom(SEED);
  const { vsprintf } = createFormatter({ measure: utf8Bytes });
  const cases = Array.from({ length: 20_000 }, () => randomFormat(random, "s", "aé日😀 ß"));
  const answers = ask(cases.map(({ format, c }) => ["C", "halfEven", format, ...c]));
  const whole = cases.flatMap((one, index) =>
    answers[index].includes("\ufffd") ? [] : { ...one, expected: answers[index] },
  );
  expect(whole.length).toBeGreaterThan(10_000);
  expect(whole.filter((one) => vsprintf(one.format, one.values) !== one.expected)).toEqual([]);
});
