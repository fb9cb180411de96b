// Reads the files and commands of a recipe from the manual.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./scratch.js";

export interface Recipe {
  /** Each block that follows a line such as "`src/main.js`:", by that path. */
  readonly files: Record<string, string>;
  /** What its `npm install` lines name, without versions. */
  readonly packages: string[];
  /** The other lines of its `sh` blocks. */
  readonly commands: string[];
}

const BLOCK = /(?:^`(?<path>[^`\n]+)`:\n\n)?^```(?<language>\w+)\n(?<code>.*?)^```/gms;
const INSTALL = /^npm install (--save-dev )?/;

/** What stands between a heading and the next of any level. */
export function recipeOf(page: string, heading: string): Recipe {
  const sections = readFileSync(join(ROOT, page), "utf8").split(/^#+ /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no heading "${heading}"`);
  const blocks = [...section.matchAll(BLOCK)].map(({ groups }) => groups);
  const files = blocks.filter(({ path }) => path).map(({ path, code }) => [path, code]);
  const lines = blocks.flatMap(({ language, code }) =>
    language === "sh" ? code.trim().split("\n") : [],
  );
  return {
    files: Object.fromEntries(files),
    packages: lines
      .flatMap((line) => (INSTALL.test(line) ? line.replace(INSTALL, "").split(" ") : []))
      .map((specifier) => specifier.replace(/@\d+$/, "")),
    commands: lines.filter((line) => !INSTALL.test(line)),
  };
}
