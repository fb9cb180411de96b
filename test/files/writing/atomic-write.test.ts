import {
  chmodSync,
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../../../src/files/writing/atomic-write.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder, write } = scratchFolder();
const read = (name) => readFileSync(join(folder, name), "utf8");

test("missing folders are made, and no draft is left", () => {
  writeAtomically(join(folder, "a/b/c.json"), "new");
  expect([read("a/b/c.json"), readdirSync(join(folder, "a/b"))]).toEqual(["new", ["c.json"]]);
});

test.each([0o664, 0o600, 0o666, 0o755])("the mode %i is kept, whatever the umask", (mode) => {
  const path = write(`mode-${mode}`, "old");
  chmodSync(path, mode);
  writeAtomically(path, "new");
  expect([statSync(path).mode & 0o777, readFileSync(path, "utf8")]).toEqual([mode, "new"]);
});

test("a chain of links is kept, though it dangles", () => {
  symlinkSync("second", join(folder, "first"));
  symlinkSync("far/target", join(folder, "second"));
  writeAtomically(join(folder, "first"), "new");
  expect(lstatSync(join(folder, "first")).isSymbolicLink()).toBe(true);
  expect(read("far/target")).toBe("new");
});

test("a loop of links is an error", () => {
  symlinkSync("loop", join(folder, "loop"));
  expect(() => writeAtomically(join(folder, "loop"), "new")).toThrow(/ELOOP/);
});

test("a descriptor that appends to a file keeps what the file held", () => {
  const descriptor = openSync(write("log", "old\n"), "a");
  writeAtomically(`/dev/fd/${descriptor}`, "new\n");
  closeSync(descriptor);
  expect(read("log")).toBe("old\nnew\n");
});

test("the last check runs once the draft is whole, and before it replaces the file", () => {
  const path = write("late/de.po", "old");
  const seen = [];
  writeAtomically(path, "new", () => {
    seen.push(...readdirSync(join(folder, "late")).map((name) => read(`late/${name}`)));
  });
  expect(seen.sort()).toEqual(["new", "old"]);
});
