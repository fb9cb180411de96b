// A project's po/ as each part of the package sees it. Every catalog translates "from" as its own path.

import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import intlPrintf from "../../src/bundlers/vite.js";
import { loadLocalizer } from "../../src/node.js";
import * as runtime from "../../src/runtime/index.js";
import { evaluate, templateOf } from "./built.js";
import { entry, mo, po } from "./catalogs.js";
import { runIn } from "./commands.js";
import { createProject } from "./project.js";

export const TEMPLATE = templateOf([["from"], ["Save"]]);

/** `language` is for the header. */
export function catalogAt(path: string, language: string, more = [entry("Save", "saved")]) {
  if (path.endsWith(".mo"))
    return mo([
      ["", `Language: ${language}\n`],
      ["Save", "saved"],
      ["from", path],
    ]);
  if (path.endsWith(".json"))
    return JSON.stringify({ "": { lang: language }, from: [path], Save: ["saved"] });
  return po([entry("from", path), ...more], { language, rule: "nplurals=2; plural=n != 1;" });
}

/** `files` are by path within po/. A content of `{ target }` makes a link. */
export function folderWith(parent: string, files) {
  const project = createProject(parent, { "package.json": "{}", "po/messages.pot": TEMPLATE });
  for (const [path, content] of Object.entries(files)) {
    const place = join(project.folder, "po", path);
    mkdirSync(dirname(place), { recursive: true });
    if (content.target) symlinkSync(content.target, place);
    else project.write(`po/${path}`, content);
  }
  const run = (line) => runIn(project.folder, line);
  return {
    ...project,
    run,
    load(domain = undefined) {
      const reports = [];
      const onError = ({ message }) => reports.push(message);
      return {
        localizer: loadLocalizer({ directory: join(project.folder, "po"), domain, onError }),
        reports,
      };
    },
    async bundle(flags = "") {
      const outcome = await run(`bundle po/messages.pot -o out${flags}`);
      const required = (name) =>
        name.startsWith(".") ? evaluate(project.read(join("out", name))) : runtime;
      const index = outcome.status === 0 && evaluate(project.read("out/index.js"), required);
      return { ...outcome, localizer: index?.createLocalizer?.() };
    },
    /** The languages that the plug-in's index imports, and its warnings. It throws as a build would. */
    plugIn(options = {}) {
      const warnings = [];
      const context = { addWatchFile() {}, warn: (text) => warnings.push(text) };
      const { code } = intlPrintf(options).transform.call(
        context,
        "",
        join(project.folder, "po/messages.pot"),
      );
      const queries = [...code.matchAll(/import\("[^?]*\?(.*?)"\)/g)];
      return {
        languages: queries.map(([, query]) => new URLSearchParams(query).get("language")),
        warnings,
      };
    },
  };
}
