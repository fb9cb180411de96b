import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { moduleArguments } from "../../support/processes.js";
import { ROOT } from "../../support/scratch.js";

test("5 MB through dprintf to a slow non-blocking pipe arrives whole", async () => {
  const text = Array.from({ length: 625_000 }, (_, index) => `é${`${index}`.padStart(6)}`).join("");
  // Node makes the pipe non-blocking. The child fills it first, to prove that by an EAGAIN.
  const source = `import { writeSync } from "node:fs"; import { dprintf } from "intl-printf/node";
    process.stdout;
    const text = Array.from({ length: 625000 }, (_, index) => "é" + String(index).padStart(6)).join("");
    try { for (;;) writeSync(1, "x".repeat(65536)); } catch (error) { writeSync(2, error.code); }
    writeSync(2, " " + dprintf(1, "%s", text));`;
  const child = spawn(process.execPath, moduleArguments(source), { cwd: ROOT });
  let report = "";
  child.stderr.on("data", (chunk) => {
    report += chunk;
  });
  const closed = once(child, "close");
  await once(child.stderr, "data");
  const chunks = [];
  for await (const chunk of child.stdout) {
    chunks.push(chunk);
    await sleep(3);
  }
  await closed;
  expect(report).toBe("EAGAIN 5000000");
  expect(`${Buffer.concat(chunks)}`.replace(/^x+/, "") === text).toBe(true);
});
