// Runs every contender in turn, several times over, and prints each one's best as Markdown tables.
// With --chart it also redraws docs/reference/speed.svg. BENCH_BASELINE names another checkout to run beside.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { runWorker } from "./checkouts.js";
import { drawChart } from "./speed/chart.js";
import { BASELINE, BUILT, BUILT_BASELINE, CONTENDERS, LITERAL, OURS } from "./speed/contenders.js";
import { importTime } from "./speed/import-time.js";
import type { Measurement } from "./speed/worker.js";
import { HEADLINE } from "./speed/workloads.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const WORKER = fileURLToPath(new URL("speed/worker.ts", import.meta.url));
const IMPORT = "import";

/** Rows that are set beside what one would write instead, and not beside the fastest peer. */
const INSTEAD: Readonly<Record<string, string>> = {
  "dateFields in Europe/Berlin, and its format": "Intl",
  "Persian %I'd": "Intl",
  "German %'.2f of a decimal string": "Intl",
  "%.2f of values such as 12.345": LITERAL,
  "%.17g": LITERAL,
  "%e near 1e-200": LITERAL,
  "createTranslator and one t": "Intl",
  [IMPORT]: "sprintf-js",
};

type Results = Record<string, Measurement>;

function measure(contender: string): Results {
  const results = runWorker<Results>(WORKER, [contender]);
  if (contender === OURS || contender === "sprintf-js") {
    results[IMPORT] = { nanoseconds: importTime(contender), digest: "" };
  }
  return results;
}

// built.ts sets the two built localizers side by side.
const contenders = Object.keys(CONTENDERS).filter((contender) => contender !== BUILT_BASELINE);
const runs = new Map(contenders.map((contender) => [contender, [] as Results[]]));
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`round ${round} of ${ROUNDS}`);
  for (const [contender, results] of runs) results.push(measure(contender));
}
const reference = runs.get(OURS)?.[0] ?? {};

/**
 * Noise and an unlucky compilation only ever add time, so the best process is the steady figure.
 * It is infinite unless the contender's output is right.
 */
function bestTime(contender: string, workload: string): number {
  const times = (runs.get(contender) ?? []).flatMap(({ [workload]: result }) =>
    result && result.digest === reference[workload]?.digest ? result.nanoseconds : [],
  );
  return Math.min(...times);
}

for (const contender of runs.keys()) {
  if (!Object.keys(reference).some((workload) => Number.isFinite(bestTime(contender, workload)))) {
    throw new Error(`${contender} is never right, so it is probably set up wrongly`);
  }
}

interface Comparison {
  readonly workload: string;
  readonly rival: string;
  /** The rival's time over ours. */
  readonly ratio: number;
}

function compare(workload: string, rival: string): Comparison {
  return { workload, rival, ratio: bestTime(rival, workload) / bestTime(OURS, workload) };
}

function besideFastestPeer(workload: string): Comparison {
  const peers = [...runs.keys()].filter((name) => ![OURS, BUILT, BASELINE, LITERAL].includes(name));
  return peers.map((peer) => compare(workload, peer)).reduce((a, b) => (b.ratio < a.ratio ? b : a));
}

function duration(contender: string, workload: string): string {
  const time = bestTime(contender, workload);
  if (!Number.isFinite(time)) return "";
  return time > 1e6
    ? `${(time / 1e6).toFixed(1)} ms`
    : `${Math.round(time).toLocaleString("en")} ns`;
}

function tableRow({ workload, rival, ratio }: Comparison): string {
  const beside = Number.isFinite(ratio)
    ? `${rival} ${duration(rival, workload)} | ${ratio.toFixed(2)}`
    : "none |";
  return `| \`${workload}\` | ${duration(OURS, workload)} | ${beside} |`;
}

function geometricMean(values: readonly number[]): string {
  const logarithms = values.reduce((sum, value) => sum + Math.log(value), 0);
  return `${Math.exp(logarithms / values.length).toFixed(2)}×`;
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, ${cpus().length} cores\n`);

const comparisons = Object.keys(reference)
  .filter((workload) => !INSTEAD[workload])
  .map(besideFastestPeer);
console.log("| Workload | intl-printf | Fastest correct peer | Ratio | Template literal |");
console.log("| --- | --: | --- | --: | --: |");
for (const row of comparisons) console.log(`${tableRow(row)} ${duration(LITERAL, row.workload)} |`);

const overPeers = HEADLINE.map(({ name }) => besideFastestPeer(name).ratio);
const ofLiterals = HEADLINE.filter(({ literal }) => literal).map(
  ({ name }) => 1 / compare(name, LITERAL).ratio,
);
console.log(`\nGeometric means of the first ${HEADLINE.length} rows:`);
console.log(`${geometricMean(overPeers)} the speed of the fastest correct peer,`);
console.log(`${geometricMean(ofLiterals)} the time of the template literals.\n`);

console.log("| Workload | intl-printf | Instead | Ratio |");
console.log("| --- | --: | --- | --: |");
for (const [workload, rival] of Object.entries(INSTEAD))
  console.log(tableRow(compare(workload, rival)));

const TRANSLATORS = [BUILT, OURS, "Lingui", "i18next", "@wordpress/i18n"];
console.log(
  `\n| Workload | ${TRANSLATORS.join(" | ")} |\n| --- |${" --: |".repeat(TRANSLATORS.length)}`,
);
for (const workload of ["t", "tn"]) {
  console.log(
    `| \`${workload}\` | ${TRANSLATORS.map((name) => duration(name, workload)).join(" | ")} |`,
  );
}

if (runs.has(BASELINE)) {
  const beside = Object.keys(reference).map((workload) => compare(workload, BASELINE));
  const shared = beside.filter(({ ratio }) => Number.isFinite(ratio));
  console.log("\n| Workload | intl-printf | Baseline | Ratio |\n| --- | --: | --- | --: |");
  for (const row of shared) console.log(tableRow(row));
  console.log(`\n${geometricMean(shared.map(({ ratio }) => ratio))} the speed of the baseline.`);
}

if (process.argv.includes("--chart")) {
  const bars = HEADLINE.map(({ name }) => ({ label: name, ratio: besideFastestPeer(name).ratio }));
  writeFileSync(new URL("../docs/reference/speed.svg", import.meta.url), drawChart(bars));
}

console.log();
await import("./built.js");
