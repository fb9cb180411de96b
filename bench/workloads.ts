// What is formatted. Each workload has thousands of argument lists, the same in every process.

export interface Workload {
  readonly name: string;
  readonly format: string;
  readonly locale?: string;
  /** The eight headline workloads make up the geometric means. */
  readonly headline?: true;
  /** Each call gets a format that the process has not seen. */
  readonly firstUse?: true;
  readonly rows: readonly Row[];
  /** A template literal written for this one format: the floor. */
  readonly literal?: Run;
  /** Options under which `Intl.NumberFormat` prints the same. */
  readonly intl?: Intl.NumberFormatOptions;
}

// biome-ignore lint/suspicious/noExplicitAny: each workload knows the types of its own rows
export type Row = readonly any[];
export type Run = (row: Row) => string;

export const ROW_COUNT = 4096;

/** Evenly spread over [0, 1) without a short period: multiples of an irrational number. */
const spread = (index: number, prime: number): number => ((index + 1) * Math.sqrt(prime)) % 1;
const below = (bound: number, index: number, prime = 2): number =>
  Math.floor(spread(index, prime) * bound);
const rows = (make: (index: number) => Row): Row[] =>
  Array.from({ length: ROW_COUNT }, (_, index) => make(index));

const NAMES = ["Ada", "Grace", "Linus", "Margaret", "Dennis", "Barbara", "Ken"];
const DAYS = ["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag"];
const MONTHS = ["Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August"];

const name = (index: number): string => `${NAMES[index % 7]}${index % 601}`;
export const greetings: readonly Row[] = rows((i) => [name(i), below(5000, i)]);
const dates = rows((i) => [DAYS[i % 7], MONTHS[i % 8], 1 + (i % 31), i % 24, below(60, i)]);
const amounts = rows((i) => [spread(i, 3) * 100_000]);
const millions = rows((i) => [below(1e8, i)]);
const twoPlaces = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const dateLiteral: Run = (r) =>
  `${r[0]}, ${r[2]}. ${r[1]}, ${r[3]}:${String(r[4]).padStart(2, "0")}`;

const plain = (format: string, rest: Omit<Workload, "name" | "format">): Workload => ({
  name: format,
  format,
  ...rest,
});

export const WORKLOADS: readonly Workload[] = [
  plain("Hello %s, you have %d new messages", {
    headline: true,
    rows: greetings,
    literal: (r) => `Hello ${r[0]}, you have ${r[1]} new messages`,
  }),
  plain("%1$s, %3$d. %2$s, %4$d:%5$02d", { headline: true, rows: dates, literal: dateLiteral }),
  plain("%.2f", {
    headline: true,
    rows: amounts,
    literal: (r) => `${r[0].toFixed(2)}`,
    intl: { ...twoPlaces, useGrouping: false },
  }),
  plain("%-12s %08d %10.3f", {
    headline: true,
    rows: rows((i) => [name(i), below(1e6, i), spread(i, 3) * 10_000]),
    literal: (r) =>
      `${r[0].padEnd(12)} ${String(r[1]).padStart(8, "0")} ${r[2].toFixed(3).padStart(10)}`,
  }),
  plain("%08x", {
    headline: true,
    rows: rows((i) => [below(2 ** (16 + (i % 16)), i)]),
    literal: (r) => `${r[0].toString(16).padStart(8, "0")}`,
  }),
  plain("%.6e", {
    headline: true,
    rows: rows((i) => [(1 + 9 * spread(i, 5)) * 10 ** ((i % 19) - 9)]),
    literal: (r) => {
      // The exponents of this workload have one digit, and C wants two.
      const text = r[0].toExponential(6);
      return `${text.slice(0, -1)}0${text.slice(-1)}`;
    },
  }),
  { name: "German %'d", format: "%'d", locale: "de", headline: true, rows: millions, intl: {} },
  {
    name: "German %'.2f",
    format: "%'.2f",
    locale: "de",
    headline: true,
    rows: amounts,
    intl: twoPlaces,
  },
  plain("%g", {
    rows: rows((i) => [(1 + 8 * spread(i, 7)) * 10 ** ((i % 9) - 3)]),
    literal: (r) => `${+r[0].toPrecision(6)}`,
    intl: { maximumSignificantDigits: 6, useGrouping: false },
  }),
  {
    name: "negative %d and %.2f",
    format: "%d and %.2f",
    rows: rows((i) => [-1 - below(1e6, i), -1 - spread(i, 3) * 10_000]),
    literal: (r) => `${r[0]} and ${r[1].toFixed(2)}`,
  },
  plain("%1$s, %3$d. %2$s, %4$d:%5$.2d", { rows: dates, literal: dateLiteral }),
  { name: "Indian %'d", format: "%'d", locale: "en-IN", rows: millions, intl: {} },
  {
    name: "first use of Hello %s…",
    format: "Hello %s, you have %d new messages",
    firstUse: true,
    rows: greetings,
  },
  {
    name: "first use of %1$s, %3$d…",
    format: "%1$s, %3$d. %2$s, %4$d:%5$02d",
    firstUse: true,
    rows: dates,
  },
];
