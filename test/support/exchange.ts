import { parseCatalog } from "../../src/catalog/any-format.js";
import { createTranslator } from "../../src/gettext.js";
import { runIn } from "./commands.js";
import { createProject } from "./project.js";

/** A project whose template, po/m.pot, is extracted from `code`. Objects among the files become JSON. */
export async function extractedProject(parent: string, code: string, files = {}) {
  const project = createProject(parent, { "app.js": code });
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    project.write(name, isRaw ? content : JSON.stringify(content, null, 2));
  }
  const run = (line: string) => runIn(project.folder, line);
  await run("extract app.js -o po/m.pot");
  const catalog = (path: string) => parseCatalog(project.read(path));
  return {
    ...project,
    run,
    /** Each entry that has a translation, as `context|msgid`; a fuzzy one starts with `?`. */
    translations: (path: string) =>
      Object.fromEntries(
        catalog(path)
          .entries.filter(({ translations }) => translations.some(Boolean))
          .map(({ context, id, translations, flags }) => [
            context === undefined ? id : `${context}|${id}`,
            (flags.includes("fuzzy") ? "?" : "") + translations.join("|"),
          ]),
      ),
    translator: (path: string) =>
      createTranslator({ catalogs: [catalog(path)], locale: "en", isolate: false }),
  };
}
