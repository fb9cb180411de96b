// Runs a script in Chromium or in Bun. Importing this starts a browser for the test file.

import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { launchChromium } from "./browser.js";

const BUN = "bun@1.4.5";
const { write } = scratchFolder();
const browser = await launchChromium();
afterAll(() => browser.close());

/** Bundles a module that sets `globalThis.result`. */
export function bundle(contents: string) {
  const stdin = { contents, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text;
}

export const ENGINES = {
  async Chromium(script) {
    const page = await browser.newPage();
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="script-src 'unsafe-inline'">`,
    );
    await page.addScriptTag({ content: script });
    return page.evaluate("globalThis.result");
  },
  Bun(script) {
    const path = write("script.js", `${script}\nconsole.log(JSON.stringify(globalThis.result));`);
    // Its install script only links the binary that the package itself brings.
    const args = ["exec", "--yes", "--allow-scripts=bun", `--package=${BUN}`, "--", "bun", path];
    return JSON.parse(execFileSync("npm", args, { encoding: "utf8", maxBuffer: 2 ** 28 }));
  },
};
