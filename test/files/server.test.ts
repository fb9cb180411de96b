// A localizer as a server uses it: many readers at once, and headers that are whatever they send.

import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { server } from "../../examples/server/server.js";
import { entry } from "../support/catalogs.js";
import { runModule } from "../support/processes.js";
import { scratchFolder } from "../support/scratch.js";

const READERS = [
  ["de-DE,de;q=0.9,en;q=0.8", "de", "12.345 Artikel sind auf Lager."],
  ["de-CH", "de", "12'345 Artikel sind auf Lager."],
  ["en;q=0.1,fa-IR", "fa", "۱۲٬۳۴۵ کالا موجود است."],
  ["zh-HK,zh;q=0.9", "zh-TW", "庫存有 12,345 件商品。"],
  ["zh", "zh-CN", "库存有 12,345 件商品。"],
  ["fr-FR,fr;q=0.9", "en", "12,345 items are in stock."],
  ["en-US,de;q=0.5", "en", "12,345 items are in stock."],
  [undefined, "en", "12,345 items are in stock."],
];

async function ask(port, header) {
  const headers = header ? { "Accept-Language": header } : {};
  const request = get({ host: "127.0.0.1", port, headers, agent: false });
  const [response] = await once(request, "response");
  return [header, response.headers["content-language"], (await text(response)).trim()];
}

test("the example server answers concurrent requests, each in its language", async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const readers = Array.from({ length: 25 }, () => READERS).flat();
  const { port } = server.address();
  expect(await Promise.all(readers.map(([header]) => ask(port, header)))).toEqual(readers);
});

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
