import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "../support/random.js";
import { SEED } from "./programs.js";

const FOLDER = "/usr/share/locale";

/** A seeded sample of the system's MO files; all of them under ORACLE_CATALOGS=all. */
export function systemCatalogs(count: number) {
  const names = readdirSync(FOLDER, { recursive: true, encoding: "utf8" });
  const paths = names
    .filter((name) => name.endsWith(".mo"))
    .sort()
    .map((name) => join(FOLDER, name));
  if (paths.length < 100) throw new Error(`${FOLDER} has too few catalogs to test with`);
  return process.env.ORACLE_CATALOGS === "all" ? paths : createRandom(SEED).sample(paths, count);
}
