// Holds the digits that come from toFixed and toExponential to those of exact arithmetic. It is
// bundled for other engines too, since each has its own code for those methods.

import fc from "fast-check";
import { createFormatter } from "../../src/index.js";

/** Every digit of a double, by doubling. A decimal string with an exponent takes the general path. */
function exactly(value) {
  let places = 0;
  let scaled = Math.abs(value);
  for (; !Number.isInteger(scaled); places++) scaled *= 2;
  return `${value < 0 ? "-" : ""}${BigInt(scaled) * 5n ** BigInt(places)}e-${places}`;
}

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true, noBias: true }).filter(Boolean);
const ordinary = fc.double({ min: 1e-9, max: 1e23, noNaN: true });
const anyPrecision = fc.tuple(fc.oneof(fc.nat(20), fc.nat(105)), fc.constantFrom(..."feg"));
const anywhere = fc.tuple(fc.oneof(anyDouble, ordinary), anyPrecision);

/** An odd number over a power of two ends in a 5. These cut off just that digit. */
const onATie = fc
  .tuple(
    fc.oneof(fc.nat(50), fc.nat(), fc.maxSafeNat()),
    fc.integer({ min: 1, max: 70 }),
    fc.boolean(),
  )
  .map(([seed, places, isFixed]) => {
    const value = (2 * Math.floor(seed / 2) + 1) / 2 ** places;
    const digits = exactly(value).indexOf("e");
    return [value, isFixed ? [places - 1, "f"] : [Math.max(digits - 2, 0), "e"]];
  });

/** Ties before the radix, such as 25e20. */
const onALargeTie = fc
  .tuple(fc.nat(9999), fc.nat(22))
  .map(([head, zeros]) => [Number(`${head + 1}5e${zeros}`), [`${head + 1}`.length - 1, "e"]]);

/** The number of cases, and those on which the two ways differ. */
export function compareNativeDigits(seed, numRuns) {
  const formatters = ["halfEven", "halfExpand"].map((rounding) => createFormatter({ rounding }));
  const cases = fc.sample(fc.oneof(anywhere, onATie, onALargeTie), { seed, numRuns });
  const wrong = cases.flatMap(([value, [precision, conversion]]) => {
    const format = `%.${precision}${conversion}`;
    const differs = ({ sprintf }) => sprintf(format, value) !== sprintf(format, exactly(value));
    return formatters.some(differs) ? `${format} of ${value}` : [];
  });
  return { count: cases.length, wrong: wrong.slice(0, 5) };
}
