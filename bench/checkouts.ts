// The builds of this package that are measured, and projects that use one as if it were installed.

import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";

export const ROOT = join(import.meta.dirname, "..");

/** Another checkout of this package, built, to be measured in the same run. */
export const BASELINE_FOLDER = process.env.BENCH_BASELINE && resolve(process.env.BENCH_BASELINE);

/** Their folders, by their names in a table. */
export const CHECKOUTS: Readonly<Record<string, string>> = {
  "intl-printf": ROOT,
  ...(BASELINE_FOLDER && { baseline: BASELINE_FOLDER }),
};

/** Their contents, by path. */
export type Files = Record<string, string>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Makes `folder` anew, as a project in which "intl-printf" is that checkout. */
export function createProject(folder: string, checkout: string, files: Files): void {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { "package.json": '{ "private": true, "type": "module" }', ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(checkout, join(folder, "node_modules/intl-printf"));
}

export function commandOf(checkout: string): string {
  return join(checkout, "dist/cli.js");
}

/** Throws unless it exits with 0. */
export function runCommand(checkout: string, cwd: string, args: readonly string[]): void {
  execFileSync(process.execPath, [commandOf(checkout), ...args], { cwd, stdio: "pipe" });
}

export async function pluginOf(checkout: string): Promise<Plugin> {
  const { default: intlPrintf } = await import(pathToFileURL(join(checkout, "dist/vite.js")).href);
  return intlPrintf({ strict: true });
}

/** Runs a script of the benchmarks in a new process, and returns the JSON that it prints. */
export function runWorker<Result>(
  script: string,
  args: readonly string[],
  mode = "production",
): Result {
  const env = { ...process.env, NODE_ENV: mode };
  const line = [...process.execArgv, script, ...args];
  return JSON.parse(execFileSync(process.execPath, line, { env, encoding: "utf8" }));
}
