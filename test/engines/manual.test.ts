// Pages of the manual, followed from the tarball and seen in real Chromium. Their code is taken from them.

import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { follow, GETTING_STARTED, start, startedProject } from "../package/guide-project.js";
import { install, shell } from "../package/installation.js";
import { installForRecipes, withShell } from "../package/recipe-project.js";
import { entry, po } from "../support/catalogs.js";
import { blocksOf, textOf } from "../support/docs.js";
import { createProject } from "../support/project.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { launchChromium } from "./browser.js";

const { folder, write } = scratchFolder();
const { tarball, projectWith } = installForRecipes(folder, ["vite"]);
const browser = await launchChromium();
afterAll(() => browser.close());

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

function startVite(project, root = join(folder, "recipes")) {
  const vite = join(root, "node_modules/.bin/vite");
  return start(project.folder, vite, "--host", "127.0.0.1", "--port", "0");
}

test.each([
  ["a tarball", tarball],
  ["a git URL", `git+file://${ROOT}`],
])("from %s, getting started leads to a page that speaks German", async (_, specifier) => {
  const empty = createProject(folder);
  const project = withShell(empty, empty.folder);
  const [installation] = blocksOf(GETTING_STARTED, "sh");
  const pinned = `--no-audit --prefer-offline ${specifier} vite@8`;
  project.run(
    ...installation
      .replace(/\S+\.tgz vite/, pinned)
      .trim()
      .split("\n"),
  );
  follow(project, textOf(GETTING_STARTED).replace(installation, ""));

  const { page, complaints } = await openPage();
  await page.goto(`${await startVite(project, project.folder)}/?lang=de`);
  await page.getByText("Willkommen, Ada!").waitFor();
  expect(await page.locator("p").textContent()).toBe("Du hast 1.200 Punkte.");
  const german = project.read("po/de.po");
  project.write("po/de.po", german.replace("Willkommen", "Hallo"));
  await page.getByText("Hallo, Ada!").waitFor();
  expect(complaints).toEqual([]);
  project.write("po/de.po", german.replace("Willkommen, %s", "Willkommen, %d"));
  await page.getByText("Welcome, Ada!").waitFor();
});

test("the menu switches the language, and the next visit has it", async () => {
  const project = startedProject(projectWith);
  follow(project, textOf("docs/guides/switching-languages.md"));
  const { page, complaints } = await openPage();
  await page.goto(await startVite(project));
  await page.getByText("Welcome, Ada!").waitFor();
  expect(await page.locator("button").allTextContents()).toEqual(["Deutsch", "English", "עברית"]);
  await page.getByText("עברית").click();
  await page.locator('html[lang="he"][dir="rtl"]').getByText("שלום").waitFor();
  await page.reload();
  await page.getByText("שלום").waitFor();
  expect(await page.getByRole("button", { pressed: true }).textContent()).toBe("עברית");
  expect(complaints).toEqual([]);
});

test("a part is fetched with its page, and one that was forgotten is named", async () => {
  const project = startedProject(projectWith);
  follow(project, textOf("docs/guides/loading-in-parts.md"));
  const { page, complaints } = await openPage();
  const responses = [];
  page.on("response", (response) => responses.push(response.text().catch(() => "")));
  const fetched = async () => (await Promise.all(responses)).join();
  const address = await startVite(project);
  await page.goto(`${address}/?lang=de`);
  await page.getByText("Willkommen, Ada!").waitFor();
  expect(await fetched()).toContain("Willkommen");
  expect(await fetched()).not.toContain("Offene Bestellungen");
  await page.goto(`${address}/?lang=de#admin`);
  await page.getByText("Offene Bestellungen").waitFor();
  expect(complaints).toEqual([]);

  await page.goto(`${address}/?lang=en#admin`);
  project.write("src/main.js", project.read("src/main.js").replace('localizer.load("admin")', ""));
  await expect.poll(() => complaints.join(), { timeout: 30_000 }).toContain('load("admin")');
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
