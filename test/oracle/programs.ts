import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const SEED = Number(process.env.SEED ?? 1);

export function run(command: string, args: string[], options = {}) {
  return execFileSync(command, args, { maxBuffer: 2 ** 30, stdio: "pipe", ...options });
}

/** Compiles a C program of this folder, and returns a function that feeds it input. */
export function compileOracle(name: string, folder: string) {
  const program = join(folder, name);
  run("cc", ["-w", "-o", program, join(import.meta.dirname, `${name}.c`), "-lm"]);
  return (input: string | Uint8Array, args: string[] = [], env = process.env) =>
    run(program, args, { input, env });
}
