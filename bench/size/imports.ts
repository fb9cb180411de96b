// Bundles each typical import from the build, and fails if one is over its ceiling or holds code
// that it has no use for.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Optional parts of the package, each with a text that survives in a minified bundle of it. */
const PARTS = {
  "locale tables": "hanidec",
  "column widths": "Intl.Segmenter",
  dialects: "a base from 2 to 36",
  dates: "longOffset",
  "fast paths": "0123456789abcdef",
  guard: "far larger than the source",
  "plural parser": "the plural rule is over",
  "PO reader": "the closing quote is missing",
  "MO reader": "MO revision",
  checker: "is not a placeholder",
} as const;

type Part = keyof typeof PARTS;

interface Bundle {
  readonly names: string;
  readonly from: string;
  /** In bytes. It guards against accidents, and is never a reason for a trick. */
  readonly ceiling: number;
  readonly needs: readonly Part[];
}

/** What catalogs that arrive at run time need. */
const AT_RUN_TIME: readonly Part[] = [
  "fast paths",
  "locale tables",
  "dates",
  "guard",
  "plural parser",
];

const BUNDLES: readonly Bundle[] = [
  { names: "sprintf", from: "intl-printf", ceiling: 8665, needs: ["fast paths"] },
  {
    names: "createFormatter",
    from: "intl-printf",
    ceiling: 15_900,
    needs: ["fast paths", "locale tables"],
  },
  { names: "version2", from: "intl-printf/runtime", ceiling: 12_000, needs: [] },
  {
    names: "createLocalizer, parseJed",
    from: "intl-printf/gettext",
    ceiling: 32_100,
    needs: AT_RUN_TIME,
  },
  {
    names: "createTranslator, parseCatalog",
    from: "intl-printf/gettext",
    ceiling: 31_700,
    needs: [...AT_RUN_TIME, "PO reader", "MO reader"],
  },
];

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const options = { bundle: true, minify: true, format: "esm" } as const;
  return buildSync({ stdin, ...options, write: false }).outputFiles[0]?.text ?? "";
}

function partsOf(code: string): Part[] {
  return (Object.keys(PARTS) as Part[]).filter((part) => code.includes(PARTS[part]));
}

// A text that has been reworded would be missed in every bundle.
const entries = ["", "/gettext", "/check", "/columns", "/dialects"];
const present = partsOf(
  bundle(entries.map((path) => `export * from "intl-printf${path}";`).join("")),
);
const lost = Object.keys(PARTS).filter((part) => !present.includes(part as Part));
if (lost.length > 0) throw new Error(`no bundle shows the text of: ${lost.join(", ")}`);

for (const { names, from, ceiling, needs } of BUNDLES) {
  const code = bundle(`export { ${names} } from "${from}";`);
  const size = gzipSync(code, { level: 9 }).length;
  const strays = partsOf(code).filter((part) => !needs.includes(part));
  const note = strays.length > 0 ? `; holds ${strays.join(", ")}` : "";
  console.log(`${names}: ${size} of ${ceiling} bytes${note}`);
  if (size > ceiling || strays.length > 0) process.exitCode = 1;
}
