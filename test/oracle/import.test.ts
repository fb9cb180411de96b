// Real apps' catalogs, from their packages, are imported, and each message that was taken must read as
// its own library prints it. Only a package's files are fetched, and none of its code is run.

import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setupI18n } from "@lingui/core";
import { compileMessage } from "@lingui/message-utils/compileMessage";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { beforeAll, expect, test } from "vitest";
import { entryFromKey, keyOf } from "../../src/catalog/catalog.js";
import { originOf } from "../../src/exchange/offers.js";
import { createTranslator, parseCatalog } from "../../src/gettext.js";
import { shell } from "../package/installation.js";
import { fromI18next, fromIcu, nameTags, toCall } from "../support/moving.js";
import { createProject } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";
import { run } from "./programs.js";

const scratch = scratchFolder();
/** CONTEXTS=none measures what a move costs if keys with the same text become one message. */
const WITH_CONTEXTS = process.env.CONTEXTS !== "none";

/** They reach every form of every language here. From 1,000 on, `{n}` and `#` differ in grouping. */
const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 14, 19, 20, 21, 22, 25, 100, 101, 102, 111];

function unpack(specifier, path) {
  const folder = join(scratch.folder, specifier.replace(/\W/g, "-"));
  mkdirSync(folder);
  const options = ["--silent", "--ignore-scripts", "--prefer-offline"];
  const tarball = shell(folder, "npm", "pack", ...options, specifier).trim();
  shell(folder, "tar", "xzf", tarball, `package/${path}`);
  return join(folder, "package", path);
}

/** The last that wrote version 3 of the JSON. */
let oldI18next: typeof i18next;
beforeAll(() => {
  oldI18next = createRequire(import.meta.url)(unpack("i18next@20.6.1", "dist/umd/i18next.js"));
});

const flatten = (value, key?) =>
  typeof value === "object"
    ? Object.entries(value ?? {}).flatMap(([name, inner]) =>
        flatten(inner, key ? `${key}.${name}` : name),
      )
    : [[key, value]];
const textsOfJson = (bytes) =>
  Object.fromEntries(flatten(JSON.parse(bytes)).filter(([key]) => key !== "$schema"));

const I18NEXT = {
  extension: "json",
  read: textsOfJson,
  keysOf: (texts) => [
    ...new Set(
      Object.keys(texts).map((key) => {
        const base = key.replace(/_(zero|one|two|few|many|other)$/, "");
        return `${base}_other` in texts ? base : key;
      }),
    ),
  ],
  toMessage: fromI18next,
  printer(lng, translation) {
    const [current, old] = [i18next, oldI18next].map((library) => {
      const instance = library.createInstance();
      const lookup = { keySeparator: false, nsSeparator: false, fallbackLng: false };
      const interpolation = { escapeValue: false };
      instance.init({ ...lookup, interpolation, lng, resources: { [lng]: { translation } } });
      return instance;
    });
    return (key, values) =>
      (`${key}_plural` in translation ? old : current).t(key, {
        count: values.count,
        replace: values,
      });
  },
};

const FORMATJS = {
  extension: "json",
  read: textsOfJson,
  keysOf: Object.keys,
  toMessage: (key, texts) => fromIcu(texts[key]),
  printer: (language, texts) => (key, values) =>
    new IntlMessageFormat(texts[key], `${language}-u-nu-latn`, {}, { ignoreTag: true }).format(
      // Some translations have a plural where their source has none.
      { count: 1, ...values },
    ),
};

/** Lingui has a msgid twice where it is one message's id and another's text. */
const REPEAT = " (again)";
const sourceOf = (key) => entryFromKey(key.replace(REPEAT, ""), []);

const LINGUI = {
  extension: "po",
  read(bytes) {
    const texts = {};
    for (const entry of parseCatalog(bytes).entries) {
      texts[keyOf(entry) in texts ? keyOf(entry) + REPEAT : keyOf(entry)] = entry.translations[0];
    }
    return texts;
  },
  keysOf: Object.keys,
  toMessage: (key, texts) => fromIcu(texts[key] || sourceOf(key).id),
  printer(locale, texts) {
    const messages = Object.fromEntries(Object.entries(texts).filter(([, text]) => text));
    const i18n = setupI18n({
      locale,
      locales: `${locale}-u-nu-latn`,
      messages: { [locale]: messages },
    });
    i18n.setMessagesCompiler(compileMessage);
    return (key, values) => i18n._(key, values);
  },
};

/** As these apps spell some languages. */
const TAGS = { kr: "ko" };
const tagOf = (name) =>
  TAGS[name] ??
  name.replace(/^([a-z]{2})([A-Z].)$/, (_, a, b) => `${a}-${b.toUpperCase()}`).replace("_", "-");

/** A text that several keys have gets its key as a context, as the guide advises. */
function callsFor(library, texts) {
  const messages = library.keysOf(texts).flatMap((key) => {
    const message =
      texts[key] === "" && library !== LINGUI ? undefined : library.toMessage(key, texts);
    return message
      ? [
          {
            key,
            message,
            shapes: toCall(message).ids.map((id) => id.replace(/%(\d\$)?'?[sd]|tag\d+/g, "")),
          },
        ]
      : [];
  });
  const uses = new Map();
  for (const shape of messages.flatMap(({ shapes }) => shapes))
    uses.set(shape, (uses.get(shape) ?? 0) + 1);
  const isShared = (shape) => WITH_CONTEXTS && uses.get(shape) > 1;
  return messages.map(({ key, message, shapes }) => ({
    key,
    ...toCall(
      message,
      sourceOf(key).context ?? (shapes.some(isShared) ? sourceOf(key).id : undefined),
    ),
  }));
}

function readReport(stdout, languages) {
  const named = stdout.matchAll(
    /^(partly taken|fuzzy|kept|left out) \((.+?)\): ("(?:[^"\\]|\\.)*"(?: in ".*?")?): (.*)$/gm,
  );
  const shortfalls = [...named].flatMap(([, fate, list, name, reason]) =>
    (list === "all" ? languages : list.split(", ")).map((language) => ({
      fate,
      name,
      reason,
      language: tagOf(language),
    })),
  );
  const taken = [...stdout.matchAll(/^po\/.*: (\d+) taken/gm)].reduce(
    (sum, [, count]) => sum + Number(count),
    0,
  );
  return { taken, shortfalls };
}

function describe(specifier, languages, taken, shortfalls) {
  const kinds = new Map();
  for (const { fate, reason } of shortfalls) {
    const kind = `${fate}: ${reason.replace(/:.*|\. .*/, "").replace(/\{.*?\}|<.*?>|".*?"|\(%.*?\)|\d+/g, "…")}`;
    kinds.set(kind, (kinds.get(kind) ?? 0) + 1);
  }
  const rows = [...kinds].sort((a, b) => b[1] - a[1]).map(([kind, count]) => `  ${count} ${kind}`);
  return [
    `${specifier}: ${languages} languages, ${taken} of ${taken + shortfalls.length} taken`,
    ...rows,
  ].join("\n");
}

test.each([
  ["@medusajs/dashboard@2.21.2", "src/i18n/translations", I18NEXT, 0.99],
  ["mirador@4.0.0", "src/locales", I18NEXT, 0.985],
  ["@vendure/admin-ui@3.7.3", "static/i18n-messages", FORMATJS, 0.98],
  ["@vendure/dashboard@3.7.3", "src/i18n/locales", LINGUI, 0.99],
])("what is taken from %s reads as its library prints it", (specifier, path, library, least) => {
  const folder = unpack(specifier, path);
  const { extension } = library;
  const files = new Map(
    readdirSync(folder).flatMap((entry) => {
      const name = entry.replace(`.${extension}`, "");
      const file = join(folder, entry, name === entry ? "translation.json" : "");
      return /^[a-z]{2}/.test(name) && existsSync(file) ? [[tagOf(name), readFileSync(file)]] : [];
    }),
  );
  const calls = callsFor(library, library.read(files.get("en")));
  const project = createProject(scratch.folder, {
    "app.js": calls.map(({ code }) => code).join("\n"),
  });
  for (const [tag, bytes] of files) project.write(`old/${tag}.${extension}`, bytes);
  expect(project.run("extract", "app.js", "-o", "po/app.pot").status).toBe(0);
  const paths = [...files.keys()].map((tag) => `old/${tag}.${extension}`);
  const result = project.run("import", "po/app.pot", ...paths, "--source", `old/en.${extension}`);
  expect(result.status, result.stderr).toBe(0);

  const languages = [...files.keys()].filter((tag) => tag !== "en");
  const { taken, shortfalls } = readReport(result.stdout, languages);
  // What has a call is in the template, so it is compared even if it is said not to be.
  const excused = shortfalls.filter(({ reason }) => !reason.startsWith("no such source"));
  const named = new Set(excused.map(({ language, name }) => `${language} ${name}`));
  const wrong = [];
  let compared = 0;
  for (const language of languages) {
    const po = readdirSync(join(project.folder, "po")).find(
      (name) => tagOf(name.slice(0, -3)) === language,
    );
    run("msgfmt", ["-c", "-o", "/dev/null", join(project.folder, "po", po)]);
    const catalogs = [parseCatalog(project.read(`po/${po}`))];
    const ours = createTranslator({ catalogs, locale: "en", isolate: false });
    const texts = library.read(files.get(language));
    const theirs = library.printer(language, texts);
    for (const { key, isCounted, values, make } of calls) {
      const isTranslated = ["", "_one", "_other"].some((suffix) => texts[key + suffix]);
      if (!isTranslated || named.has(`${language} ${originOf(sourceOf(key)).name}`)) continue;
      compared++;
      for (const n of isCounted ? COUNTS : [1]) {
        const [actual, expected] = [make(ours, n), nameTags(theirs(key, values(n)))];
        if (actual !== expected) wrong.push({ language, key, n, actual, expected });
      }
    }
  }
  console.log(describe(specifier, languages.length, taken, shortfalls));
  expect(languages.length).toBeGreaterThanOrEqual(10);
  expect(wrong.slice(0, 12)).toEqual([]);
  expect(compared).toBe(taken);
  if (WITH_CONTEXTS) expect(taken / (taken + shortfalls.length)).toBeGreaterThan(least);
  expect(project.run("check", "po").status).toBe(0);
});

test("version 3's numbered forms are those of the last i18next that wrote them", () => {
  const languages = "ar be bs cs cy de fr ga gd he hr ja kw lt lv mt pl ro ru sk sl sr uk zh".split(
    " ",
  );
  const project = createProject(scratch.folder, {
    "app.js": 'tn("%d file", "%d files", n)',
    "old/en.json": '{ "file": "{{count}} file", "file_plural": "{{count}} files" }',
  });
  const printers = languages.map((lng) => {
    const instance = oldI18next.createInstance();
    instance.init({ lng, resources: {}, initImmediate: false });
    const keys = instance.services.pluralResolver.getPluralFormsOfKey(lng, "file");
    const texts = Object.fromEntries(keys.map((key, form) => [key, `{{count}} #${form}`]));
    instance.addResources(lng, "translation", texts);
    project.write(`old/${lng}.json`, JSON.stringify(texts));
    return (count) => instance.t("file", { count });
  });
  project.run("extract", "app.js", "-o", "po/app.pot");
  const paths = languages.map((language) => `old/${language}.json`);
  const { stdout } = project.run("import", "po/app.pot", ...paths, "--source", "old/en.json");
  // CLDR has since drawn their forms otherwise.
  const redrawn = ["cy", "ga", "he", "kw", "lv", "mt"];
  expect(
    [...stdout.matchAll(/^po\/(\w+)\.po: 0 taken, 1 fuzzy/gm)].map(([, name]) => name),
  ).toEqual(redrawn);
  languages.forEach((language, index) => {
    if (redrawn.includes(language)) return;
    const catalogs = [parseCatalog(project.read(`po/${language}.po`))];
    const { tn } = createTranslator({ catalogs, locale: "en", isolate: false });
    expect(
      COUNTS.map((n) => tn("%d file", "%d files", n)),
      language,
    ).toEqual(COUNTS.map(printers[index]));
  });
});
