import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { install, pack, shell } from "./installation.js";

const { folder } = scratchFolder();

const EXPORTS = {
  "": "FormatError LocaleError availableLocales compile counter createFormatter dateFields formatToParts localeFromIntl localeconv setlocale sprintf utf8Bytes vsprintf",
  "/columns": "columns",
  "/dialects": "darwin kernel solaris solarisLegacy",
  "/gettext": "CatalogError createTranslator parseCatalog",
  "/check": "checkCatalog checkFormat explain",
  "/node":
    "LOG_ALERT LOG_CRIT LOG_DEBUG LOG_EMERG LOG_ERR LOG_INFO LOG_NOTICE LOG_WARNING asprintf createKernelLog createStdio dprintf fprintf loadTranslator nl_fprintf nl_printf nl_sprintf printf snprintf vasprintf vdprintf vfprintf vprintf vsnprintf",
};

describe.each(Object.entries({ tarball: () => pack(folder), git: () => `git+file://${ROOT}` }))(
  "installed from a %s",
  (name, specifier) => {
    const project = join(folder, name);
    beforeAll(() => install(project, specifier()));

    test.each([
      ["module", "await import"],
      ["commonjs", "require"],
    ])("it works as %s, with exactly the released exports", (type, load) => {
      const source = `for (const path of ${JSON.stringify(Object.keys(EXPORTS))})
          console.log(Object.keys(${load}("intl-printf" + path)).sort().join(" "));
        console.log((${load}("intl-printf")).createFormatter({ locale: "de" }).sprintf("%'012d", 1234567));`;
      const output = shell(
        project,
        process.execPath,
        "--disallow-code-generation-from-strings",
        `--input-type=${type}`,
        "--eval",
        source,
      );
      expect(output.trimEnd().split("\n")).toEqual([...Object.values(EXPORTS), "0001.234.567"]);
    });

    test("it has its command, and pulls in no CLDR or FormatJS package", () => {
      expect(shell(project, "node_modules/.bin/intl-printf", "format", "%03d", "7")).toBe("007");
      expect(
        readdirSync(join(project, "node_modules")).filter((module) => /cldr|formatjs/.test(module)),
      ).toEqual([]);
    });
  },
);
