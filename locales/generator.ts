// Reduces CLDR to the tables in generated/. With --check it writes nothing, and fails if one is stale.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { licence } from "./cldr.js";
import {
  aliasesModule,
  directionsModule,
  namesModule,
  parentsModule,
  regionsModule,
} from "./name-tables.js";
import { numberingSystemsModule, numbersModule } from "./number-tables.js";
import { pluralFormsModule } from "./plural-table.js";

const files: Readonly<Record<string, string>> = {
  LICENSE: licence,
  "generated/aliases.ts": aliasesModule(),
  "generated/directions.ts": directionsModule(),
  "generated/names.ts": namesModule(),
  "generated/numbering-systems.ts": numberingSystemsModule(),
  "generated/numbers.ts": numbersModule(),
  "generated/parents.ts": parentsModule(),
  "generated/plural-forms.ts": pluralFormsModule(),
  "generated/regions.ts": regionsModule(),
};

for (const [name, content] of Object.entries(files)) {
  const path = new URL(name, import.meta.url);
  if (existsSync(path) && readFileSync(path, "utf8") === content) continue;
  if (process.argv.includes("--check")) {
    console.error(`locales/${name} is stale: run "npm run locales"`);
    process.exitCode = 1;
  } else {
    mkdirSync(new URL(".", path), { recursive: true });
    writeFileSync(path, content);
  }
}
