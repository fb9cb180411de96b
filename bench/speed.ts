// Runs every contender in turn, several times over, and prints each one's best as Markdown tables.
// With --chart it also redraws docs/speed.svg.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { drawChart } from "./chart.js";
import { CONTENDERS, LITERAL, OURS } from "./contenders.js";
import { importTime } from "./import-time.js";
import type { Measurement } from "./worker.js";
import { HEADLINE } from "./workloads.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const WORKER = fileURLToPath(new URL("worker.ts", import.meta.url));
const IMPORT = "import";

/** Rows that are set beside one contender in particular. `wanted` is its time over ours. */
const TARGETS: readonly { workload: string; rival: string; wanted: number }[] = [
  { workload: "dateFields in Europe/Berlin, and its format", rival: "Intl", wanted: 1 },
  { workload: "Persian %I'd", rival: "Intl", wanted: 2 },
  { workload: "German %'.2f of a decimal string", rival: "Intl", wanted: 2 },
  { workload: "%.2f of values such as 12.345", rival: LITERAL, wanted: 0.67 },
  { workload: "%.17g", rival: LITERAL, wanted: 0.5 },
  { workload: "%e near 1e-200", rival: LITERAL, wanted: 0.5 },
  { workload: "createTranslator and one t", rival: "Intl", wanted: 8 },
  { workload: IMPORT, rival: "sprintf-js", wanted: 1 },
  { workload: "t", rival: "Lingui", wanted: 3 },
  { workload: "t", rival: "i18next", wanted: 3 },
  { workload: "tn", rival: "Lingui", wanted: 3 },
  { workload: "tn", rival: "i18next", wanted: 3 },
];

type Results = Record<string, Measurement>;

function measure(contender: string): Results {
  const env = { ...process.env, NODE_ENV: "production" };
  const args = [...process.execArgv, WORKER, contender];
  const results = JSON.parse(execFileSync(process.execPath, args, { env, encoding: "utf8" }));
  if (contender === OURS || contender === "sprintf-js") {
    results[IMPORT] = { nanoseconds: importTime(contender), digest: "" };
  }
  return results;
}

const runs = new Map(Object.keys(CONTENDERS).map((contender) => [contender, [] as Results[]]));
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
  const peers = [...runs.keys()].filter((name) => name !== OURS && name !== LITERAL);
  return peers.map((peer) => compare(workload, peer)).reduce((a, b) => (b.ratio < a.ratio ? b : a));
}

function duration(contender: string, workload: string): string {
  const time = bestTime(contender, workload);
  if (!Number.isFinite(time)) return "";
  return time > 1e6
    ? `${(time / 1e6).toFixed(1)} ms`
    : `${Math.round(time).toLocaleString("en")} ns`;
}

function tableRow({ workload, rival, ratio }: Comparison, last: string): string {
  const beside = Number.isFinite(ratio)
    ? `${rival} ${duration(rival, workload)} | ${ratio.toFixed(2)}`
    : "none |";
  return `| \`${workload}\` | ${duration(OURS, workload)} | ${beside} | ${last} |`;
}

function geometricMean(values: readonly number[]): string {
  const logarithms = values.reduce((sum, value) => sum + Math.log(value), 0);
  return `${Math.exp(logarithms / values.length).toFixed(2)}×`;
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, ${cpus().length} cores\n`);

const hasOnlyItsTarget = (workload: string): boolean =>
  TARGETS.filter((target) => target.workload === workload).length === 1;
const comparisons = Object.keys(reference)
  .filter((workload) => !hasOnlyItsTarget(workload))
  .map(besideFastestPeer);
console.log("| Workload | intl-printf | Fastest correct peer | Ratio | Template literal |");
console.log("| --- | --: | --- | --: | --: |");
for (const row of comparisons) console.log(tableRow(row, duration(LITERAL, row.workload)));

const overPeers = HEADLINE.map(({ name }) => besideFastestPeer(name).ratio);
const ofLiterals = HEADLINE.filter(({ literal }) => literal).map(
  ({ name }) => 1 / compare(name, LITERAL).ratio,
);
console.log(`\nGeometric means of the first ${HEADLINE.length} rows:`);
console.log(`${geometricMean(overPeers)} the speed of the fastest correct peer,`);
console.log(`${geometricMean(ofLiterals)} the time of the template literals.\n`);

console.log("| Workload | intl-printf | Instead | Ratio | Wanted |");
console.log("| --- | --: | --- | --: | --: |");
for (const { workload, rival, wanted } of TARGETS) {
  console.log(tableRow(compare(workload, rival), `${wanted}`));
}

if (process.argv.includes("--chart")) {
  const bars = HEADLINE.map(({ name }) => ({ label: name, ratio: besideFastestPeer(name).ratio }));
  writeFileSync(new URL("../docs/speed.svg", import.meta.url), drawChart(bars));
}
