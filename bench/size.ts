// Bundles each typical import from the build, and fails if one is over its budget or holds a
// module that it has no use for.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUNDLES: readonly { names: string; from: string; budget: number; forbidden: RegExp }[] = [
  {
    names: "sprintf",
    from: "intl-printf",
    budget: 5000,
    forbidden: /dialect|node_modules|columns|locales\//,
  },
  {
    names: "createFormatter",
    from: "intl-printf",
    budget: 8000,
    forbidden: /dialects\/|node_modules|columns/,
  },
  {
    names: "createTranslator, parseCatalog",
    from: "intl-printf/gettext",
    budget: 13_000,
    forbidden: /dialects\/|node_modules|check\//,
  },
];

for (const { names, from, budget, forbidden } of BUNDLES) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${names} } from "${from}";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const size = gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
  const strays = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([path, { bytesInOutput }]) => (bytesInOutput && forbidden.test(path) ? path : []));
  console.log(`${names}: ${size} of ${budget} bytes${strays.length ? `; holds ${strays}` : ""}`);
  if (size > budget || strays.length) process.exitCode = 1;
}
