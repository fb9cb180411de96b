// Runs the examples of the README and the docs. In a `js` block, `expression; // → value` and
// `expression; // throws message` are assertions. The `ts` blocks are compiled with the package's tests.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { blocksOf, PAGES } from "./support/docs.js";
import { COMMAND, moduleArguments } from "./support/processes.js";
import { ROOT, scratchFolder } from "./support/scratch.js";

const { folder, write } = scratchFolder();

function withAssertions(code: string) {
  const body = code
    .replace(
      /^(.+); \/\/ → (.+)$/gm,
      (_, actual, expected) => `assert.deepEqual(${actual}, ${expected});`,
    )
    .replace(
      /^(.+); \/\/ throws (.+)$/gm,
      (_, call, message) => `assert.throws(() => ${call}, ${JSON.stringify({ message })});`,
    );
  expect(body).toContain("assert.");
  expect(body).not.toContain("→");
  return `import assert from "node:assert/strict";\n${body}`;
}

describe.each(PAGES)("%s", (page) => {
  test.each(blocksOf(page, "js"))("example %# gives its stated results", (code) => {
    const options = { cwd: join(ROOT, "examples/shop"), encoding: "utf8" };
    const { stderr, status } = spawnSync(
      process.execPath,
      moduleArguments(withAssertions(code)),
      options,
    );
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  });

  test.each(blocksOf(page, "console"))("commands %# give their stated output", (block) => {
    write("de.po", blocksOf(page, "po")[0]);
    for (const [, line, expected] of block.matchAll(/^\$ intl-printf (.*)\n((?:[^$].*\n)*)/gm)) {
      const command = `"${process.execPath}" "${COMMAND}" ${line}`;
      expect(spawnSync(command, { shell: true, cwd: folder, encoding: "utf8" }).stdout).toBe(
        expected,
      );
    }
  });

  test("its links lead to files", () => {
    const links = readFileSync(join(ROOT, page), "utf8").matchAll(/\]\(([\w./-]+)[#)]/g);
    const targets = [...links].map(([, target]) => join(ROOT, dirname(page), target));
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});

test("the translators' page has every diagnostic code", () => {
  const source = readFileSync(join(ROOT, "src/check/diagnostic.ts"), "utf8");
  const codes = [...source.matchAll(/^ {2}\| "([\w-]+)"/gm)].map(([, code]) => code);
  const page = readFileSync(join(ROOT, "docs/translators.md"), "utf8");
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
