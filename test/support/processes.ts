import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./scratch.js";

const { bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The built command. */
export const COMMAND = join(ROOT, bin["intl-printf"]);

/** The arguments that make Node run `source` as a module, in which "intl-printf" is the build. */
export const moduleArguments = (source: string) => ["--input-type=module", "--eval", source];

export function runModule(source: string, flags: string[] = []) {
  return spawnSync(process.execPath, [...flags, ...moduleArguments(source)], {
    cwd: ROOT,
    encoding: "utf8",
  });
}
