import { expect, test } from "vitest";
import { runModule } from "../../support/processes.js";
import { ZONE_SPELLING } from "../../support/zone-spellings.js";

// biome-ignore format: one case a line
test.each([
  ["a million distinct zones", 1_000_000, "dateFields(0, { timeZone: spelling(serial) })"],
  ["unknown zones", 50_000, 'assert.throws(() => dateFields(0, { timeZone: "Mars/" + serial }), /"Mars/)'],
  ["zones cut from long strings", 300, "dateFields(0, { timeZone: spelling(serial).padEnd(2 ** 20).slice(0, 30) })"],
  ["thousands of years in a zone", 300_000, 'dateFields(serial * 3e8, { timeZone: "Europe/Berlin" })'],
  ["centuries of Persian days", 200_000, 'dateFields(serial * 864e5, { locale: "fa" })'],
])("the heap stays flat over %s", (_, count, call) => {
  const { stdout, stderr } = runModule(
    `import assert from "node:assert";
    import { dateFields } from "intl-printf";
    const spelling = ${ZONE_SPELLING};
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const start = heap();
    let peak = 0;
    for (let serial = 1; serial <= ${count}; serial++) {
      ${call};
      if (serial % ${count / 20 - 1} === 0) peak = Math.max(peak, heap() - start);
    }
    console.log(peak / 2 ** 20);`,
    ["--expose-gc"],
  );
  expect(stderr).toBe("");
  expect(Number(stdout)).toBeLessThan(12);
});
