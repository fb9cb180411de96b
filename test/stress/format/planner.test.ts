import { expect, test } from "vitest";
import { runModule } from "../../support/processes.js";

// Unbounded, each of these would hold hundreds of megabytes.
test.each([
  ["a million distinct formats", 1_000_000, '"%d of " + serial'],
  ["hundreds of megabyte-long formats", 300, '("%d" + serial).padEnd(2 ** 20, "x")'],
  [
    "short slices of megabyte-long strings",
    300,
    '("%d" + serial).padEnd(2 ** 20, "x").slice(0, 30)',
  ],
  ["formats that are all directives", 2000, '"%1$d".repeat(1000) + serial'],
])("the heap stays flat over %s", (_, count, format) => {
  const { stdout, stderr } = runModule(
    `import { sprintf } from "intl-printf";
    const heap = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    const start = heap();
    let peak = 0;
    for (let serial = 1; serial <= ${count}; serial++) {
      sprintf(${format}, 1);
      if (serial % ${count / 20} === 0) peak = Math.max(peak, heap() - start);
    }
    console.log(peak / 2 ** 20);`,
    ["--expose-gc"],
  );
  expect(stderr).toBe("");
  console.log(`${Number(stdout).toFixed(1)} MiB`);
  expect(Number(stdout)).toBeLessThan(12);
});
