// Runs the examples of the README and the reference, and follows every link. The guides are followed
// with the tarball, and the `ts` blocks are compiled, in the slower suites.

import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { createLocalizer, parseCatalog } from "../src/gettext.js";
import { entry, po } from "./support/catalogs.js";
import {
  blocksOf,
  brokenLinksOf,
  linksOf,
  MANUAL,
  PAGES,
  presumesLocalizer,
  sessionOf,
  textOf,
  withAssertions,
} from "./support/docs.js";
import { COMMAND, moduleArguments } from "./support/processes.js";
import { ROOT, scratchFolder } from "./support/scratch.js";

const { folder, write } = scratchFolder();

describe("the examples give their stated results", () => {
  const examples = PAGES.filter((page) => !presumesLocalizer(page)).flatMap((page) =>
    blocksOf(page, "js").map((code, index) => ({ name: `${page} ${index + 1}`, code })),
  );
  let outcomes: Record<string, string>;

  // One process runs them all. The global locale is the only state that they share.
  beforeAll(() => {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/intl-printf"), "junction");
    const modules = examples.map(({ name, code }, index) => [
      name,
      pathToFileURL(write(`${index}.mjs`, withAssertions(code))),
    ]);
    const runner = `import { setlocale } from "intl-printf";
      const outcomes = {};
      for (const [name, url] of ${JSON.stringify(modules)}) {
        setlocale("LC_ALL", "C");
        outcomes[name] = await import(url).then(() => "passed", String);
      }
      console.log(JSON.stringify(outcomes));`;
    const options = { cwd: join(ROOT, "examples/shop"), encoding: "utf8" };
    const { stdout, stderr } = spawnSync(process.execPath, moduleArguments(runner), options);
    expect(stderr).toBe("");
    outcomes = JSON.parse(stdout);
  });

  test.each(examples)("$name", ({ name }) => {
    expect(outcomes[name]).toBe("passed");
  });
});

test("the README's three uses show what it says", async () => {
  const uses = [
    ...textOf("README.md").matchAll(/^(t.+);\n\/\/ +in de.po: +(.+)\n\/\/ +on screen: (.+)/gm),
  ];
  expect(uses).toHaveLength(3);
  for (const [, call, translation, shown] of uses) {
    const context = call.startsWith("td") ? 'msgctxt "date fields"\n' : "";
    const de = parseCatalog(po([context + entry(call.split('"')[1], translation)]));
    const { t, td } = await createLocalizer({ catalogs: { de } }).translator("de");
    expect(new Function("t", "td", `return ${call}`)(t, td)).toBe(shown);
  }
});

test.each(blocksOf("docs/reference/command.md", "console").flatMap(sessionOf))(
  "$command gives its stated output",
  ({ command, output }) => {
    const line = command.replace("npx intl-printf", `"${process.execPath}" "${COMMAND}"`);
    expect(spawnSync(line, { shell: true, encoding: "utf8" }).stdout).toBe(output);
  },
);

test("every link leads to a file, and to a heading if it names one", () => {
  const broken = PAGES.flatMap((page) => brokenLinksOf(page).map((link) => ({ page, ...link })));
  expect(broken).toEqual([]);
});

test("every page is within two links of the README", () => {
  const targetsOf = (page) => linksOf(page).map(({ target }) => target);
  const near = targetsOf("README.md").filter((target) => MANUAL.includes(target));
  const reached = ["README.md", ...near, ...near.flatMap(targetsOf)];
  expect(MANUAL.filter((page) => !reached.includes(page))).toEqual([]);
});

test("every script that the maintainers' pages and the figures name exists", () => {
  const { scripts } = JSON.parse(textOf("package.json"));
  const named = PAGES.filter((page) => !page.includes("guides")).flatMap((page) =>
    [...textOf(page).matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name),
  );
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter((name) => !scripts[name])).toEqual([]);
});

test("the translators' page has every diagnostic code", () => {
  const source = textOf("src/check/diagnostic.ts") + textOf("src/cli/file-check.ts");
  const codes = [...source.matchAll(/^ +\| "([\w-]+)"/gm)].map(([, code]) => code);
  const page = textOf("docs/translators.md");
  expect(codes.length).toBeGreaterThan(10);
  expect(codes.filter((code) => !page.includes(`\n| \`${code}\` `))).toEqual([]);
});

test("the example application prints both dates and the amounts that the README promises", () => {
  const { stdout } = spawnSync(process.execPath, ["--import", "tsx", "examples/shop/app.ts"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const line of [
    "Sunday, July 3, 10:02",
    "Sonntag, 3. Juli, 10:02",
    "0001.234.567,89",
    "00012,34,567.89",
  ]) {
    expect(stdout).toContain(line);
  }
});
