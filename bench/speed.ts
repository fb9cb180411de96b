// Runs every contender in turn, several times over, and prints the medians as a Markdown table.
// With --chart it also redraws docs/speed.svg.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { drawChart } from "./chart.js";
import { CONTENDERS, FLOOR, OURS } from "./contenders.js";
import type { Measurement } from "./worker.js";
import { WORKLOADS } from "./workloads.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const WORKER = fileURLToPath(new URL("worker.ts", import.meta.url));

const runs = new Map<string, Record<string, Measurement>[]>();
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`round ${round} of ${ROUNDS}`);
  for (const contender of Object.keys(CONTENDERS)) {
    const output = execFileSync(process.execPath, [...process.execArgv, WORKER, contender], {
      encoding: "utf8",
    });
    runs.set(contender, [...(runs.get(contender) ?? []), JSON.parse(output)]);
  }
}
const reference = runs.get(OURS)?.[0] ?? {};

/** Not a number unless the contender's output is right. */
function medianTime(contender: string, workload: string): number {
  const times = (runs.get(contender) ?? []).flatMap(({ [workload]: result }) =>
    result && result.digest === reference[workload]?.digest ? result.nanoseconds : [],
  );
  return times.sort((a, b) => a - b)[times.length >> 1] ?? Number.NaN;
}

for (const contender of runs.keys()) {
  if (!Object.keys(reference).some((workload) => medianTime(contender, workload))) {
    throw new Error(`${contender} is never right, so it is probably set up wrongly`);
  }
}

const rows = Object.keys(reference).map((label) => {
  const [peer] = Object.keys(CONTENDERS)
    .filter((name) => name !== OURS && name !== FLOOR)
    .map((name) => ({ name, time: medianTime(name, label) }))
    .filter(({ time }) => time)
    .sort((a, b) => a.time - b.time);
  const ours = medianTime(OURS, label);
  return {
    label,
    ours,
    peer,
    floor: medianTime(FLOOR, label),
    ratio: (peer?.time ?? Number.NaN) / ours,
  };
});

const duration = (time: number): string =>
  time > 1e5 ? `${(time / 1e6).toFixed(1)} ms` : `${Math.round(time)} ns`;
const geometricMean = (ratios: number[]): string =>
  `${Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(2)}×`;

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, ${cpus().length} cores\n`);
console.log(
  "| Workload | intl-printf | Fastest correct peer | Ratio | Template literal |\n|---|--:|---|--:|--:|",
);
for (const { label, ours, peer, floor, ratio } of rows) {
  const rival = peer ? `${peer.name} ${duration(peer.time)} | ${ratio.toFixed(2)}×` : "none | ";
  console.log(`| \`${label}\` | ${duration(ours)} | ${rival} | ${floor ? duration(floor) : ""} |`);
}
const headline = rows.filter(({ label }) =>
  WORKLOADS.some((one) => one.name === label && one.headline),
);
console.log(`\nGeometric means of the first ${headline.length} rows:`);
console.log(
  `${geometricMean(headline.map(({ ratio }) => ratio))} the speed of the fastest correct peer,`,
);
console.log(
  `${geometricMean(headline.flatMap(({ ours, floor }) => (floor ? ours / floor : [])))} the time of the template literals.`,
);

if (process.argv.includes("--chart")) {
  writeFileSync(
    new URL("../docs/speed.svg", import.meta.url),
    drawChart(rows.filter(({ peer }) => peer)),
  );
}
