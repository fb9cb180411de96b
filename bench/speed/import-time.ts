// How long a new process takes to import a package.

import { execFileSync } from "node:child_process";

const PROCESSES = 5;

/** The best of a few processes, in nanoseconds. */
export function importTime(name: string): number {
  const source = `const start = performance.now();
    await import(${JSON.stringify(name)});
    console.log(performance.now() - start);`;
  const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
  const times = Array.from({ length: PROCESSES }, () =>
    Number(execFileSync(process.execPath, ["--input-type=module", "--eval", source], options)),
  );
  return 1e6 * Math.min(...times);
}
