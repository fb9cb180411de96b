import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { catalogsIn } from "../../../src/files/catalog-sets/listing.js";
import { poFile } from "../../support/po-files.js";
import { createProject } from "../../support/project.js";
import { scratchFolder } from "../../support/scratch.js";

const scratch = scratchFolder();
const SHOP = poFile(["OK", "Cart", "Pay"]);
const ADMIN = poFile(["OK", "Users", "Ban"]);
const NONE = poFile([]);

/** The first file is the template. */
function ownOf(files, operand = "po") {
  const { folder } = createProject(scratch.folder, files);
  const { own } = catalogsIn(join(folder, operand), {
    template: join(folder, Object.keys(files)[0]),
  });
  return own.map(({ path }) => relative(folder, path));
}

test.each([
  ["a lone template takes any file", { "po/a.pot": SHOP, "po/de.po": poFile(["x"]) }, ["po/de.po"]],
  ["none is no fault", { "po/a.pot": SHOP }, []],
  [
    "node_modules is not searched",
    { "po/a.pot": SHOP, "po/node_modules/b/de.po": SHOP, "po/node_modules/b/a.pot": SHOP },
    [],
  ],
  [
    "more messages in common decide",
    { "po/a.pot": SHOP, "po/b.pot": ADMIN, "po/de.po": SHOP, "po/fr.po": ADMIN },
    ["po/de.po"],
  ],
  [
    "a name decides before the messages do",
    { "po/a.pot": SHOP, "po/b.pot": ADMIN, "po/de/a.po": ADMIN, "po/de/b.po": SHOP },
    ["po/de/a.po"],
  ],
  [
    "a rival with files of its own name leaves the others",
    { "po/a.pot": SHOP, "po/b.pot": SHOP, "po/de.po": SHOP, "po/b-de.po": SHOP },
    ["po/de.po"],
  ],
  [
    "equal packages go by their place",
    { "po/a/m.pot": SHOP, "po/b/m.pot": SHOP, "po/a/de/m.po": SHOP, "po/b/de/m.po": SHOP },
    ["po/a/de/m.po"],
  ],
  [
    "so do those with a folder for the template",
    { "po/a/t/m.pot": SHOP, "po/b/t/m.pot": SHOP, "po/a/l/de/m.po": SHOP, "po/b/l/de/m.po": SHOP },
    ["po/a/l/de/m.po"],
  ],
  [
    "a package without a template keeps its files",
    { "po/a/m.pot": SHOP, "po/a/de/m.po": SHOP, "po/b/de/m.po": ADMIN },
    ["po/a/de/m.po"],
  ],
  [
    "the name of the template's folder counts as its own",
    { "po/a/m.pot": SHOP, "po/de/a.po": SHOP, "po/de/b.po": ADMIN },
    ["po/de/a.po"],
  ],
  [
    "with one template, another domain joins it, unless a language would have two files",
    {
      "po/a.pot": SHOP,
      "po/de.po": SHOP,
      "po/es/b.po": SHOP,
      "po/de/c.po": ADMIN,
      "po/it/c.po": ADMIN,
    },
    ["po/de.po", "po/es/b.po"],
  ],
  [
    "with several, none does",
    { "po/a.pot": SHOP, "po/t/b.pot": ADMIN, "po/de/a.po": SHOP, "po/es/b.po": ADMIN },
    ["po/de/a.po"],
  ],
  [
    "a template further up can have more in common",
    { "po/a/b.pot": ADMIN, "po/m.pot": SHOP, "po/a/de.po": SHOP },
    [],
  ],
  [
    "a fresh copy from elsewhere takes the files",
    { "new/m.pot": poFile(["OK", "Cart", "Pay", "New"]), "po/m.pot": SHOP, "po/de.po": SHOP },
    ["po/de.po"],
  ],
  [
    "a broken, an empty and a new file go with their fellows",
    {
      "po/a.pot": SHOP,
      "po/b.pot": ADMIN,
      "po/de.po": SHOP,
      "po/es.po": NONE,
      "po/fr.po": "",
      "po/it.po": "msgid",
    },
    ["po/de.po", "po/es.po", "po/fr.po", "po/it.po"],
  ],
  [
    "also where those are a rival's",
    { "po/a.pot": SHOP, "po/b.pot": ADMIN, "po/de.po": ADMIN, "po/fr.po": "" },
    [],
  ],
])("%s", (_, files, own) => {
  expect(ownOf(files)).toEqual(own);
});

test.each([
  ["a tie", { "po/b.pot": ADMIN, "po/de.po": poFile(["OK"]) }],
  ["nothing in common with either", { "po/b.pot": ADMIN, "po/de.po": poFile(["x"]) }],
  ["a rival that came out empty", { "po/b.pot": NONE, "po/de.po": ADMIN }],
  ["a file with only a header", { "po/b.pot": ADMIN, "po/de.po": NONE }],
])("%s is a doubt, which names the layout to use", (_, files) => {
  expect(() => ownOf({ "po/a.pot": SHOP, ...files })).toThrow(
    /de\.po: cannot tell .*a\.pot or to .*b\.pot; if one of the two is a stray, delete it\..* as in \S*po\/de\/a\.po/,
  );
});

test.each([
  ["po/shop/de/LC_MESSAGES", "po/shop/m.pot", "po/shop/de/LC_MESSAGES/m.po"],
  ["po/shop", "po/shop.pot", "po/shop/de.po"],
])("the operand %s does not hide the template above it", (operand, template, catalog) => {
  const files = { "po/admin/m.pot": ADMIN, [template]: SHOP, [catalog]: SHOP };
  expect(ownOf(files, operand)).toEqual([]);
});

test("a template whose messages are given is not read, since it may be a pipe", () => {
  const { folder } = createProject(scratch.folder, {
    "a.pot": poFile(["x"]),
    "de.po": poFile(["x"]),
  });
  const { own } = catalogsIn(folder, {
    template: join(scratch.folder, "pipe"),
    messages: [{ id: "x" }],
  });
  expect(own).toMatchObject([{ language: "de" }]);
});

test("a rival that cannot be read is named", () => {
  const files = { "po/a.pot": SHOP, "po/b.pot": "<<<<<<<", "po/de.po": SHOP };
  expect(() => ownOf(files)).toThrow(/b\.pot: this template cannot be read/);
});
