// The build of a large app: what one edit of a PO file costs Vite's dev server, and what `bundle`
// takes in a small heap. BENCH_BASELINE names another checkout to run beside.

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { catalogsOf, LANGUAGE_COUNT, messagesOf } from "./building/catalogs.js";
import type { ServerTimes } from "./building/dev-server.js";
import { CHECKOUTS, commandOf, createProject, ROOT, runWorker } from "./checkouts.js";
import { type Message, textIn } from "./real-messages.js";

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const SERVED_MESSAGES = 2000;
const BUNDLED_MESSAGES = 20_000;
const HEAP_MEGABYTES = 512;

const FOLDER = join(ROOT, "build/building");
const DEV_SERVER = join(import.meta.dirname, "building/dev-server.ts");
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}

/** The cells of a row. Each round has a new project and a new process, so that nothing is cached. */
function measureServer(checkout: string): string {
  const files = { ...catalogsOf(messagesOf(SERVED_MESSAGES)), "empty.js": "" };
  const rounds = Array.from({ length: ROUNDS }, () => {
    createProject(FOLDER, checkout, files);
    return runWorker<ServerTimes>(DEV_SERVER, [checkout, FOLDER], "development");
  });
  const first = median(rounds.map(({ firstLoad }) => firstLoad));
  const edit = median(rounds.flatMap(({ edits }) => edits));
  return `${Math.round(first)} ms | ${Math.round(edit)} ms | ${((100 * edit) / first).toFixed(1)}%`;
}

async function checkBundle(folder: string, messages: readonly Message[]): Promise<void> {
  const { createLocalizer } = await import(pathToFileURL(join(folder, "out/index.js")).href);
  const { languages, translator } = createLocalizer();
  const { gettext } = await translator("de");
  const isWhole = messages.every((message) => gettext(message.id) === textIn("de", message));
  if (!isWhole || languages.length !== LANGUAGE_COUNT) throw new Error("the bundle is not whole");
}

async function measureBundle(checkout: string, folder: string): Promise<string> {
  const messages = messagesOf(BUNDLED_MESSAGES);
  createProject(folder, checkout, catalogsOf(messages));
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, "--import", REPORT_MEMORY];
  const line = [...flags, commandOf(checkout), "bundle", "po/messages.pot", "-o", "out"];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, line, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = `${((performance.now() - start) / 1000).toFixed(1)} s`;
  if (stderr.includes("heap out of memory")) {
    if (checkout === ROOT) process.exitCode = 1;
    return `out of memory after ${seconds} |`;
  }
  if (status !== 0) throw new Error(`bundle failed: ${stderr.slice(-2000)}`);
  await checkBundle(folder, messages);
  const kilobytes = Number(stdout.trim().split("\n").at(-1));
  return `${seconds} | ${Math.round(kilobytes / 1024)} MB`;
}

const sizeOf = (count: number): string =>
  `${count.toLocaleString("en")} messages in ${LANGUAGE_COUNT} languages`;

console.log(`| The dev server, ${sizeOf(SERVED_MESSAGES)} | First load | One edit | Ratio |`);
console.log("| --- | --: | --: | --: |");
for (const [name, checkout] of Object.entries(CHECKOUTS)) {
  console.log(`| ${name} | ${measureServer(checkout)} |`);
}

const heap = `a heap of ${HEAP_MEGABYTES} MB`;
console.log(`\n| \`bundle\`, ${sizeOf(BUNDLED_MESSAGES)}, ${heap} | Time | Peak memory |`);
console.log("| --- | --: | --: |");
for (const [name, checkout] of Object.entries(CHECKOUTS)) {
  console.log(`| ${name} | ${await measureBundle(checkout, join(FOLDER, name))} |`);
}
rmSync(FOLDER, { recursive: true });
