// Times every conversion under every flag, on every kind of value, and lists the slowest calls.
// It fails if one takes over ten times the median. Those that print hundreds of digits are shown apart.

import { counter, createFormatter } from "intl-printf";
import { anyAmount, anyInteger, anyMagnitude, anyName, below, pick } from "./speed/samples.js";

const CLIFF = 10;
const VALUES_PER_CALL = 64;
const SHOWN = 6;
/** Past this many characters, as under `%f` of 1e200, the time goes with the length. */
const LONGEST_ORDINARY = 100;

type Kinds = Readonly<Record<string, () => unknown>>;

const NUMBERS: Kinds = {
  zero: () => 0,
  "a small integer": () => below(1000),
  "an integer": anyInteger,
  "a negative integer": () => -anyInteger(),
  "an integer near 2^53": () => Math.floor(anyMagnitude(15, 15.9)),
  "an integer near 1e21": () => anyMagnitude(20, 22),
  "an amount": anyAmount,
  "a negative amount": () => -anyAmount(),
  "a near tie": () => (10 * below(1e6) + 5) / 1000,
  "a true tie": () => below(1e4) + 0.125,
  "a tiny value": () => anyMagnitude(-300, -100),
  "a subnormal": () => anyMagnitude(-320, -310),
  "not finite": () => pick([Number.NaN, Number.POSITIVE_INFINITY]),
  "a bigint": () => BigInt(anyInteger()),
  "a bigint near 2^64": () => 2n ** 64n - BigInt(anyInteger()),
  "a decimal string": () => anyAmount().toFixed(2),
  "a long decimal string": () => `${anyInteger()}${anyAmount().toFixed(12)}`,
  "a huge value": () => anyMagnitude(100, 300),
};
const TEXTS: Kinds = {
  "a name": anyName,
  "Japanese with an emoji": () => `日本語😀${below(100)}`,
  "a number": anyAmount,
  "an object": () => ({ toString: anyName }),
};
const CHARACTERS: Kinds = { "a code point": () => 0x1f600 + below(50), "a character": () => "é" };
const POINTERS: Kinds = { "an address": anyInteger, "a bigint": () => 2n ** 47n, null: () => null };

const CONVERSIONS: readonly (readonly [conversions: readonly string[], kinds: Kinds])[] = [
  [[..."diuoxXbBDOU", "hhd", "lu", "w32x", ..."fFeEgGaA"], NUMBERS],
  [[..."sS"], TEXTS],
  [[..."cC"], CHARACTERS],
  [["p"], POINTERS],
  [["n"], { "a counter": counter }],
];
const FLAGS = ["", "-12", "+", " ", "#", "012", "'", "I", "'I+012", "*"];
const PRECISIONS = ["", ".0", ".2", ".17"];

/** Persian has digits of its own for `I`, and groups. */
const { vsprintf } = createFormatter({ locale: "fa" });

interface Call {
  readonly format: string;
  readonly kind: string;
  readonly lists: readonly unknown[][];
  nanoseconds: number;
}

function callsOf(conversion: string, kind: string, values: readonly unknown[]): Call[] {
  return FLAGS.flatMap((flags) =>
    PRECISIONS.map((precision) => ({
      format: `%${flags}${precision}${conversion}`,
      kind,
      lists: values.map((value) => (flags === "*" ? [12, value] : [value])),
      nanoseconds: Number.POSITIVE_INFINITY,
    })),
  );
}

const calls = CONVERSIONS.flatMap(([conversions, kinds]) =>
  Object.entries(kinds).flatMap(([kind, make]) => {
    const values = Array.from({ length: VALUES_PER_CALL }, make);
    return conversions.flatMap((conversion) => callsOf(conversion, kind, values));
  }),
);

let sink = 0;
for (let pass = 0; pass < 12; pass++) {
  for (const call of calls) {
    const start = performance.now();
    for (const list of call.lists) sink += vsprintf(call.format, list).charCodeAt(0) || 0;
    const time = (1e6 * (performance.now() - start)) / VALUES_PER_CALL;
    call.nanoseconds = Math.min(call.nanoseconds, time);
  }
}
if (sink === 0) throw new Error("nothing was printed");

calls.sort((a, b) => b.nanoseconds - a.nanoseconds);
const median = (calls[calls.length >> 1] as Call).nanoseconds;

function show({ format, kind, nanoseconds }: Call): void {
  console.log(`  ${(nanoseconds / median).toFixed(1)}× ${format} of ${kind}`);
}

const isLong = ({ format, lists }: Call): boolean =>
  lists.some((list) => vsprintf(format, list).length > LONGEST_ORDINARY);
const ordinary = calls.filter((call) => !isLong(call));
const cliffs = ordinary.filter(({ nanoseconds }) => nanoseconds > CLIFF * median);
console.log(`${calls.length} calls, with a median of ${Math.round(median)} ns.`);
console.log(
  `${cliffs.length} of ${ordinary.length} ordinary ones are over ${CLIFF}×. The slowest:`,
);
ordinary.slice(0, SHOWN).forEach(show);
console.log(`The slowest of those that print over ${LONGEST_ORDINARY} characters:`);
calls.filter(isLong).slice(0, SHOWN).forEach(show);
if (cliffs.length > 0) process.exitCode = 1;
