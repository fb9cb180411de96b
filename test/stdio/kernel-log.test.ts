import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { createKernelLog, LOG_DEBUG, LOG_EMERG, LOG_ERR } from "../../src/node.js";
import { moduleArguments } from "../support/processes.js";
import { ROOT } from "../support/scratch.js";

function rig() {
  const seen = { console: "", tty: "", log: "" };
  const sinks = Object.fromEntries(
    Object.keys(seen).map((name) => [
      name,
      {
        write: (chunk) => {
          seen[name] += chunk;
        },
      },
    ]),
  );
  return { seen, sinks, ...createKernelLog(sinks) };
}

test("each function reaches its own destinations", () => {
  const { seen, sinks, printf, uprintf, tprintf, log } = rig();
  expect(printf("reg=%b\n", 1, "\x08\x01ON")).toBe(10);
  expect(uprintf("é\n")).toBe(3);
  tprintf(sinks.tty, LOG_EMERG, "both\n");
  tprintf(sinks.tty, -1, "terminal\n");
  log(LOG_DEBUG, "log\n");
  expect(seen).toEqual({
    console: "reg=1<ON>\n",
    tty: "é\nboth\nterminal\n",
    log: "<6>reg=1<ON>\n<0>both\n<7>log\n",
  });
});

test("-1 continues a message, and a priority starts a new one", () => {
  const { seen, printf, log } = rig();
  log(LOG_ERR, "a");
  log(-1, "b\n");
  log(-1, "c");
  log(LOG_ERR, "d");
  printf("e");
  printf("f\n");
  expect(seen.log).toBe("<3>ab\n<3>c\n<3>d\n<6>ef\n");
});

test("an argument cannot forge a priority", () => {
  const { seen, log } = rig();
  log(LOG_DEBUG, "%s\n", "a\n<0>b\0<0>c\r");
  expect(seen.log).toBe("<7>a\n<7><0>b\\u0000<0>c\\u000d\n");
  log(LOG_DEBUG, "%s\n", "日".repeat(40_000));
  const lines = seen.log.trimEnd().split("\n");
  expect(
    lines.filter((line) => !line.startsWith("<7>") || Buffer.byteLength(line) >= 48 * 1024),
  ).toEqual([]);
});

test("a bad priority or format writes nothing", () => {
  const { seen, sinks, tprintf, printf } = rig();
  expect(() => tprintf(sinks.tty, "0>", "a")).toThrow(RangeError);
  expect(() => printf("a%d")).toThrow(/missing/);
  expect(seen).toEqual({ console: "", tty: "", log: "" });
});

test("by default it uses the standard streams, and uprintf returns 0 without a terminal", async () => {
  const source = `import { createKernelLog } from "intl-printf/node";
    const { printf, uprintf } = createKernelLog(); printf("%d\\n", uprintf("unseen"));`;
  const child = spawn(process.execPath, moduleArguments(source), { cwd: ROOT, detached: true });
  expect(await Promise.all([text(child.stdout), text(child.stderr)])).toEqual(["0\n", "<6>0\n"]);
});
