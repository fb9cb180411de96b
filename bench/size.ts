// Builds the same apps with Vite for us and for our peers, runs each in Chromium, and prints what a
// German and an English reader download. It fails if a text is wrong, or if ours is over its ceiling.
// Then it does the same for each typical import. --no-peers leaves the peers out, and BENCH_BASELINE
// names another checkout to run beside.

import { join } from "node:path";
import { parseArgs } from "node:util";
import { build, type Plugin } from "vite";
import { launchChromium } from "../test/support/chromium.js";
import { BASELINE_FOLDER, createProject, ROOT } from "./checkouts.js";
import { type App, DATE, FLOAT, largeApp, mediumApp, smallApp } from "./size/apps.js";
import { i18nextApp } from "./size/libraries/i18next.js";
import { type Layout, writeOurApp } from "./size/libraries/ours.js";
import { PEERS_FOLDER, writePeerApp } from "./size/libraries/peers.js";
import { visit } from "./size/visit.js";

const FOLDER = join(PEERS_FOLDER, "app");
const READERS = { de: "German", en: "English" };

interface Case {
  readonly title: string;
  readonly app: App;
  /** Whether each route loads its own messages. */
  readonly isSplit: boolean;
  /** For a German reader, in bytes. It guards against accidents, and is never a reason for a trick. */
  readonly ceiling: number;
}

const CASES: readonly Case[] = [
  { title: "3 messages", app: smallApp(), isSplit: false, ceiling: 13_650 },
  { title: "With floats and dates", app: smallApp(FLOAT, DATE), isSplit: false, ceiling: 17_100 },
  { title: "200", app: mediumApp(), isSplit: false, ceiling: 20_300 },
  { title: "2,000: the first of 20 routes", app: largeApp(), isSplit: false, ceiling: 50_350 },
  { title: "The same, split", app: largeApp(), isSplit: true, ceiling: 26_950 },
];

/** Writes a case into FOLDER, and gives the plug-ins for it; or undefined, if it has no such case. */
type Contender = (one: Case) => Promise<Plugin[] | undefined>;

function checkout(folder: string, whenSplit: Layout): Contender {
  return async ({ app, isSplit }) => {
    return [await writeOurApp(FOLDER, app, folder, isSplit ? whenSplit : "whole")];
  };
}

function peer(name: "lingui" | "paraglide"): Contender {
  return async ({ app, isSplit }) => {
    // Paraglide's messages always go with the code that uses them.
    if (isSplit && name === "paraglide") return undefined;
    createProject(FOLDER, ROOT, {});
    writePeerApp(name, { folder: FOLDER, app, isSplit });
    return [];
  };
}

const i18next: Contender = async ({ app, isSplit }) => {
  if (isSplit) return undefined;
  createProject(FOLDER, ROOT, i18nextApp(app));
  return [];
};

const { values: flags } = parseArgs({ options: { "no-peers": { type: "boolean" } } });
const OURS = "intl-printf";
const CONTENDERS: Readonly<Record<string, Contender>> = {
  [OURS]: checkout(ROOT, "parts"),
  ...(BASELINE_FOLDER && {
    "baseline, split into 21 templates": checkout(BASELINE_FOLDER, "templates"),
  }),
  ...(!flags["no-peers"] && { Lingui: peer("lingui"), Paraglide: peer("paraglide"), i18next }),
};

const browser = await launchChromium();

/** By the reader's language. */
type Sizes = Record<string, number>;

async function measure(contender: Contender, one: Case): Promise<Sizes> {
  const plugins = await contender(one);
  if (!plugins) return {};
  await build({ root: FOLDER, configFile: false, logLevel: "error", plugins });
  const sizes: Sizes = {};
  for (const language of Object.keys(READERS)) {
    sizes[language] = await visit(browser, join(FOLDER, "dist"), one.app, language);
  }
  return sizes;
}

const results = new Map<string, Sizes[]>();
for (const [name, contender] of Object.entries(CONTENDERS)) {
  console.error(`measuring ${name}`);
  const sizes: Sizes[] = [];
  for (const one of CASES) sizes.push(await measure(contender, one));
  results.set(name, sizes);
}
await browser.close();

function printRow(name: string, sizes: readonly (number | undefined)[]): void {
  console.log(`| ${name} | ${sizes.map((size) => size?.toLocaleString("en") ?? "").join(" | ")} |`);
}

for (const [language, reader] of Object.entries(READERS)) {
  console.log(`\n| Bytes, in ${reader} | ${CASES.map(({ title }) => title).join(" | ")} |`);
  console.log(`| --- |${" --: |".repeat(CASES.length)}`);
  if (language === "de")
    printRow(
      "Our ceiling",
      CASES.map(({ ceiling }) => ceiling),
    );
  for (const [name, sizes] of results)
    printRow(
      name,
      sizes.map((size) => size[language]),
    );
}
console.log();

for (const [index, { title, ceiling }] of CASES.entries()) {
  const size = results.get(OURS)?.[index]?.de as number;
  if (size <= ceiling) continue;
  console.error(`${title}: ${size} bytes is over the ceiling of ${ceiling}`);
  process.exitCode = 1;
}

await import("./size/imports.js");
