// The installed command, run as a process.

import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parseCatalog } from "../../src/gettext.js";
import { entry, mo, po } from "../support/catalogs.js";
import { expectSameAnswers } from "../support/jed.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { ENVIRONMENT, install, pack } from "./installation.js";

const { folder, write } = scratchFolder();
const COMMAND = "node_modules/.bin/intl-printf";
const C = { flags: "c-format" };
const GOOD = po(
  [
    entry(["%d file", "%d files"], ["%d файл", "%d файла", "%d файлов"], C),
    entry("Open", "Открыть", { context: "menu" }),
    entry("__proto__", "прототип"),
    entry("Draft", "черновик", { flags: "fuzzy" }),
    entry("Untranslated", ""),
  ],
  { language: "ru" },
);

function execute(program, args, variables = {}) {
  const env = { ...ENVIRONMENT, LC_ALL: "C", NO_COLOR: "", TERM: "xterm", ...variables };
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  expect(stderr).not.toMatch(/^\s+at /m);
  return { status, stdout, stderr };
}
const command = (...args) => execute(COMMAND, args);
const onTerminal = (line, variables) =>
  execute("script", ["-qec", line, "/dev/null"], variables).stdout;

beforeAll(() => {
  install(folder, pack(folder));
  write("po/good.po", GOOD);
  write("po/faulty.po", po([entry("%d for %s", "日本 %s kostet %d", C)]));
  write("po/deep/binary.mo", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0xff));
  write("po/deep/package.json", "{}");
  write("po/._good.po", Uint8Array.of(0, 5, 22, 7));
  write("empty.po", "");
  write("hostile.po", 'msgid "%d"\nmsgstr "\x1b[2J\x9b%s"\n');
  write("hostile.mo", mo([["%d", "\n::error::%s\x1b"]]));
});

test("--version and every --help answer", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(command("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  for (const name of ["format", "check", "compile", "explain", "locales"]) {
    expect(command("--help").stdout).toContain(name);
    expect(command(name, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: intl-printf ${name}`),
    });
  }
});

test.each([
  [],
  ["frobnicate"],
  ["format"],
  ["format", "--locale"],
  ["format", "--colour", "%d"],
  ["check"],
  ["check", "--format", "xml", "po"],
  ["compile", "po/good.po"],
  ["compile", "po/good.po", "-o", "po/good.po"],
  ["compile", "po", "-o", "empty.po"],
  ["explain", "a", "b"],
])("wrong usage exits with 2, case %#", (...args) => {
  expect(command(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Usage:"),
  });
});

test.each([
  [["format", "--locale", "de", "%2$s %1$'d\\n", "-5000", "--locale"], 0, "--locale -5.000\n"],
  [["format", "%3b|%.1b", "\\t", "\\n\\n"], 0, "  \t|\n"],
  [["format", "%d", "x"], 1, "0"],
  [["format", "--- %s ---", "a"], 0, "--- a ---"],
  [["format", "%f", "0x0p5000"], 0, "0.000000"],
  [["format", "a%"], 1, ""],
  [["format", "--locale=xx", "a"], 1, ""],
  [["explain", "%s"], 0, "%s takes argument 1, text, and prints it.\n"],
  [["explain", "%"], 1, ""],
  [["locales"], 0, expect.stringContaining("\nde-CH\n")],
  [["locales", "de_CH.UTF-8"], 0, expect.stringContaining("1'234'567.89")],
  [["locales", "xx"], 1, ""],
  [
    ["check", "po/good.po"],
    0,
    "5 messages: 3 translated, 1 fuzzy, 1 untranslated; 0 not checked\n1 file checked: 0 errors, 0 warnings\n",
  ],
  [["check", "empty.po"], 1, expect.stringContaining("empty.po: error: ")],
  [["check", "missing.po"], 1, expect.stringContaining("missing.po: error: no such file")],
  [["check", "/dev/zero"], 1, expect.stringContaining("64 MiB")],
])("%j exits with %d", (args, status, stdout) => {
  expect(command(...args)).toMatchObject({ status, stdout });
});

test("check shows the place, a caret and the fix, and goes on past an unreadable file", () => {
  const { status, stdout, stderr } = command("check", "po");
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/^po\/deep\/binary\.mo:1:1: error: the text is not valid utf-8/);
  expect(
    stdout,
  ).toContain(`po/faulty.po:9:12: error: argument 1 is a whole number (%d) in the source, but text (%s) here. To change the order, number the arguments.
  msgstr "日本 %s kostet %d"
               ^^
  Write instead: "日本 %2$s kostet %1$d"
`);
  expect(stdout).toMatch(/\n3 files checked: 3 errors, 0 warnings\n$/);
});

test("check speaks JSON and GitHub", () => {
  expect(JSON.parse(command("check", "--format", "json", "po/faulty.po").stdout)[0]).toMatchObject({
    file: "po/faulty.po",
    line: 9,
    code: "changed-type",
    suggestion: "日本 %2$s kostet %1$d",
  });
  expect(command("check", "--format=github", "po/faulty.po").stdout).toMatch(
    /^::error file=po\/faulty\.po,line=9,col=12,title=changed-type::argument 1 .*\(%25d\)/,
  );
});

test.each(["text", "json", "github"])("catalog text is escaped in the %s format", (format) => {
  const { stdout } = command("check", "--format", format, "hostile.po", "hostile.mo");
  expect(stdout).toContain("\\u001b");
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|^::error::/mu);
});

test("a terminal gets progress and colour, and under NO_COLOR only progress", () => {
  const line = `${COMMAND} check po`;
  expect(onTerminal(line)).toContain("\x1b[31merror:");
  expect(onTerminal(line, { NO_COLOR: "1" })).toContain("Checking 2 of 3");
  expect(onTerminal(line, { NO_COLOR: "1" })).not.toContain("\x1b[31m");
});

test("a long build shows its progress, on a terminal alone", () => {
  write("long/m.pot", po([entry("Open", "")]));
  write("long/de.po", po([entry("Open", "Öffnen")], { language: "de" }));
  write("long/ru.po", po([entry("Open", "Открыть")], { language: "ru" }));
  const withClock = (step) => {
    write(`clock${step}.cjs`, `let now = 0; performance.now = () => (now += ${step});`);
    return { NODE_OPTIONS: `--require ./clock${step}.cjs` };
  };
  const line = `${COMMAND} bundle long/m.pot -o built`;
  expect(onTerminal(line, withClock(60_000))).toContain("Building long/m.pot: 2 of 2\r\x1b[K");
  expect(onTerminal(line, withClock(0))).not.toContain("Building");
  expect(execute("bash", ["-c", line], withClock(60_000))).toMatchObject({ status: 0, stderr: "" });
});

test("a closed pipe is no error", () => {
  const line = `set -o pipefail; ${COMMAND} format '%99999s' 1 2 3 4 5 | head -c 1`;
  expect(execute("bash", ["-c", line])).toEqual({ status: 0, stdout: " ", stderr: "" });
});

test("compile writes JSON that answers as its source does", () => {
  expect(command("compile", "po/good.po", "-o", "ru.json")).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expectSameAnswers(parseCatalog(GOOD), readFileSync(join(folder, "ru.json"), "utf8"));
  expect(command("check", "ru.json").stdout).toContain("0 errors, 0 warnings");
});

test.each(["po/faulty.po", "po/deep/binary.mo", "missing.po"])(
  "compiling %s leaves the old output",
  (input) => {
    const output = write("out/kept.json", "{}");
    expect(command("compile", input, "-o", output)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("not written"),
    });
    expect([readFileSync(output, "utf8"), readdirSync(join(folder, "out"))]).toEqual([
      "{}",
      ["kept.json"],
    ]);
  },
);

test("compile says why it cannot write", () => {
  expect(command("compile", "po/good.po", "-o", "empty.po/ru.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("empty.po/ru.json: not a directory"),
  });
});

const read = (name) => readFileSync(join(folder, name), "utf8");
const idsIn = (name) => parseCatalog(read(name)).entries.map(({ id }) => id);
const MIXED = po([entry("%d", "%s", C), entry("Save", "Sichern")]);

test("compile takes a folder, prefers PO to MO, and makes missing folders", () => {
  write("tree/ru.po", GOOD);
  write("tree/ru.mo", mo([["old", "старый"]]));
  write("tree/de/LC_MESSAGES/app.mo", mo([["Save", "Sichern"]]));
  expect(command("compile", "tree", "-o", "new/json").status).toBe(0);
  expect(idsIn("new/json/ru.json")).toEqual(["%d file", "Open", "__proto__"]);
  expect(idsIn("new/json/de/LC_MESSAGES/app.json")).toEqual(["Save"]);
});

test("an error in a folder stops all writing, unless errors are skipped", () => {
  write("mixed/de.po", MIXED);
  write("mixed/ru.po", GOOD);
  expect(command("compile", "mixed", "-o", "pruned").status).toBe(1);
  expect(existsSync(join(folder, "pruned"))).toBe(false);
  expect(command("compile", "--skip-errors", "mixed", "-o", "pruned")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 faulty message left out of pruned/de.json"),
  });
  expect([idsIn("pruned/de.json"), idsIn("pruned/ru.json").length]).toEqual([["Save"], 3]);
});

test("--skip-errors does not skip a file that cannot be read", () => {
  expect(command("compile", "--skip-errors", "po", "-o", "partial").status).toBe(1);
  expect(readdirSync(join(folder, "partial")).sort()).toEqual(["faulty.json", "good.json"]);
});

test("compile appends to a log behind /dev/stdout", () => {
  write("log", "earlier\n");
  execute("bash", ["-c", `${COMMAND} compile po/good.po -o /dev/stdout >> log`]);
  expect(read("log")).toMatch(/^earlier\n\{"domain"/);
});

test("compile keeps a file's mode, and a link that dangles", () => {
  chmodSync(write("shared.json", "{}"), 0o664);
  symlinkSync("target.json", join(folder, "link.json"));
  for (const output of ["shared.json", "link.json"]) command("compile", "po/good.po", "-o", output);
  expect(statSync(join(folder, "shared.json")).mode & 0o777).toBe(0o664);
  expect(readlinkSync(join(folder, "link.json"))).toBe("target.json");
  expect(read("target.json")).toBe(read("shared.json"));
});

test.each(["stale", "stale/de.po", "stale/de.mo"])(
  "check %s reports a stale MO file once",
  (path) => {
    write("stale/de.po", entry("Save", "Sichern"));
    const codes = (translation) => {
      write("stale/de.mo", mo([["Save", translation]]));
      return JSON.parse(command("check", "--format=json", path).stdout).map(({ code }) => code);
    };
    expect([codes("Sichern"), codes("Retten")]).toEqual([[], ["stale-mo"]]);
  },
);

test("a file with no header gets the plural rule of the language in its path", () => {
  write("bare/ja.po", entry(["%d file", "%d files"], ["%d 個"]));
  expect(command("check", "bare").stdout).toContain('"Plural-Forms: nplurals=1; plural=0;\\n"');
});
