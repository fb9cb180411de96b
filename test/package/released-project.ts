import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { install, pack, shell } from "./installation.js";

/**
 * A project with today's package, and a copy of released/. There, an ending `.txt` keeps formatters
 * away from code that a release wrote; here it is dropped.
 */
export function releasedProject() {
  const { folder, write } = scratchFolder();
  install(folder, pack(folder));
  const stored = join(import.meta.dirname, "released");
  cpSync(stored, folder, { recursive: true });
  for (const name of readdirSync(stored, { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".txt")) cpSync(join(stored, name), join(folder, name.replace(/\.txt$/, "")));
  }
  for (const peer of ["react", "@types"]) {
    symlinkSync(join(ROOT, "node_modules", peer), join(folder, "node_modules", peer));
  }
  const command = join(folder, "node_modules/.bin/intl-printf");
  return {
    folder,
    write,
    load: createRequire(join(folder, "package.json")),
    /** Throws unless the command exits with 0. */
    run: (line: string, within = ".") => shell(join(folder, within), command, ...line.split(" ")),
  };
}
