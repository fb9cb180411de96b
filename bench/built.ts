// The speed of a built localizer, at a message's first use and afterwards, as a Markdown table.
// BENCH_BASELINE names another checkout to run beside. speed.ts ends with this, and it runs alone too.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { BASELINE_FOLDER, ROOT, runWorker } from "./checkouts.js";
import { poFileOf, shortMessages, templateOf } from "./real-messages.js";
import { bundleRussian } from "./speed/built-localizer.js";
import { BUILT, BUILT_BASELINE } from "./speed/contenders.js";
import type { UseTimes } from "./speed/first-use.js";
import type { Measurement } from "./speed/worker.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const COUNT = 2000;

const WORKER = join(import.meta.dirname, "speed/worker.ts");
/** speed/first-use.ts as JavaScript, since a loader of TypeScript would slow the import that it times. */
const FIRST_USE = join(ROOT, "build/bench/first-use.js");

const entryPoints = [join(import.meta.dirname, "speed/first-use.ts")];
buildSync({
  entryPoints,
  outfile: FIRST_USE,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

function timeUses(index: string): UseTimes {
  const args = [FIRST_USE, index, `${COUNT}`];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

const messages = shortMessages(COUNT);

interface Side {
  /** Its name for speed/worker.ts. */
  readonly contender: string;
  /** The address of its module of the real messages. */
  readonly index: string;
  /** By workload: its best time so far, in nanoseconds. */
  readonly best: Map<string, number>;
}

function sideOf(contender: string, checkout: string, name: string): Side {
  const index = bundleRussian(checkout, name, templateOf(messages), poFileOf(messages, "ru"));
  return { contender, index, best: new Map() };
}

/** Of the output for `t` and `tn`, which must be the same in every process. */
const digests = new Set<string>();

function measure({ contender, index, best }: Side): void {
  const { t, tn } = runWorker<Record<"t" | "tn", Measurement>>(WORKER, [contender]);
  digests.add(t.digest + tn.digest);
  const { load, first, later } = timeUses(index);
  const times = {
    "`t`, one message again and again": t.nanoseconds,
    "`tn`, the same": tn.nanoseconds,
    "`t`, 2,000 real messages that have been used": later,
    "`t`, the first use of each": first,
    "Loading their language": load,
  };
  for (const [workload, time] of Object.entries(times)) {
    best.set(workload, Math.min(time, best.get(workload) ?? time));
  }
}

const ours = sideOf(BUILT, ROOT, "ours");
const baseline = BASELINE_FOLDER ? sideOf(BUILT_BASELINE, BASELINE_FOLDER, "baseline") : undefined;
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`built localizers, round ${round} of ${ROUNDS}`);
  measure(ours);
  if (baseline) measure(baseline);
}
if (digests.size > 1) throw new Error("the built localizers differ in what they print");

const duration = (time: number): string => `${Math.round(time).toLocaleString("en")} ns`;

console.log(`| A built localizer | intl-printf |${baseline ? " Baseline | Ratio |" : ""}`);
console.log(`| --- | --: |${baseline ? " --: | --: |" : ""}`);
for (const [workload, time] of ours.best) {
  const other = baseline?.best.get(workload);
  const beside = other ? ` ${duration(other)} | ${(other / time).toFixed(2)} |` : "";
  console.log(`| ${workload} | ${duration(time)} |${beside}`);
}
