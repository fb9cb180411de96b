// A localizer as a server uses it, under headers that are whatever readers send.

import { join } from "node:path";
import { expect, test } from "vitest";
import { entry } from "../../support/catalogs.js";
import { runModule } from "../../support/processes.js";
import { scratchFolder } from "../../support/scratch.js";

const { folder, write } = scratchFolder();
for (const path of ["po/de.po", "po/fr.po", "outside.po", "it.po", "it/app.po"]) {
  write(path, entry("from", path));
}

test("a million distinct headers leave the heap flat, and none reads outside the folder", () => {
  const directory = join(folder, "po");
  const { stdout, stderr } = runModule(
    `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { loadLocalizer } from "intl-printf/node";

    const { translator } = loadLocalizer({ directory: ${JSON.stringify(directory)} });
    const touched = new Set();
    for (const name of ["openSync", "statSync", "readdirSync", "readFileSync", "existsSync"]) {
      const original = fs[name];
      fs[name] = (path, ...rest) => (touched.add(String(path)), original(path, ...rest));
    }
    syncBuiltinESMExports();

    // They fill the cache of headers, of names and of translators in turn.
    const shapes = [
      (id, serial) => "de,fr;q=0." + serial,
      (id) => "../outside,../it,de@/../../it,it/../../" + id,
      (id) => "fr-CH-v" + id.padStart(5, "0"),
      (id) => "ja,de;q=0.5," + id.padEnd(1000, "x"),
      (id) => "*;q=" + id,
    ];
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const start = heap();
    const served = new Set();
    let peak = 0;
    for (let serial = 1; serial <= 1_000_000; serial++) {
      served.add(translator(shapes[serial % shapes.length](serial.toString(36), serial)).t("from"));
      if (serial % 50_001 === 0) peak = Math.max(peak, heap() - start);
    }
    console.log(JSON.stringify({ peak, served: [...served].sort(), touched: [...touched].sort() }));`,
    ["--expose-gc"],
  );
  expect(stderr).toBe("");
  const { peak, served, touched } = JSON.parse(stdout);
  console.log(`${(peak / 2 ** 20).toFixed(1)} MiB`);
  // Unbounded, the headers alone would hold hundreds of megabytes.
  expect(peak).toBeLessThan(16 * 2 ** 20);
  expect(served).toEqual(["from", "po/de.po", "po/fr.po"]);
  expect(touched).toEqual(["de.po", "fr.po"].map((name) => join(directory, name)));
}, 180_000);

test("a name that is remembered does not keep its long header alive", () => {
  const { stdout, stderr } = runModule(
    `import { loadLocalizer } from "intl-printf/node";
    const { translator } = loadLocalizer({ directory: ${JSON.stringify(join(folder, "po"))} });
    for (let serial = 0; serial < 300; serial++) {
      translator(("de-ch-variant" + serial + ",").padEnd(2 ** 20, "x"));
    }
    gc();
    console.log(process.memoryUsage().heapUsed + process.memoryUsage().external);`,
    ["--expose-gc"],
  );
  expect(stderr).toBe("");
  expect(Number(stdout)).toBeLessThan(32 * 2 ** 20);
});
