// Real code to extract from: three of WordPress's packages, fetched from npm and never committed,
// and what gettext-extractor, the best-known extractor in JavaScript, finds in it.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { GettextExtractor, JsExtractors } from "gettext-extractor";

const PACKAGES = ["block-library@11.1.0", "block-editor@18.0.0", "editor@15.0.0"];
const SPECS = ["__", "_x:1,2c", "_n:1,2", "_nx:1,2,4c"];
const ARGUMENTS = {
  __: { text: 0 },
  _x: { text: 0, context: 1 },
  _n: { text: 0, textPlural: 1 },
  _nx: { text: 0, textPlural: 1, context: 3 },
};

export const KEYWORD_OPTIONS = [
  "--no-default-keywords",
  ...SPECS.map((spec) => `--keyword=${spec}`),
];

/** Unpacks each package's `src`, less tests and stories, into `folder`/src. */
export function fetchCorpus(folder: string): void {
  for (const name of PACKAGES) {
    const options = { cwd: folder, encoding: "utf8" } as const;
    const tarball = execFileSync("npm", ["pack", "--silent", `@wordpress/${name}`], options).trim();
    const target = join(folder, "src", name);
    mkdirSync(target, { recursive: true });
    const selection = [
      "--exclude=test",
      "--exclude=stories",
      "--strip-components=2",
      "package/src",
    ];
    execFileSync("tar", ["xzf", tarball, "-C", target, ...selection], options);
  }
}

export function corpusFiles(folder: string): string[] {
  return readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.d)\.[jt]sx?$/.test(name))
    .map((name) => join(folder, "src", name));
}

export function runRival(files: readonly string[]): GettextExtractor {
  const comments = { otherLineLeading: true, sameLineLeading: true, sameLineTrailing: true };
  const rival = new GettextExtractor();
  const parser = rival.createJsParser(
    Object.entries(ARGUMENTS).map(([name, places]) =>
      JsExtractors.callExpression(name, { arguments: places, comments }),
    ),
  );
  for (const file of files) parser.parseFile(file);
  return rival;
}
