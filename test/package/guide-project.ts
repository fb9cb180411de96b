// Follows a guide as its reader does: it writes the files, fills in the catalogs and runs the commands.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { po } from "gettext-parser";
import { expect, onTestFinished } from "vitest";
import { blocksIn, sectionOf, sessionOf } from "../support/docs.js";
import { ENVIRONMENT } from "./installation.js";

export const GETTING_STARTED = "docs/guides/getting-started.md";

/** It never ends, so a test starts it by itself. */
const DEV_SERVER = "npx vite";

function keyOf(entry: string) {
  const contexts = Object.values(po.parse(entry).translations);
  const [message] = contexts.flatMap(Object.values).filter(({ msgid }) => msgid);
  return JSON.stringify([message?.msgctxt, message?.msgid, message?.msgid_plural]);
}

const translationOf = (entry: string) => entry.slice(entry.search(/^msgstr/m));

/** Edits the translations in place, so that the lines of the file are those that a reader has. */
export function fillIn(project, path: string, translated: string) {
  const entries = project.read(path).trimEnd().split("\n\n");
  for (const entry of translated.trimEnd().split("\n\n")) {
    const index = entries.findIndex((other) => keyOf(other) === keyOf(entry));
    if (index === -1) throw new Error(`${path} has no such entry:\n${entry}`);
    const old = entries[index];
    for (const comment of entry.match(/^#.*/gm) ?? []) expect(old).toContain(comment);
    entries[index] = old.slice(0, -translationOf(old).length) + translationOf(entry);
  }
  project.write(path, `${entries.join("\n\n")}\n`);
}

/** Takes the blocks of a text in order. Each command of an `sh` block must succeed. */
export function follow(project, text: string) {
  for (const { path, language, code } of blocksIn(text)) {
    if (path && language === "po") fillIn(project, path, code);
    else if (path) project.write(path, code);
    else if (language === "sh")
      project.run(...code.split("\n").filter((line) => line && line !== DEV_SERVER));
    else if (language === "console") {
      for (const { command, output } of sessionOf(code))
        expect(project.attempt(`${command} 2>&1`).stdout).toBe(output);
    } else throw new Error(`nothing runs this block:\n${code}`);
  }
}

/** The project of getting started, which other guides start from. */
export function startedProject(projectWith) {
  const project = projectWith({});
  for (const heading of ["2. Write the page", "3. Extract the messages", "4. Translate them"])
    follow(project, sectionOf(GETTING_STARTED, heading));
  return project;
}

/** Runs a server until the test ends, and gives the address that it prints. */
export function start(cwd, ...args) {
  const server = spawn(process.execPath, args, { cwd, env: ENVIRONMENT });
  const closed = once(server, "exit");
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const address = /http:\/\/[\w.]+:\d+(?=\D)/.exec(stripVTControlCharacters(output));
      if (address) resolve(address[0]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    closed.then(() => reject(new Error(output)));
  });
}
