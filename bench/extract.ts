// `extract` beside gettext-extractor, on real code. Each is a whole process, from start to file.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { corpusFiles, fetchCorpus, KEYWORD_OPTIONS } from "./extract-corpus.js";

const ROUNDS = 7;
const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** As plain JavaScript, so that no time goes into compiling it. It runs in the project's root. */
function rivalProgram(folder: string): string {
  const contents = `import { corpusFiles, runRival } from "./bench/extract-corpus.ts";
    const folder = ${JSON.stringify(folder)};
    runRival(corpusFiles(folder)).savePotFile(folder + "/rival.pot");`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    packages: "external",
    platform: "node",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

function secondsOf(args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: "pipe" });
  return (performance.now() - start) / 1000;
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}

const folder = mkdtempSync(join(tmpdir(), "intl-printf-"));
try {
  fetchCorpus(folder);
  const template = join(folder, "ours.pot");
  const ours = ["dist/cli.js", "extract", join(folder, "src"), "-o", template, ...KEYWORD_OPTIONS];
  const theirs = ["--input-type=commonjs", "--eval", rivalProgram(folder)];
  const rounds = Array.from({ length: ROUNDS }, () => {
    writeFileSync(template, "");
    return { ours: secondsOf(ours), theirs: secondsOf(theirs) };
  });
  const ourTime = median(rounds.map((round) => round.ours));
  const theirTime = median(rounds.map((round) => round.theirs));
  console.log(`extract, ${corpusFiles(folder).length} files, median of ${ROUNDS} runs:`);
  console.log(`  intl-printf        ${ourTime.toFixed(2)} s`);
  console.log(`  gettext-extractor  ${theirTime.toFixed(2)} s`);
  console.log(`  ratio              ${(ourTime / theirTime).toFixed(2)}`);
} finally {
  rmSync(folder, { recursive: true });
}
