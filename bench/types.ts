// What the argument types cost the compiler: 2,000 calls of `t`, beside the same calls untyped.
// Usage: npm run bench:types [-- FOLDER], where FOLDER is another built checkout to measure.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "..");
const COMPILERS = ["typescript-5", "typescript"];
const CALLS = 2000;
/** The least time of these counts, as other work on the machine only ever adds to it. */
const ROUNDS = 3;

/** The serial number stands at both ends, so that no two calls share a format or a tail of one. */
const SHAPES: ((serial: number) => string)[] = [
  (serial) => `t("Message ${serial} has plain text and no more (${serial})");`,
  (serial) => `t("Message ${serial} greets %s by name (${serial})", "Ada");`,
  (serial) => `t("Message ${serial}: %s bought %'d items for %.2f (${serial})", "Ada", 3, 1.5);`,
  (serial) =>
    `t("Message ${serial}: %(user)s has %(count)d files (${serial})", { user: "Ada", count: 3 });`,
];

function sourceOf(isTyped: boolean): string {
  const rounds = Array.from({ length: CALLS / SHAPES.length }, (_, serial) => serial);
  return [
    'import { createTranslator } from "intl-printf/gettext";',
    isTyped
      ? "const { t } = createTranslator();"
      : "const t: (id: string, ...args: unknown[]) => string = createTranslator().gettext;",
    ...rounds.flatMap((serial) => SHAPES.map((shape) => shape(serial))),
  ].join("\n");
}

function compile(compiler: string, folder: string): { instantiations: number; seconds: number } {
  const tsc = join(ROOT, "node_modules", compiler, "bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "--extendedDiagnostics"], {
    cwd: folder,
    encoding: "utf8",
  });
  const figure = (name: string): number => {
    const [, value] = RegExp(`^${name}: +([\\d.]+)`, "m").exec(stdout) ?? [];
    if (status !== 0 || !value) throw new Error(`${compiler} gave no "${name}":\n${stdout}`);
    return Number(value);
  };
  return { instantiations: figure("Instantiations"), seconds: figure("Total time") };
}

function measure(compiler: string, folder: string, isTyped: boolean) {
  writeFileSync(join(folder, "calls.ts"), sourceOf(isTyped));
  const rounds = Array.from({ length: ROUNDS }, () => compile(compiler, folder));
  const seconds = Math.min(...rounds.map((round) => round.seconds));
  return { instantiations: rounds[0]?.instantiations, seconds };
}

function createProject(library: string): string {
  const folder = mkdtempSync(join(tmpdir(), "intl-printf-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(library, join(folder, "node_modules/intl-printf"));
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    noEmit: true,
    skipLibCheck: true,
  };
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions, files: ["calls.ts"] }),
  );
  return folder;
}

function versionOf(compiler: string): string {
  const tsc = join(ROOT, "node_modules", compiler, "bin/tsc");
  return spawnSync(process.execPath, [tsc, "--version"], { encoding: "utf8" }).stdout.trim();
}

const folder = createProject(resolve(process.argv[2] ?? ROOT));
try {
  const rows = COMPILERS.map((compiler) => {
    const typed = measure(compiler, folder, true);
    const untyped = measure(compiler, folder, false);
    const row = {
      instantiations: typed.instantiations,
      "untyped instantiations": untyped.instantiations,
      seconds: typed.seconds,
      "untyped seconds": untyped.seconds,
      ratio: Number((typed.seconds / untyped.seconds).toFixed(1)),
    };
    return [versionOf(compiler), row];
  });
  console.table(Object.fromEntries(rows));
} finally {
  rmSync(folder, { recursive: true });
}
