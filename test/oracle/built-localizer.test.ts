// Holds the built localizer to loadLocalizer, for every message of real catalogs.

import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { readCatalogFile } from "../../src/files/catalog-files.js";
import { planStandard } from "../../src/format/standard-grammar.js";
import { loadLocalizer } from "../../src/node.js";
import { argumentUses } from "../../src/syntax/argument-uses.js";
import { planIfValid } from "../../src/translate/plurals/source-forms.js";
import { build, templateOf } from "../support/built.js";
import { scratchFolder } from "../support/scratch.js";

const { write } = scratchFolder();
const NUMBERS = [0, 1, 2, 5, 11, 21, 22, 101, -3, 1e6, 10n ** 20n + 1n, 0.5, 1.5, 2.25, 21.1];
const gnu = (...args) =>
  execFileSync(args[0], args.slice(1), { maxBuffer: 2 ** 28, stdio: "pipe" });

function templateFrom(path) {
  const { entries } = readCatalogFile(path);
  return templateOf(
    entries.map(({ context, id, plural }) => [
      plural === undefined ? id : [id, plural],
      { context },
    ]),
  );
}

function argumentsFor(text, n) {
  const values = { string: "Ada", character: "x", pointer: 16 };
  const args = [];
  const plan = planIfValid(text, planStandard);
  for (const { argument, kind, role } of plan ? argumentUses(plan) : []) {
    args[argument - 1] = role === "value" ? (values[kind] ?? n) : 3;
  }
  return args;
}

function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error.message;
  }
}

function answers({ tp, tnp, pgettext, npgettext }, { context, id, plural }) {
  if (plural === undefined) {
    return [
      pgettext(context, id),
      ...[7, 1234.5].map((n) => outcome(() => tp(context, id, ...argumentsFor(id, n)))),
    ];
  }
  return NUMBERS.flatMap((n) => [
    npgettext(context, id, plural, n),
    outcome(() => tnp(context, id, plural, n, ...argumentsFor(plural, n))),
    // The source then prints another number than n.
    outcome(() => tnp(context, id, plural, n, ...argumentsFor(plural, 9))),
  ]);
}

test.each(["de", "fr", "pl", "ru", "zh_CN"])("Git's %s gives the same text", async (language) => {
  const catalog = write(
    `${language}/po/${language}.po`,
    gnu("msgunfmt", `/usr/share/locale/${language}/LC_MESSAGES/git.mo`),
  );
  const template = write(`${language}/po/messages.pot`, templateFrom(catalog));
  const onError = () => {};
  const built = build(template);
  const page = await built.createLocalizer({ onError }).translator(language);
  const server = loadLocalizer({ directory: dirname(template), onError }).translator(language);
  const { entries } = readCatalogFile(template);
  const differing = entries.filter(
    (entry) => JSON.stringify(answers(page, entry)) !== JSON.stringify(answers(server, entry)),
  );
  // The one difference is a message with an error, which the build names and leaves out.
  const faulty = built.files[0].catalog.diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ id }) => id);
  console.log(`${language}: ${entries.length} messages, ${differing.length} left out for an error`);
  expect(entries.length).toBeGreaterThan(3000);
  expect(
    entries.filter(({ context, id }) => page.pgettext(context, id) !== id).length,
  ).toBeGreaterThan(3000);
  expect(differing.map(({ id }) => id).filter((id) => !faulty.includes(id))).toEqual([]);
});
