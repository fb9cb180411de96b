import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPoDocument } from "../../../src/catalog/po/document.js";
import { withTranslations } from "../../../src/catalog/po/entry.js";
import { writePo } from "../../../src/catalog/po/writer.js";
import { runIn } from "../../support/commands.js";
import { poFile } from "../../support/po-files.js";
import { createProject } from "../../support/project.js";
import { createRandom } from "../../support/random.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();
const SEED = Number(process.env.SEED ?? 1);
const HISTORIES = 20;
const STEPS = 40;

const DOMAINS = ["shop", "admin"];
const LANGUAGES = ["de", "fr"];
const SHARED = ["OK", "Cancel"];
const WORDS = {
  shop: ["Cart", "Pay now", "Your order", "Shipping address", "Voucher", "Track a parcel"],
  admin: ["Users", "Ban", "Audit log", "Reset the password", "Quota", "Export everything"],
};

/** Where the template and the catalog of a domain are. */
const LAYOUTS = {
  "L/domain": [(d) => `po/${d}.pot`, (d, l) => `po/${l}/${d}.po`],
  "domain-L": [(d) => `po/${d}.pot`, (d, l) => `po/${d}-${l}.po`],
  "domain/L": [(d) => `po/${d}.pot`, (d, l) => `po/${d}/${l}.po`],
  packages: [(d) => `po/${d}/messages.pot`, (d, l) => `po/${d}/${l}.po`],
  "packages with domains": [(d) => `po/${d}/m.pot`, (d, l) => `po/${d}/${l}/LC_MESSAGES/m.po`],
  "flat and named": [(d) => `po/${d}.pot`, (d, l) => `po/${d === "shop" ? "" : "admin-"}${l}.po`],
};

const sourceOf = (ids) => ids.map((id) => `t("${id}");`).join("\n");
const messagesIn = (path) => readPoDocument(readFileSync(path)).entries.filter(({ id }) => id);
const workOf = ({ translations, comments }) => [...translations, ...comments].filter(Boolean);

function commandLine({ pick, chance }, folder, templateOf) {
  const files = readdirSync(join(folder, "po"), { recursive: true }).map((name) => `po/${name}`);
  const glob = (pattern) => files.filter((name) => pattern.test(name)).join(" ");
  const any = () =>
    pick([pick(files), pick(files), "po", glob(/\.po$/), glob(/\.pot$/), glob(/de.*\.po$/)]);
  const domain = pick(DOMAINS);
  const template = templateOf(domain);
  const options = `${chance(0.4) ? " --prune" : ""}${chance(0.2) ? ` --add ${pick(["de", "it"])}` : ""}`;
  return pick([
    `extract ${domain} -o ${template}`,
    `extract ${domain} -o ${template}`,
    `extract empty -o ${template}`,
    `extract ${domain} -o ${any()}`,
    `merge ${template} po${options}`,
    `merge ${template} po${options}`,
    `merge ${template} ${any()}${options}`,
    `merge ${any()} ${any()}${options}`,
    `compile ${any()} -o ${any()}`,
    `compile -o ${glob(/de.*\.po$/)}`,
    "compile po -o out",
  ]);
}

/** The translator gives each empty entry a translation and a comment that no other has. */
function translate(path, mark) {
  const document = readPoDocument(readFileSync(path));
  const entries = document.entries.map((entry, index) => {
    if (entry.translations[0] !== "") return entry;
    return { ...withTranslations(entry, [`${mark}.${index}`]), comments: [`# ${mark}.${index}`] };
  });
  return writePo({ ...document, entries });
}

async function runHistory(seed, [templateOf, catalogOf]) {
  const random = createRandom(seed);
  const { folder, write } = createProject(scratch.folder, { "empty/a.js": "" });
  const catalogs = DOMAINS.flatMap((domain) => {
    const ids = [...SHARED, ...WORDS[domain]];
    write(`${domain}/a.js`, sourceOf(ids));
    write(templateOf(domain), poFile(ids));
    return LANGUAGES.map((language) => {
      const name = catalogOf(domain, language);
      write(name, poFile(ids));
      return { name, path: join(folder, name), template: join(folder, templateOf(domain)) };
    });
  });
  const lines = [];
  let updates = 0;
  for (let step = 0; step < STEPS; step++) {
    const domain = random.pick(DOMAINS);
    write(`${domain}/a.js`, sourceOf(random.sample([...SHARED, ...WORDS[domain]], 6)));
    for (const { name, path } of catalogs) write(name, translate(path, step));
    const before = catalogs.map(({ path }) => messagesIn(path));
    const line = commandLine(random, folder, templateOf);
    lines.push(line);
    const { stdout } = await runIn(folder, line);
    if (line.startsWith("merge") && stdout.includes("(updated)")) updates++;

    catalogs.forEach(({ name, path, template }, index) => {
      const history = `${name}, seed ${seed}, after:\n${lines.join("\n")}`;
      expect(existsSync(path), history).toBe(true);
      const wanted = new Set(messagesIn(template).map(({ id }) => id));
      const after = messagesIn(path);
      const mayGo = ({ id }) => line.includes("--prune") && !wanted.has(id);
      const owed = before[index].filter((entry) => !mayGo(entry)).flatMap(workOf);
      expect(after.flatMap(workOf), history).toEqual(expect.arrayContaining(owed));
      const live = (entries) => entries.filter(({ isObsolete }) => !isObsolete).map(({ id }) => id);
      const stillWanted = live(before[index]).filter((id) => wanted.has(id));
      expect(live(after), history).toEqual(expect.arrayContaining(stillWanted));
      const hasRetired = live(before[index]).some((id) => !live(after).includes(id));
      if (hasRetired) expect(live(after), history).toEqual([...wanted]);
    });
  }
  return updates;
}

test.each(Object.entries(LAYOUTS))("no sequence of slips loses work: %s", async (_, layout) => {
  let updates = 0;
  for (let history = 0; history < HISTORIES; history++) {
    updates += await runHistory(SEED * HISTORIES + history, layout);
  }
  // Refusing everything would lose nothing either.
  expect(updates).toBeGreaterThan(HISTORIES);
});
