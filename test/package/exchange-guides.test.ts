// The guides to `todo` and `import`, followed with the tarball. The translations are model-written.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recipeOf } from "../support/recipes.js";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { installForRecipes } from "./recipe-project.js";

const SENDING = "docs/guides/sending-work-to-translators.md";
const MOVING = "docs/guides/moving-from-i18next-or-lingui.md";

const { projectWith } = installForRecipes(scratchFolder().folder, ["vite"]);

const sectionOf = (page, heading) =>
  readFileSync(join(ROOT, page), "utf8")
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));

/** Writes a section's files and runs its commands, whose output must end as the section says. */
function follow(project, page, heading) {
  const { files, commands } = recipeOf(page, heading);
  for (const [name, content] of Object.entries(files)) project.write(name, content);
  const [, expected] = /^```text\n(.*?)^```/ms.exec(sectionOf(page, heading));
  expect(project.run(...commands).slice(-expected.length)).toBe(expected);
}

test("work is sent, comes back with a slip, and is finished in a second round", () => {
  const project = projectWith({});
  for (const heading of ["Send the open work", "Take it back", "Send what is left"]) {
    follow(project, SENDING, heading);
  }
  project.write(
    "todo/de.po",
    project.read("todo/de.po").replace("fuzzy, ", "").replace("zurück, %d", "zurück, %s"),
  );
  const output = project.run(
    "intl-printf import po/messages.pot todo/de.po",
    "intl-printf todo po/messages.pot -o todo",
    "intl-printf check --complete po",
    "node src/shop.js",
  );
  expect(output).toMatch(/nothing to do.*Willkommen zurück, Ada/s);
});

test.each(["From i18next", "From Lingui"])("%s", (heading) => {
  follow(projectWith({}), MOVING, heading);
});

/** Each row's message, and the call that takes its place. */
const rowsOf = (heading) =>
  [...sectionOf(MOVING, heading).matchAll(/\| `([^`]+)` \| `([^`]+)` \|$/gm)].map(
    ([, message, call]) => ({ message, call }),
  );

test.each([
  ["From i18next", (messages) => JSON.parse(`{ ${messages} }`), 7],
  ["From Lingui", (messages) => ({ ...messages }), 6],
  ["What to write for `=0` and `=1`", (messages) => ({ ...messages }), 3],
])("each call of the table in %j gets its translation", (heading, toTexts, count) => {
  const rows = rowsOf(heading);
  const english = toTexts(rows.map(({ message }) => message));
  const german = Object.entries(english).map(([key, text]) => [key, `${text}!`]);
  const project = projectWith({
    "src/app.js": rows.map(({ call }) => `${call};`).join("\n"),
    "en.json": JSON.stringify(english),
    "de.json": JSON.stringify(Object.fromEntries(german)),
  });
  project.run("intl-printf extract src -o po/messages.pot");
  expect(project.run("intl-printf import po/messages.pot de.json --source en.json")).toBe(
    `po/de.po: ${count} taken (created)\n`,
  );
  expect(project.run("intl-printf check --complete po")).toContain("0 errors, 0 warnings");
});

test("under the guide's exclude, another plug-in gets Lingui's files as they are", () => {
  const config = recipeOf(MOVING, "One screen at a time").files["vite.config.js"];
  const project = projectWith({
    ...recipeOf(MOVING, "From Lingui").files,
    "ours.config.js": config,
    "vite.config.js": `import ours from "./ours.config.js";
      const transform = (code, id) => id.endsWith(".po") ? "export default " + JSON.stringify(code) : null;
      export default { plugins: [...ours.plugins, { name: "other", transform }] };`,
    "src/main.js": 'import text from "./locales/de.po"; console.log(text);',
  });
  const output = project.run("vite build --ssr src/main.js --logLevel error", "node dist/main.js");
  expect(output).toBe(`${project.read("src/locales/de.po")}\n`);
});
