// Time and memory for each message, as a catalog grows to 100,000 of them. Level figures mean
// linear growth.

import { execFileSync } from "node:child_process";
import { checkCatalog } from "intl-printf/check";
import { createTranslator, parseCatalog } from "intl-printf/gettext";

const collect = globalThis.gc as () => void;

function heap(): number {
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function catalogs(ids: readonly string[]): Record<string, Uint8Array> {
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  const po = header + ids.map((id) => `\n#, c-format\nmsgid "${id}"\nmsgstr "ü ${id}"\n`).join("");
  const jed = { "": {}, ...Object.fromEntries(ids.map((id) => [id, [`ü ${id}`]])) };
  return {
    PO: Buffer.from(po),
    MO: execFileSync("msgfmt", ["-o", "-", "-"], { input: po, maxBuffer: 2 ** 28 }),
    Jed: Buffer.from(JSON.stringify(jed)),
  };
}

/** `[microseconds, bytes]` a message, to read and check the catalog and use each message once. */
function measure(bytes: Uint8Array, ids: readonly string[]): [number, number] {
  const before = heap();
  const start = performance.now();
  const catalog = parseCatalog(bytes);
  const { t } = createTranslator({ catalogs: [catalog] });
  if (checkCatalog(catalog).length || !ids.every((id) => t(id, 1).startsWith("ü")))
    throw new Error("misread");
  const time = performance.now() - start;
  return [(1000 * time) / catalog.entries.length, (heap() - before) / catalog.entries.length];
}

for (const count of [12_500, 25_000, 50_000, 100_000]) {
  const ids = Array.from({ length: count }, (_, index) => `message number ${index} of %d`);
  const cells = Object.entries(catalogs(ids)).map(([kind, bytes]) => {
    const [, [time, memory]] = [measure(bytes, ids), measure(bytes, ids)];
    return `${kind} ${time.toFixed(1)} µs, ${Math.round(memory)} B`;
  });
  console.log(`${count} messages: ${cells.join("; ")}`);
}
