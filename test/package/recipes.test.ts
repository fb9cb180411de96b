// The recipes of the manual, taken from its pages and followed with the tarball. The translations
// are model-written.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { parseFragment } from "parse5";
import { beforeAll, describe, expect, test } from "vitest";
import { recipeOf } from "../support/recipes.js";
import { scratchFolder } from "../support/scratch.js";
import { install, shell } from "./installation.js";
import { installForRecipes } from "./recipe-project.js";

const PAGE = "docs/guides/commands-and-libraries.md";
const COMMAND = recipeOf(PAGE, "A command in one file");
const LINT = recipeOf("docs/guides/finding-unmarked-text.md", "Lint for it");

const { folder } = scratchFolder();
const { tarball, projectWith } = installForRecipes(folder, [...COMMAND.packages, ...LINT.packages]);

/** The value of an expression in the project, after the given imports. */
function evaluate(project, imports: string, expression: string) {
  project.write("probe.js", `${imports}\nconsole.log(JSON.stringify(${expression}));`);
  return JSON.parse(project.run("node probe.js"));
}

describe("a command in one file", () => {
  const project = projectWith(COMMAND.files);
  // Above this folder there is no node_modules.
  const alone = join(folder, "copy.mjs");
  beforeAll(() => {
    project.translate({
      de: { "%'d file copied": ["%'d Datei kopiert", "%'d Dateien kopiert"] },
      fr: { "%'d file copied": ["%'d fichier copié", "%'d fichiers copiés"] },
    });
    project.run(...COMMAND.commands);
    cpSync(join(project.folder, "dist/copy.mjs"), alone);
  });

  test.each([
    ["LANG=de_DE.UTF-8", "1.205 Dateien kopiert"],
    ["LANG=de_DE.UTF-8 LC_NUMERIC=en_US.UTF-8", "1.205 Dateien kopiert"],
    ["LANG=de_DE.UTF-8 LANGUAGE=it:fr", "1\u202f205 fichiers copiés"],
    ["LANG=fr_FR.UTF-8 LC_MESSAGES=de_CH.UTF-8", "1'205 Dateien kopiert"],
    ["LANG=de_DE.UTF-8 LC_ALL=C", "1,205 files copied"],
    ["LANG=it_IT.UTF-8", "1,205 files copied"],
  ])("runs alone under %s", (variables, expected) => {
    expect(project.run(`cd "${folder}" && ${variables} node copy.mjs`)).toBe(`${expected}\n`);
  });

  test("its generated modules add nothing to the template", () => {
    const { status, stderr } = project.attempt(
      "intl-printf extract src -o po/messages.pot --check",
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});

test("a published library and an app each keep their own translation of one message", () => {
  const { files } = recipeOf(PAGE, "A library with its own catalogs");
  const dependencies = { "intl-printf": `file:${tarball}` };
  const manifest = JSON.stringify({ ...JSON.parse(files["package.json"]), dependencies });
  const library = projectWith({ ...files, "package.json": manifest });
  library.translate({
    de: { "Add %'d character.": ["Ein Zeichen fehlt.", "%'d Zeichen fehlen."] },
  });
  library.run("npm pack");

  const app = projectWith({
    "src/main.js": `import { createPasswordCheck } from "password-rules";
      import { createLocalizer } from "./translations/index.js";
      const { tn, localeName } = await createLocalizer().translator(process.argv[2]);
      console.log(tn("Add %'d character.", "Add %'d characters.", 3));
      console.log((await createPasswordCheck(localeName))("too short"));`,
  });
  install(app.folder, tarball, join(library.folder, "password-rules-1.0.0.tgz"));
  app.translate({
    de: { "Add %'d character.": ["%'d Figur hinzufügen.", "%'d Figuren hinzufügen."] },
    fr: { "Add %'d character.": ["Ajoutez %'d personnage.", "Ajoutez %'d personnages."] },
  });
  app.run("intl-printf bundle po/messages.pot -o src/translations");
  const output = (language) => shell(app.folder, "node", "src/main.js", language);
  expect(output("de-AT")).toBe("3 Figuren hinzufügen.\n3 Zeichen fehlen.\n");
  expect(output("fr")).toBe("Ajoutez 3 personnages.\nAdd 3 characters.\n");
});

describe("an HTML mail", () => {
  const DATE = "date fields|%(month)s %(day)d, %(hour12)d %(dayPeriod)s";
  const NAME = `<b>Ada</b> & "Co"`;
  const ORDER = {
    url: `https://shop.example/order?id=7&copy=1&note="a"<b>`,
    arrival: Date.UTC(2022, 6, 3, 21, 0),
  };
  const project = projectWith(recipeOf("docs/guides/server.md", "Send an HTML mail").files);
  beforeAll(() =>
    project.translate({
      de: {
        [DATE]: "%(day)d. %(month)s um %(hour)d Uhr",
        "Your order is on its way": "Verpackt & unterwegs",
        "Hello %s,": "Hallo %s,",
        "<link>Your order</link> arrives on %s.": "Am %s kommt <link>deine Bestellung</link>.",
      },
      he: {
        [DATE]: "%(day)d ב%(month)s, %(hour)d:00",
        "Your order is on its way": "ההזמנה בדרך",
        "Hello %s,": "שלום %s,",
        "<link>Your order</link> arrives on %s.": "<link>ההזמנה</link> תגיע ב־%s.",
      },
    }),
  );

  const elementsIn = (node) =>
    node.childNodes.flatMap((child) => (child.tagName ? [child, ...elementsIn(child)] : []));
  const textOf = (node) => node.value ?? node.childNodes.map(textOf).join("");
  const attributesOf = ({ attrs }) => Object.fromEntries(attrs.map((it) => [it.name, it.value]));

  test.each([
    {
      user: { language: "de", timeZone: "Europe/Berlin" },
      dir: "ltr",
      subject: "Verpackt & unterwegs",
      lines: [`Hallo ${NAME},`, "Am 3. Juli um 23 Uhr kommt deine Bestellung."],
    },
    {
      user: { language: "he", timeZone: "Asia/Tokyo" },
      dir: "rtl",
      subject: "ההזמנה בדרך",
      lines: [`שלום \u2068${NAME}\u2069,`, "ההזמנה תגיע ב־\u20684 ב\u2068יולי\u2069, 6:00\u2069."],
    },
  ])("is for its reader, with name and address intact: $user", ({ user, dir, subject, lines }) => {
    const call = `deliveryMail(...${JSON.stringify([{ ...user, name: NAME }, ORDER])})`;
    const mail = evaluate(project, 'import { deliveryMail } from "./src/mail.js";', call);
    const elements = elementsIn(parseFragment(mail.html));
    expect(mail.subject).toBe(subject);
    expect(elements.filter(({ tagName }) => tagName === "p").map(textOf)).toEqual(lines);
    expect(elements.map((element) => [element.tagName, attributesOf(element)])).toEqual([
      ["div", { lang: user.language, dir }],
      ["p", {}],
      ["p", {}],
      ["a", { href: ORDER.url }],
    ]);
  });
});

describe("unmarked text", () => {
  const jsx = (markup) => `export const Page = ({ t }) => (\n<>${markup}</>\n);\n`;
  const vue = (markup) => `<template>\n${markup}\n</template>\n`;
  const UNMARKED = {
    "src/text.jsx": jsx('<h1>{t("Cart")}</h1><p>Your cart is empty.</p>'),
    "src/hebrew.jsx": jsx("<p>העגלה ריקה.</p>"),
    "src/literal.jsx": jsx('<p>{"Your cart is empty."}</p>'),
    "src/attribute.jsx": jsx('<img src="cart.png" alt="Your cart is empty." />'),
    "src/text.vue": vue('<h1>{{ $t("Cart") }}</h1><p>Your cart is empty.</p>'),
    "src/attribute.vue": vue('<img src="cart.png" alt="Your cart is empty.">'),
  };
  const MARKED = {
    "src/marked.jsx": jsx('<p className="a" title={t("Cart")}>{t("It is empty.")}{" "}(*)</p>'),
    "src/marked.vue": vue(`<p class="a" :title="$t('Cart')">{{ $t("It is empty.") }} (*)</p>`),
  };

  test("each unmarked sentence is reported once, at its line", () => {
    const project = projectWith({ ...LINT.files, ...UNMARKED });
    const { status, stdout } = project.attempt(`${LINT.commands[0]} --format json`);
    const reports = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(({ line, ruleId }) => `${filePath.split("/").at(-1)}:${line} ${ruleId}`),
    );
    expect(status).toBe(1);
    expect(reports.sort()).toEqual([
      "attribute.jsx:2 no-restricted-syntax",
      "attribute.vue:2 vue/no-bare-strings-in-template",
      "hebrew.jsx:2 no-restricted-syntax",
      "literal.jsx:2 no-restricted-syntax",
      "text.jsx:2 no-restricted-syntax",
      "text.vue:2 vue/no-bare-strings-in-template",
    ]);
  });

  test("marked text and punctuation pass", () => {
    expect(projectWith({ ...LINT.files, ...MARKED }).run(...LINT.commands)).toBe("");
  });
});

describe("the three checks in CI", () => {
  const { commands } = recipeOf("docs/guides/checking-in-ci.md", "Add three checks");
  const EXTRACT = "intl-printf extract src -o po/messages.pot";
  const MERGE = "intl-printf merge po/messages.pot po";
  const ADD_MESSAGE = `echo 't("Save");' >> src/main.js`;
  const complete = projectWith({ "src/main.js": 't("Open %s", name);\n' });
  beforeAll(() => {
    complete.translate({ de: { "Open %s": "%s öffnen" } });
    complete.run(MERGE);
  });

  test.each([
    ["a complete project", [], [0, 0, 0]],
    ["a template behind its source", [ADD_MESSAGE], [1, 0, 0]],
    ["a catalog behind its template", [ADD_MESSAGE, EXTRACT], [0, 1, 1]],
    ["a missing translation", [ADD_MESSAGE, EXTRACT, MERGE], [0, 0, 1]],
    ["a wrong translation", ["sed -i 's/%s öffnen/%d öffnen/' po/de.po"], [0, 0, 1]],
  ])("on %s", (_, changes, statuses) => {
    const project = projectWith({});
    cpSync(complete.folder, project.folder, { recursive: true });
    project.run(...changes);
    expect(commands.map((command) => project.attempt(command).status)).toEqual(statuses);
  });
});
