// Pages of the manual, followed from the tarball and seen in real Chromium. Their code is taken from them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { ENVIRONMENT, install, pack, shell } from "../package/installation.js";
import { entry, po } from "../support/catalogs.js";
import { blocksOf } from "../support/docs.js";
import { scratchFolder } from "../support/scratch.js";
import { launchChromium } from "./browser.js";

const { folder, write } = scratchFolder();
const tarball = pack(folder);
const browser = await launchChromium();
afterAll(() => browser.close());

/** Runs a server until the test ends, and gives the address that it prints. */
function start(cwd, ...args) {
  const server = spawn(process.execPath, args, { cwd, env: ENVIRONMENT });
  const closed = once(server, "exit");
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const address = /http:\/\/[\w.]+:\d+(?=\D)/.exec(stripVTControlCharacters(output));
      if (address) resolve(address[0]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    closed.then(() => reject(new Error(output)));
  });
}

async function openPage() {
  const page = await browser.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    const isIcon = message.location().url.endsWith("favicon.ico");
    if (["warning", "error"].includes(message.type()) && !isIcon) complaints.push(message.text());
  });
  onTestFinished(() => page.close());
  return { page, complaints };
}

test("getting started leads to a page and a server that speak German", async () => {
  const blocks = (language) => blocksOf("docs/guides/getting-started.md", language);
  const [installation, extraction, checking, , update] = blocks("sh");
  const [configuration, server] = blocks("javascript");
  const project = join(folder, "start");
  const run = (script) => shell(project, "sh", "-ec", script);
  write("start/vite.config.js", configuration);
  write("start/index.html", blocks("html")[0]);
  write("start/src/main.jsx", blocks("jsx")[0]);
  run(
    installation
      .replace(/\S+\.tgz/, `--no-audit --prefer-offline ${tarball}`)
      .replace("react react-dom vite", "react@19 react-dom@19 vite@8"),
  );
  run(extraction);

  let german = readFileSync(join(project, "po/de.po"), "utf8");
  for (const filled of blocks("po")[0].trim().split("\n\n")) {
    german = german.replace(filled.replace(/^(msgstr\S*) .*/gm, '$1 ""'), filled);
  }
  write("start/po/de.po", german);
  expect(run(checking.replace("npx vite\n", "npx vite build"))).toContain("2 translated");

  const vite = ["node_modules/.bin/vite", "--host", "127.0.0.1", "--port", "0"];
  const { page, complaints } = await openPage();
  await page.goto(`${await start(project, ...vite)}/?lang=de`);
  expect(await page.locator("h1").textContent()).toBe("Noch 1,5 Stunden");
  expect(await page.locator("p a").textContent()).toBe("Bedingungen");
  write("start/po/de.po", german.replace("Noch %'s Stunden", "Nur noch %'s Stunden"));
  await page.getByText("Nur noch 1,5 Stunden").waitFor();
  expect(complaints).toEqual([]);
  await page.close();
  write("start/po/de.po", german);

  const onFreePort =
    'listen(0, "127.0.0.1", function () { console.log("http://127.0.0.1:" + this.address().port + "/"); })';
  write("start/src/server.js", server.replace('listen(3000, "localhost")', onFreePort));
  const headers = { "Accept-Language": "de-DE, en;q=0.5" };
  const response = await fetch(await start(project, "src/server.js"), { headers });
  expect(await response.text()).toBe("Noch 1.200 Stunden");
  expect(run(update)).toContain("2 translated");
});

test("the Next.js app renders on the server, and hydrates", async () => {
  const project = join(folder, "next");
  install(project, tarball, "next@16", "react@19", "react-dom@19");
  const recipeIn = (page) => [
    ...blocksOf(page, "javascript").slice(-2),
    ...blocksOf(page, "jsx").slice(-3),
  ];
  const recipe = recipeIn("docs/guides/react.md");
  // Users have copied the released recipe. Once the guide departs from it, it needs its own run.
  expect(recipe).toEqual(recipeIn("test/engines/released/399ef0c/react.md"));
  const [configuration, localizer, serverComponent, provider, layout] = recipe;
  write("next/next.config.mjs", configuration);
  write("next/app/localizer.js", localizer);
  write("next/app/translated.jsx", provider);
  write("next/app/[lang]/page.jsx", serverComponent);
  write("next/app/[lang]/layout.jsx", layout);
  write(
    "next/app/[lang]/files/page.jsx",
    `"use client";
    import { useTranslator } from "intl-printf/react";
    import { useEffect, useState } from "react";
    export default function Files() {
      const [count, setCount] = useState(1);
      useEffect(() => setCount(1234.5), []);
      return <p>{useTranslator().tn("%'s file", "%'s files", count)}</p>;
    }`,
  );
  shell(project, "npx", "intl-printf", "extract", "app", "-o", "po/messages.pot");
  // Model-written.
  const messages = [
    entry("Please accept the <link>terms</link>.", "Bitte akzeptiere die <link>AGB</link>."),
    entry(["%'s file", "%'s files"], ["%'s Datei", "%'s Dateien"]),
  ];
  write("next/po/de.po", po(messages));
  const next = "node_modules/.bin/next";
  expect(shell(project, process.execPath, next, "build")).toContain("Turbopack");

  const address = await start(project, next, "start", "--hostname", "127.0.0.1", "--port", "0");
  const htmlOf = async (path) => (await fetch(address + path)).text();
  expect(await htmlOf("/de")).toContain('Bitte akzeptiere die <a href="/terms">AGB</a>');
  expect(await htmlOf("/fr")).toContain('Please accept the <a href="/terms">terms</a>');
  expect(await htmlOf("/de/files")).toContain("<p>1 Datei</p>");
  const { page, complaints } = await openPage();
  await page.goto(`${address}/de-CH/files`);
  await page.locator('html[lang="de"]').getByText("1'234.5 Dateien").waitFor();
  expect(complaints).toEqual([]);
});
