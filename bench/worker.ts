// Measures one contender, and prints the results as JSON.

import { createHash } from "node:crypto";
import { Bench } from "tinybench";
import { CONTENDERS, type Task } from "./contenders.js";
import type { Row, Run } from "./workloads.js";

export interface Measurement {
  readonly nanoseconds: number;
  /** Of all output for the first batch, to tell whether it is right. */
  readonly digest: string;
}

let sink = 0;

function runBatch(run: Run, rows: readonly Row[]): void {
  // Reading a character makes the engine flatten the string, as any real use would.
  for (const row of rows) sink += run(row).charCodeAt(0);
}

/** Undefined if the contender refuses the workload. */
function digestOf({ run, rows }: Task): string | undefined {
  try {
    return createHash("sha256").update(rows().map(run).join("\n")).digest("hex");
  } catch {
    return undefined;
  }
}

const tasks = ((await CONTENDERS[process.argv[2] ?? ""]?.()) ?? []).flatMap((task) => {
  const digest = digestOf(task);
  return digest ? { ...task, digest } : [];
});

// All workloads are warmed together, so that the engine specialises on none of them.
const deadline = performance.now() + 2000;
for (let round = 0; round < 30 && performance.now() < deadline; round++) {
  for (const { run, rows } of tasks) runBatch(run, rows());
}

const results: Record<string, Measurement> = {};
for (const { name, run, rows, digest } of tasks) {
  let batch = rows();
  const bench = new Bench({ time: 250, iterations: 9, warmup: false, throws: true });
  const beforeEach = (): void => {
    batch = rows();
  };
  const [task] = bench
    .add(name, () => runBatch(run, batch), { beforeEach, async: false })
    .runSync();
  if (task?.result.state !== "completed" || !sink) throw new Error(`${name} did not complete`);
  results[name] = { nanoseconds: (task.result.latency.p50 * 1e6) / batch.length, digest };
}
console.log(JSON.stringify(results));
