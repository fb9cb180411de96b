import { spawnSync } from "node:child_process";
import { ROOT } from "./scratch.js";

/** The arguments that make Node run `source` as a module, in which "intl-printf" is the build. */
export const moduleArguments = (source: string) => ["--input-type=module", "--eval", source];

export function runModule(source: string, flags: string[] = []) {
  return spawnSync(process.execPath, [...flags, ...moduleArguments(source)], {
    cwd: ROOT,
    encoding: "utf8",
  });
}
