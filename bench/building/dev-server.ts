// Starts Vite's dev server on a project, and asks it for what a German reader's page would: first,
// and then after each edit of de.po. It prints the times as JSON.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createServer } from "vite";
import { pluginOf } from "../checkouts.js";

/** In milliseconds. */
export interface ServerTimes {
  readonly firstLoad: number;
  readonly edits: readonly number[];
}

const EDITS = 3;
/** Before each measurement, for the watcher to settle, as it does between a person's edits. */
const PAUSE_MILLISECONDS = 500;
const LONGEST_WAIT_MILLISECONDS = 60_000;

const [, , checkout = "", root = ""] = process.argv;
const server = await createServer({
  root,
  configFile: false,
  logLevel: "error",
  plugins: [await pluginOf(checkout)],
  server: { host: "127.0.0.1", port: 0 },
});
await server.listen();
const origin = server.resolvedUrls?.local[0];

async function get(path: string): Promise<string> {
  const response = await fetch(new URL(path, origin));
  if (!response.ok) throw new Error(`${path} gave the status ${response.status}`);
  return response.text();
}

/** Loads the template, and returns the German module that it leads to. */
async function load(): Promise<string> {
  const index = await get("/po/messages.pot?import");
  const [, german] = /import\("(\/[^"]*[/=]de\b[^"]*)"\)/.exec(index) ?? [];
  if (!german) throw new Error("the template's module imports no German one");
  return get(german);
}

/** Until the server tells its pages of the change, and has then served both modules anew. */
async function timeEdit(po: string, mark: string): Promise<number> {
  const told = new Promise<void>((resolve) => {
    server.environments.client.hot.send = () => resolve();
  });
  const start = performance.now();
  writeFileSync(join(root, "po/de.po"), po.replace(/"\n$/, ` ${mark}"\n`));
  await Promise.race([told, setTimeout(LONGEST_WAIT_MILLISECONDS, undefined, { ref: false })]);
  if (!(await load()).includes(mark)) throw new Error("the edit was not served");
  return performance.now() - start;
}

// The first request of all also starts the client, and Vite's own pipeline.
await get("/empty.js");
await setTimeout(PAUSE_MILLISECONDS);
const start = performance.now();
await load();
const firstLoad = performance.now() - start;

const po = readFileSync(join(root, "po/de.po"), "utf8");
const edits: number[] = [];
for (let edit = 1; edit <= EDITS; edit++) {
  await setTimeout(PAUSE_MILLISECONDS);
  edits.push(await timeEdit(po, `edit${edit}`));
}
await server.close();
console.log(JSON.stringify({ firstLoad, edits } satisfies ServerTimes));
