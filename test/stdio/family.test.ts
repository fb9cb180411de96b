import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, createWriteStream, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createFormatter, FormatError, setlocale } from "../../src/index.js";
import * as stdio from "../../src/node.js";
import { moduleArguments, runModule } from "../support/processes.js";
import { ROOT, scratchFolder } from "../support/scratch.js";

const { asprintf, createStdio, dprintf, fprintf, snprintf } = stdio;
const { folder } = scratchFolder();

test("printf stays in order with console.log, and counts bytes", () => {
  const { stdout } = runModule(`import { printf, vprintf } from "intl-printf/node";
    console.log(1); console.log(printf("%s\\n", "é")); vprintf("%d\\n", [2]);`);
  expect(stdout).toBe("1\né\n3\n2\n");
});

test.each([
  'printf("%d\\n", line)',
  'fprintf(process.stdout, "%d\\n", line)',
  'printf("%d\\n", line); if (line % 100 === 0) await new Promise(setImmediate)',
])("a loop of %s is quiet once its reader has gone", (statement) => {
  const source = `import { fprintf, printf } from "intl-printf/node";
    for (let line = 1; line <= 50000; line++) { ${statement}; }`;
  const pipeline = ["-c", 'set -o pipefail; "$@" | head -1', "bash", process.execPath];
  const options = { cwd: ROOT, encoding: "utf8" };
  const result = spawnSync("bash", [...pipeline, ...moduleArguments(source)], options);
  expect(result).toMatchObject({ status: 0, stdout: "1\n", stderr: "" });
});

test("fprintf writes to a file, nothing for a bad format, and refuses a closed stream", async () => {
  const path = join(folder, "stream");
  const stream = createWriteStream(path);
  expect(fprintf(stream, "%s|", "日本")).toBe(7);
  expect(() => fprintf(stream, "lost %d", "x")).toThrow(FormatError);
  stdio.vfprintf(stream, "%d", [1]);
  await once(stream.end(), "close");
  expect(readFileSync(path, "utf8")).toBe("日本|1");
  expect(() => fprintf(stream, "late")).toThrow(/closed/);
});

test("dprintf writes to a file, nothing for a bad format, and throws on a closed descriptor", () => {
  const path = join(folder, "descriptor");
  const descriptor = openSync(path, "w");
  expect(dprintf(descriptor, "%s", "é")).toBe(2);
  expect(() => dprintf(descriptor, "lost %")).toThrow(FormatError);
  stdio.vdprintf(descriptor, "%d", [1]);
  closeSync(descriptor);
  expect(readFileSync(path, "utf8")).toBe("é1");
  expect(() => dprintf(descriptor, "late")).toThrow(/EBADF/);
});

test("snprintf writes whole characters and a NUL, and nothing past size", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), fc.nat(30), (text, size) => {
      const buffer = Buffer.alloc(32, 0xff);
      expect(snprintf(buffer, size, "%s", text)).toBe(Buffer.byteLength(text));
      const characters = [...text];
      while (characters.length && Buffer.byteLength(characters.join("")) >= size) characters.pop();
      const expected = Buffer.alloc(32, 0xff);
      if (size) expected.write(`${characters.join("")}\0`);
      expect(buffer).toEqual(expected);
    }),
  );
});

test.each([5, -1, 1.5, Number.NaN])("snprintf refuses the size %d for 4 bytes", (size) => {
  const buffer = new Uint8Array(4);
  expect(() => snprintf(buffer, size, "a")).toThrow(RangeError);
  expect([...buffer]).toEqual([0, 0, 0, 0]);
});

test("snprintf measures without a buffer, and a bad format leaves the buffer alone", () => {
  expect(snprintf(null, 0, "%5s", "é")).toBe(6);
  const buffer = Uint8Array.of(7, 7);
  expect(() => stdio.vsnprintf(buffer, 2, "a%d", [])).toThrow(FormatError);
  expect([...buffer]).toEqual([7, 7]);
});

test("asprintf gives new bytes without a NUL", () => {
  expect(asprintf("%s", "é")).toEqual(Uint8Array.of(0xc3, 0xa9));
  expect(stdio.vasprintf("%d", [1])).toEqual(Uint8Array.of(49));
});

test("the nl_ names are the same functions", () => {
  expect([stdio.nl_printf, stdio.nl_fprintf]).toEqual([stdio.printf, fprintf]);
  expect(stdio.nl_sprintf("%2$s %1$s", "a", "b")).toBe("b a");
});

test("the top level follows setlocale, and createStdio its formatter", () => {
  const swiss = createStdio(createFormatter({ locale: "de-CH" }));
  setlocale("LC_ALL", "de");
  const texts = [asprintf, swiss.asprintf].map((print) => `${Buffer.from(print("%'d", 1234))}`);
  setlocale("LC_ALL", "C");
  expect(texts).toEqual(["1.234", "1'234"]);
});
