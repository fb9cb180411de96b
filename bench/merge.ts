// `merge` beside msgmerge on Git's German catalog; then its time and memory as a catalog grows to
// 50,000 messages that have all changed. Each run is a whole process.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createEntry, type PoEntry } from "../src/catalog/po/entry.js";
import { createRandom } from "../test/support/random.js";
import {
  createTrial,
  germanGit,
  type Score,
  scoreOf,
  type Trial,
  USUAL_EDITS,
  wordsOf,
} from "./merge-trial.js";

const SEEDS = [1, 2, 3, 4, 5];
const SIZES = [6_250, 12_500, 25_000, 50_000];
const COMMAND = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

const OURS = [process.execPath, "--import", REPORT_MEMORY, COMMAND, "merge", "new.pot", "de.po"];
const GNU = ["msgmerge", "--quiet", "--previous", "--update", "--backup=none", "de.po", "new.pot"];

interface Run extends Score {
  readonly seconds: number;
  /** Only our command tells it. */
  readonly megabytes: number;
}

function run([program = "", ...args]: string[], trial: Trial): Run {
  const folder = mkdtempSync(join(tmpdir(), "intl-printf-"));
  try {
    writeFileSync(join(folder, "de.po"), trial.catalog);
    writeFileSync(join(folder, "new.pot"), trial.template);
    const start = performance.now();
    const { status, stderr } = spawnSync(program, args, { cwd: folder, encoding: "utf8" });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
    const score = scoreOf(readFileSync(join(folder, "de.po")), trial);
    return { ...score, seconds, megabytes: Number(stderr) / 1024 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function describe(runs: readonly Run[]): string {
  const sum = (field: keyof Run): number => runs.reduce((total, one) => total + one[field], 0);
  const share = (field: keyof Run): string =>
    `${((100 * sum(field)) / sum("changed")).toFixed(1)}%`;
  const guesses = `${share("right")} right, ${share("wrong")} wrong of ${sum("changed")} changed`;
  const seconds = (sum("seconds") / runs.length).toFixed(2);
  return `${guesses}; ${sum("spurious")} guesses for added messages; ${seconds} s`;
}

/** Sentences of 4 to 12 words, which are as common as they are in the real catalog. */
function invent(count: number, words: readonly string[]): PoEntry[] {
  const { next, pick } = createRandom(count);
  const ids = new Set<string>();
  while (ids.size < count) {
    ids.add(Array.from({ length: 4 + Math.floor(next() * 9) }, () => pick(words)).join(" "));
  }
  return [...ids].map((id) => createEntry({ id, translations: [id.toUpperCase()] }));
}

const git = germanGit();
const trials = SEEDS.map((seed) => createTrial(git, USUAL_EDITS, seed));
console.log(`merge, Git's ${git.length} German messages, ${SEEDS.length} random edits of them:`);
console.log(`  intl-printf  ${describe(trials.map((trial) => run(OURS, trial)))}`);
console.log(`  msgmerge     ${describe(trials.map((trial) => run(GNU, trial)))}`);

console.log("merge, with every message changed:");
for (const size of SIZES) {
  const trial = createTrial(invent(size, wordsOf(git)), { changed: 1, deleted: 0, added: 0 }, size);
  const result = run(OURS, trial);
  console.log(`  ${size} messages: ${describe([result])}, ${Math.round(result.megabytes)} MB`);
}
