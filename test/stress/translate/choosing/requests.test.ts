import { join } from "node:path";
import { expect, test } from "vitest";
import { templateOf } from "../../../support/built.js";
import { entry, po } from "../../../support/catalogs.js";
import { runModule } from "../../../support/processes.js";
import { createProject } from "../../../support/project.js";
import { scratchFolder } from "../../../support/scratch.js";
import { ZONE_SPELLING } from "../../../support/zone-spellings.js";

const DATE = ["%(day)d", { context: "date fields" }];
const project = createProject(scratchFolder().folder, {
  "package.json": '{ "type": "module" }',
  "po/messages.pot": templateOf([DATE]),
  "po/de.po": po([entry(DATE[0], "%(day)d.", DATE[1])]),
});
project.run("bundle", "po/messages.pot", "-o", "out");
// The folder has no node_modules, so the runtime is named by its place.
const runtime = JSON.stringify(new URL("../../../../dist/runtime.js", import.meta.url).href);
project.write(
  "out/index.js",
  project.read("out/index.js").replace('"intl-printf/runtime"', runtime),
);

const LOCALIZERS = {
  loadLocalizer: `(await import("intl-printf/node")).loadLocalizer({ directory: ${JSON.stringify(join(project.folder, "po"))} })`,
  "a built localizer": `(await import(${JSON.stringify(join(project.folder, "out/index.js"))})).createLocalizer()`,
};

const ZONE = `{ timeZone: (${ZONE_SPELLING})(serial) }`;

test.each([
  ["loadLocalizer", "zones", `"de", ${ZONE}`],
  ["a built localizer", "zones", `"de", ${ZONE}`],
  ["a built localizer", "headers", '"de-CH-v" + serial.toString(36).padStart(5, "0")'],
])("%s keeps the heap flat over a million distinct %s", (name, _, request) => {
  const { stdout, stderr } = runModule(
    `const { translator } = ${LOCALIZERS[name]};
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const start = heap();
    let peak = 0;
    for (let serial = 1; serial <= 1_000_000; serial++) {
      const { td } = await translator(${request});
      if (serial % 100 === 0 && td("%(day)d", 432e5) !== "1.") throw new Error("a wrong date");
      if (serial % 50_001 === 0) peak = Math.max(peak, heap() - start);
    }
    console.log(peak / 2 ** 20);`,
    ["--expose-gc"],
  );
  expect(stderr).toBe("");
  console.log(`${Number(stdout).toFixed(1)} MiB`);
  expect(Number(stdout)).toBeLessThan(16);
});
