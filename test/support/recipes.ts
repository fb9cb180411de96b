// Reads the files and commands of a recipe from the manual.

import { blocksIn, sectionOf } from "./docs.js";

export interface Recipe {
  /** Each block that follows a line such as "`src/main.js`:", by that path. */
  readonly files: Record<string, string>;
  /** What its `npm install` lines name, without versions. */
  readonly packages: string[];
  /** The other lines of its `sh` blocks. */
  readonly commands: string[];
}

const INSTALL = /^npm install (--save-dev )?/;

/** What stands between a heading and the next of any level. */
export function recipeOf(page: string, heading: string): Recipe {
  const blocks = blocksIn(sectionOf(page, heading));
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
