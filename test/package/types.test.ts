import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { beforeAll, describe, expect, test } from "vitest";
import { blocksOf, PAGES } from "../support/docs.js";
import { createRandom } from "../support/random.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { install, pack } from "./installation.js";

const { folder, write } = scratchFolder();
beforeAll(() => {
  install(folder, pack(folder));
  symlinkSync(join(ROOT, "node_modules/@types"), join(folder, "node_modules/@types"));
  cpSync(join(import.meta.dirname, "released/5ca9f5a"), join(folder, "released"), {
    recursive: true,
  });
});

/** Formats of which about half are valid: directives by the grammar, with a slip now and then. */
function randomFormats(count) {
  const { below, chance, pick } = createRandom(Number(process.env.SEED ?? 1));
  const keys = [[""], ["1$", "2$", "3$", "02$", "10$"], ["(a)", "(b)", "(a b)", "()", "(%*.)"]];
  const directive = (style) => {
    const star = style === 1 ? `*${pick(keys[1])}` : "*";
    const parts = [
      pick(keys[chance(0.95) ? style : below(3)]),
      pick(["", "", "", "'", " ", "-0", "+#I"]),
      pick(["", "", "", "5", "12", star]),
      pick(["", "", "", ".", ".2", `.${star}`]),
      pick(["", "", "", "", "l", "hh", "L", "z", "w8", "wf16", "w64"]),
      pick("ssssdddfiuoxXbBDOUFeEgGaASCcpn%"),
    ];
    const slips = [..."%$*.()0 wfmy!é😀", "0$", "w7", "w80", "wf", "hw8"];
    if (chance(0.15)) parts.splice(below(7), below(2), pick(slips));
    return `%${parts.join("")}${pick(["", "", " words ", "$", ")", "%%"])}`;
  };
  return Array.from({ length: count }, () => {
    const style = below(3);
    return `Text ${Array.from({ length: below(4) }, () => directive(style)).join("")}`;
  });
}

/** A line for each format, or union of two, that compiles only if both types take the same. */
function comparisons() {
  const literals = randomFormats(1500).map((format) => JSON.stringify(format));
  const unions = literals.slice(0, 300).map((literal, at) => `${literal} | ${literals[at + 1]}`);
  const long = [299, 300, 301].flatMap((count) =>
    ["", "%"].map((end) => `"${"%d".repeat(count)}${end}"`),
  );
  const lines = [...literals, ...unions, ...long].map(
    (type) => `same<Now<${type}>, Then<${type}>>(true);`,
  );
  return `import type { FormatArguments as Now } from "intl-printf";
    import type { FormatArguments as Then } from "./released/argument-types.js";
    type Verdict<List> = List extends { formatProblem: infer Reason } ? Reason : List;
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    declare function same<A, B>(verdict: Same<Verdict<A>, Verdict<B>>): void;
    // @ts-expect-error
    same<Now<"%d">, Then<"%s">>(true);
    // @ts-expect-error
    same<Now<"%">, Then<"%s %1$s">>(true);
    ${lines.join("\n")}`;
}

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

function compile(compiler, source) {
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
}

describe.each(["typescript", "typescript-5"])("under %s", (compiler) => {
  const check = (source) => compile(compiler, source);

  test("good calls compile, and bad ones do not", () => {
    const calls = readFileSync(join(import.meta.dirname, "typed-calls.ts"), "utf8");
    const others = 'import "intl-printf/check";\nimport "intl-printf/columns";\n';
    const source = others + calls + longCalls(() => "") + longCalls((index) => `${index + 1}$`);
    expect(check(source)).toEqual({ output: "", status: 0 });
  });

  test("random formats take the arguments that they took in the release", () => {
    expect(check(comparisons())).toEqual({ output: "", status: 0 });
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

  test("rich takes any ReactNode under %s, and only there", () => {
    const source = `import { rich, useTranslator } from "intl-printf/react";
      import type { ReactNode } from "react";
      declare const node: ReactNode;
      const { t, tn, select, ordinal } = rich(useTranslator());
      t("%s %'s %d", node, undefined, 1);
      t("%2$s %1$d", 1, node);
      t("%(name)s %(count)d", { name: node, count: 1 });
      tn("%s has one", "%s has many", 2, node);
      select("a", { a: null, other: "%s" }, node);
      ordinal(1, { other: "%s is %dth" }, node, 1);
      export const wrapped: typeof tn = (...args) => tn(...args);
      // @ts-expect-error
      t("%s %d", node, undefined);
      // @ts-expect-error
      t("%1$s %1$d", node);
      // @ts-expect-error
      t("%(name)s", {});
      // @ts-expect-error
      t("50%", node);
      // @ts-expect-error
      useTranslator().t("%s", node);`;
    expect(check(source)).toEqual({ output: "", status: 0 });
  });
});

test("td and dateFields take the dates of TypeScript's own Temporal, and nothing else of it", () => {
  const source = `/// <reference lib="esnext.temporal" />
    import { dateFields } from "intl-printf";
    import { createTranslator } from "intl-printf/gettext";
    declare const date:
      Temporal.Instant | Temporal.ZonedDateTime | Temporal.PlainDateTime | Temporal.PlainDate;
    dateFields(date);
    createTranslator().td("%(day)d", date);
    // @ts-expect-error
    dateFields(Temporal.Now.plainTimeISO());
    // @ts-expect-error
    dateFields(Temporal.PlainYearMonth.from("2025-03"));`;
  expect(compile("typescript", source)).toEqual({ output: "", status: 0 });
});

describe("in an editor", () => {
  const NAMES = "t tn tp tnp td select ordinal gettext ngettext pgettext npgettext".split(" ");
  const SOURCE = `import { createTranslator } from "intl-printf/gettext";
    const translator = createTranslator();
    const { ${NAMES} } = translator;
    ${NAMES.map((name) => `translator.${name}; ${name}();`).join("\n")}
    t("50% off"); t("100% sure"); t("50%% off %d");`;

  const path = write("hovered.ts", SOURCE);
  const service = ts.createLanguageService({
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });

  /** What shows over the name that follows the first character of `text`. */
  function hover(text) {
    const info = service.getQuickInfoAtPosition(path, SOURCE.indexOf(text) + 1);
    return ts.displayPartsToString([...info.displayParts, ...info.documentation]);
  }

  test.each(NAMES)("%s shows an example, also when destructured", (name) => {
    expect(hover(`.${name};`)).toContain(`\`\`\`ts\n${name}(`);
    expect(hover(` ${name}();`)).toContain(`\`\`\`ts\n${name}(`);
  });

  test("a directive that looks like prose is pointed out", () => {
    expect(hover(' t("50% off")')).toContain("% o is a directive");
    expect(hover(' t("100% sure")')).toContain("% s is a directive");
    expect(hover(' t("50%% off')).not.toContain("is a directive");
  });
});
