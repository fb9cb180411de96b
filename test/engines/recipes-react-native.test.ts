// The recipe for React Native, taken from its page: through Metro and Hermes's compiler, and then run
// in Node with no more of Intl than Hermes has. The translations are model-written.

import { beforeAll, expect, test } from "vitest";
import { installForRecipes } from "../package/recipe-project.js";
import { recipeOf } from "../support/recipes.js";
import { scratchFolder } from "../support/scratch.js";

const { files, packages, commands } = recipeOf("docs/guides/react-native.md", "Set up");

// React Native's own, but for the module that starts its native side.
const METRO_CONFIG = `const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
module.exports = mergeConfig(getDefaultConfig(__dirname), {
  serializer: { getModulesRunBeforeMainModule: () => [] },
  resolver: { useWatchman: false },
  watchFolders: [require("node:path").dirname(__dirname)],
  fileMapCacheDirectory: __dirname,
  cacheStores: [],
  maxWorkers: 1,
});`;

const APP = `import { rich } from "intl-printf/react";
import { localizer } from "./localizer.js";

localizer.translator(process.argv[2]).then((translator) => {
  const { t, tn, td, ordinal } = translator;
  console.log(tn("%'s hour", "%'s hours", 1234.5));
  console.log(ordinal(22, { one: "%dst", two: "%dnd", few: "%drd", other: "%dth" }));
  console.log(t("%'.2f in all", 1234.5));
  console.log(td("%(month)s %(day)d", new Date(2022, 6, 3)));
  console.log(rich(translator, { b: (text) => "*" + text + "*" }).t("Hello <b>%s</b>", "Ada").join(""));
});`;

const GERMAN = {
  "%'s hour": ["%'s Stunde", "%'s Stunden"],
  "ordinal: other|%dth": "%d.",
  "%'.2f in all": "insgesamt %'.2f",
  "date fields|%(month)s %(day)d": "%(day)d. %(month)s",
  "Hello <b>%s</b>": "Hallo <b>%s</b>",
};

const HERMES_INTL = `const kept = ["Collator", "DateTimeFormat", "NumberFormat", "getCanonicalLocales"];
for (const name of Object.getOwnPropertyNames(Intl)) if (!kept.includes(name)) delete Intl[name];
delete Intl.NumberFormat.prototype.formatToParts;`;

const { projectWith } = installForRecipes(scratchFolder().folder, [
  ...packages,
  ...["metro", "@react-native/metro-config", "@react-native/babel-preset", "@babel/runtime"],
  ...["hermes-compiler", "react"],
]);
const project = projectWith({
  ...files,
  "package.json": "{}",
  "metro.config.js": METRO_CONFIG,
  "hermes-intl.js": HERMES_INTL,
  "src/index.js": APP,
});

beforeAll(() => {
  project.translate({ de: GERMAN });
  project.run(...commands, "metro build src/index.js --platform android --out app.js");
});

test("Hermes's compiler takes the bundle", () => {
  project.run(
    "../node_modules/hermes-compiler/hermesc/linux64-bin/hermesc -emit-binary -out app.hbc app.js",
  );
  expect(project.has("app.hbc")).toBe(true);
});

test.each([
  ["de-DE", ["1.234,5 Stunden", "22.", "insgesamt 1.234,50", "3. Juli", "Hallo *Ada*"]],
  ["en-GB", ["1,234.5 hours", "22nd", "1,234.50 in all", "July 3", "Hello *Ada*"]],
])("with the polyfills, %s gets its text and nothing is reported", (language, lines) => {
  const { stdout, stderr } = project.attempt(`node --require ./hermes-intl.js app.js ${language}`);
  expect({ stdout, stderr }).toEqual({ stdout: `${lines.join("\n")}\n`, stderr: "" });
});
