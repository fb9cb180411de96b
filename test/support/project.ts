import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMMAND } from "./processes.js";

/** A new folder under `parent` with the given files, in which the built command can be run. */
export function createProject(parent: string, files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(parent, "project-"));
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    folder,
    write,
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    has: (name: string) => existsSync(join(folder, name)),
    run: (...args: string[]) => {
      const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
      return { status, stdout, stderr };
    },
  };
}
