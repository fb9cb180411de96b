import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { heedSignals, holdSignals } from "../../../src/files/writing/signals.js";
import { COMMAND } from "../../support/processes.js";
import { createProject } from "../../support/project.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder, write } = scratchFolder();

/** Makes the command send itself a signal at the worst time: while its draft is on the disk. */
const interrupter = (signal) =>
  write(
    `${signal}.cjs`,
    `const fs = require("node:fs");
    const { renameSync } = fs;
    fs.renameSync = (...paths) => {
      process.kill(process.pid, "${signal}");
      renameSync(...paths);
    };
    require("node:module").syncBuiltinESMExports();`,
  );

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s in a write ends it, with no draft left", (name) => {
  const project = createProject(folder, { "de.po": 'msgid "a"\nmsgstr "b"\n' });
  const line = ["--require", interrupter(name), COMMAND, "compile", "de.po", "-o", "out/de.json"];
  const { signal } = spawnSync(process.execPath, line, { cwd: project.folder });
  expect([signal, readdirSync(join(project.folder, "out"))]).toEqual([name, ["de.json"]]);
  expect(JSON.parse(project.read("out/de.json")).locale_data.messages.a).toEqual(["b"]);
});

test("many writes share one listener, which goes once they are over", async () => {
  await heedSignals();
  const before = process.listenerCount("SIGINT");
  for (let count = 0; count < 40; count++) holdSignals();
  expect(process.listenerCount("SIGINT")).toBe(before + 1);
  await heedSignals();
  expect(process.listenerCount("SIGINT")).toBe(before);
});
