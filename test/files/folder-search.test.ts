import { relative } from "node:path";
import { expect, test } from "vitest";
import { filesUnder } from "../../src/files/folder-search.js";
import { scratchFolder } from "../support/scratch.js";

const { folder, write } = scratchFolder();

test("of the hidden folders, those in which Remix keeps source are searched", () => {
  for (const name of [".client", ".server", ".cache", "node_modules"])
    write(`app/${name}/a.ts`, "");
  expect(filesUnder(folder).map((path) => relative(folder, path))).toEqual([
    "app/.client/a.ts",
    "app/.server/a.ts",
  ]);
});
