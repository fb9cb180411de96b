import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT, scratchFolder } from "../support/scratch.js";
import { IMPORT_PATHS, install, pack, shell } from "./installation.js";

const { folder } = scratchFolder();

const EXPORTS = {
  "intl-printf":
    "FormatError LocaleError availableLocales compile counter createFormatter dateFields formatToParts localeFromIntl localeconv matchLocales setlocale sprintf utf8Bytes vsprintf",
  "intl-printf/columns": "columns",
  "intl-printf/dialects": "darwin kernel solaris solarisLegacy",
  "intl-printf/gettext":
    "CatalogError N_ createLocalizer createSwitch createTranslator html parseCatalog parseJed richText",
  "intl-printf/check": "checkCatalog checkFormat explain",
  "intl-printf/node":
    "LOG_ALERT LOG_CRIT LOG_DEBUG LOG_EMERG LOG_ERR LOG_INFO LOG_NOTICE LOG_WARNING asprintf createKernelLog createStdio dprintf environmentLocales fprintf loadLocalizer loadTranslator nl_fprintf nl_printf nl_sprintf printf snprintf vasprintf vdprintf vfprintf vprintf vsnprintf",
  "intl-printf/react": "TranslatorProvider rich useTranslator",
  "intl-printf/vue": "Rich translatorPlugin useTranslator",
  "intl-printf/runtime":
    "addresses builtDates calendars dates floats localizerOf partUses parts rare version2",
  "intl-printf/vite": "default",
  "intl-printf/loader": "default raw",
};

describe.each(Object.entries({ tarball: () => pack(folder), git: () => `git+file://${ROOT}` }))(
  "installed from a %s",
  (name, specifier) => {
    const project = join(folder, name);
    let installed: string[];
    beforeAll(() => {
      install(project, specifier());
      installed = readdirSync(join(project, "node_modules"));
      shell(project, "npm", "install", "--no-audit", "--prefer-offline", "react", "vue");
    });

    test.each([
      ["module", "await import"],
      ["commonjs", "require"],
    ])("it works as %s, with exactly the released exports", (type, load) => {
      const source = `for (const path of ${JSON.stringify(IMPORT_PATHS)})
          console.log(Object.keys(${load}(path)).filter((name) => name !== "__esModule").sort().join(" "));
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

    test("it has its command, and pulls in no other package", () => {
      expect(shell(project, "node_modules/.bin/intl-printf", "format", "%03d", "7")).toBe("007");
      expect(installed.filter((name) => !name.startsWith("."))).toEqual(["intl-printf"]);
    });
  },
);
