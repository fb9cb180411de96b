// Measures one contender, and prints the results as JSON.

import { createHash } from "node:crypto";
import { Bench } from "tinybench";
import { CONTENDERS } from "./contenders.js";
import type { Row } from "./samples.js";
import type { Task } from "./tasks.js";
import type { Run } from "./workloads.js";

export interface Measurement {
  readonly nanoseconds: number;
  /** Of all output for the first batch, to tell whether it is right. */
  readonly digest: string;
}

const WARM_UP_ROUNDS = 30;
const WARM_UP_MILLISECONDS = 2000;
/** Each task is timed in several short passes, so that a moment of noise cannot spoil it. */
const PASSES = 4;
const PASS_MILLISECONDS = 30;

let sink = 0;

function runBatch(run: Run, rows: readonly Row[]): void {
  // Reading a character makes the engine flatten the string, as any real use would.
  for (const row of rows) sink += run(row).charCodeAt(0) || 0;
}

/** Undefined if the contender refuses the workload. */
function digestOf({ run, rows }: Task): string | undefined {
  try {
    return createHash("sha256").update(rows().map(run).join("\n")).digest("hex");
  } catch {
    return undefined;
  }
}

/** The median time of a call, in nanoseconds. */
function timePass({ name, run, rows }: Task): number {
  let batch = rows();
  const beforeEach = (): void => {
    batch = rows();
  };
  const bench = new Bench({ time: PASS_MILLISECONDS, iterations: 3, warmup: false, throws: true });
  const [timed] = bench
    .add(name, () => runBatch(run, batch), { beforeEach, async: false })
    .runSync();
  if (timed?.result.state !== "completed" || !sink) throw new Error(`${name} did not complete`);
  return (timed.result.latency.p50 * 1e6) / batch.length;
}

const [, , contender = ""] = process.argv;
const tasks = ((await CONTENDERS[contender]?.()) ?? []).flatMap((task) => {
  const digest = digestOf(task);
  return digest ? { ...task, digest } : [];
});

// All workloads are warmed together, so that the engine specialises on none of them.
const deadline = performance.now() + WARM_UP_MILLISECONDS;
for (let round = 0; round < WARM_UP_ROUNDS && performance.now() < deadline; round++) {
  for (const { run, rows } of tasks) runBatch(run, rows());
}

const results: Record<string, Measurement> = {};
for (let pass = 0; pass < PASSES; pass++) {
  for (const task of tasks) {
    const best = results[task.name]?.nanoseconds ?? Number.POSITIVE_INFINITY;
    results[task.name] = { nanoseconds: Math.min(best, timePass(task)), digest: task.digest };
  }
}
console.log(JSON.stringify(results));
