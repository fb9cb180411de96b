import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/scratch.js";

const LAYERS = [
  "syntax",
  "number",
  "locale",
  "format",
  "dialects",
  "gettext",
  "check",
  "stdio",
  "cli",
];

test.each(LAYERS)("src/%s imports only from the layers before it", (layer) => {
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer));
  if (layer === "stdio" || layer === "cli") allowed.push("node:");
  const folder = join(ROOT, "src", layer);
  const imported = readdirSync(folder).flatMap((file) =>
    [...readFileSync(join(folder, file), "utf8").matchAll(/from "(?:\.\.\/(\w+)\/|(node:))/g)].map(
      ([, other, builtIn]) => other ?? builtIn,
    ),
  );
  expect(imported.filter((name) => !allowed.includes(name))).toEqual([]);
});
