import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { blocksOf, PAGES } from "../support/docs.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { install, pack } from "./installation.js";

const { folder, write } = scratchFolder();
beforeAll(() => {
  install(folder, pack(folder));
  symlinkSync(join(ROOT, "node_modules/@types"), join(folder, "node_modules/@types"));
});

/** Calls with 2,000 characters and 30 directives: a good one, and one whose last argument is bad. */
function longCalls(reference) {
  const directives = Array.from(
    { length: 30 },
    (_, index) => `%${reference(index)}${index % 2 ? "'012.3lf" : "-8s"}`,
  );
  const format = directives.map((directive) => directive.padStart(67, "some words ")).join("");
  const args = directives.map((_, index) => (index % 2 ? "1" : '"a"')).slice(0, -1);
  expect(format.length).toBeGreaterThan(2000);
  return `sprintf("${format}", ${args}, 1);\n// @ts-expect-error\nsprintf("${format}", ${args}, "a");\n`;
}

describe.each(["typescript", "typescript-5"])("under %s", (compiler) => {
  const check = (source) => {
    write("calls.ts", source);
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      target: "es2022",
      noEmit: true,
      types: [],
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["calls.ts"] }));
    const tsc = join(ROOT, "node_modules", compiler, "bin/tsc");
    const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
      cwd: folder,
      encoding: "utf8",
    });
    return { output: stdout + stderr, status };
  };

  test("good calls compile, and bad ones do not", () => {
    const calls = readFileSync(join(import.meta.dirname, "typed-calls.ts"), "utf8");
    const others = 'import "intl-printf/check";\nimport "intl-printf/columns";\n';
    const source = others + calls + longCalls(() => "") + longCalls((index) => `${index + 1}$`);
    expect(check(source)).toEqual({ output: "", status: 0 });
  });

  test.each(PAGES.flatMap((page) => blocksOf(page, "ts")))(
    "the docs' example %# compiles",
    (code) => {
      expect(check(code)).toEqual({ output: "", status: 0 });
    },
  );

  test("the errors can be read", () => {
    const { output } = check(
      'import { sprintf } from "intl-printf";\nsprintf("%d", true);\nsprintf("%s %d", "a");',
    );
    expect(output).toMatch(/'(true|boolean)' is not assignable to parameter of type 'Numeric'/);
    expect(output).toContain("Expected 3 arguments, but got 2");
  });

  test.each([
    ['t("Up to 50%")', "for a percent sign, write %%"],
    ['t("%s %1$s", "a")', "cannot be mixed"],
    ['t(Math.random() ? "%d of %d" : "%d", 1)', "Expected 3 arguments, but got 2"],
    ['td("%(weekDay)s", 0)', "weekDay is no date field"],
  ])("the error for %s says why", (call, reason) => {
    const { output } = check(`import { createTranslator } from "intl-printf/gettext";
      const { t, td } = createTranslator();
      ${call};`);
    expect(output).toContain(reason);
  });

  test("rich types its arguments as t does, and takes an element under %s", () => {
    const source = `import { createTranslator } from "intl-printf/gettext";
      import { rich, useTranslator } from "intl-printf/react";
      import { createElement, type ReactNode } from "react";
      const { t, tn } = rich(useTranslator(), { b: createElement("b"), i: (children) => children });
      export const nodes: ReactNode = [t("<b>%s</b> %d", createElement("a"), 1), tn("a", "%d", 2)];
      // @ts-expect-error
      t("%d", createElement("a"));
      // @ts-expect-error
      t("<b>%s</b>");
      // @ts-expect-error
      rich(createTranslator(), { b: "strong" });`;
    expect(check(source)).toEqual({ output: "", status: 0 });
  });
});
