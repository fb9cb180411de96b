// In a new process, loads a built localizer and calls `t` with each real message: once, and then
// again and again. It prints the times as JSON, and throws if a text is wrong.

import { setTimeout } from "node:timers/promises";
import type { Localizer } from "intl-printf/gettext";
import { shortMessages, textIn } from "../real-messages.js";

/** In nanoseconds. */
export interface UseTimes {
  /** Of `createLocalizer` and of the first translator, with the import of its language. */
  readonly load: number;
  /** Of a call, in the first pass over the messages. */
  readonly first: number;
  /** Of a call, in the best of the later passes. */
  readonly later: number;
}

const LATER_PASSES = 200;
const SETTLING_MILLISECONDS = 100;
const NUMBER = 7;

const [, , index = "", count = ""] = process.argv;
const calls = shortMessages(Number(count)).map((message) => ({
  // As a key, it becomes the engine's one copy of that text, which a literal in a program is too.
  id: Object.keys({ [message.id]: true })[0] as string,
  args: (message.id.match(/%./g) ?? []).map((start) => (start === "%s" ? `${NUMBER}` : NUMBER)),
  expected: textIn("ru", message).replace(/%s|%'d/g, `${NUMBER}`),
}));
const { createLocalizer }: { createLocalizer(): Localizer<false> } = await import(index);
// The threads that compile and collect are still busy with the reading of Git's catalogs.
await setTimeout(SETTLING_MILLISECONDS);

const nanosecondsSince = (start: number): number => (performance.now() - start) * 1e6;

const loadStart = performance.now();
const { t } = await createLocalizer().translator("ru");
const load = nanosecondsSince(loadStart);

function timePass(): number {
  const start = performance.now();
  const texts = calls.map(({ id, args }) => t(id, ...args));
  const time = nanosecondsSince(start) / calls.length;
  const wrong = calls.find(({ expected }, at) => texts[at] !== expected);
  if (wrong) throw new Error(`"${wrong.id}" is not shown as "${wrong.expected}"`);
  return time;
}

const first = timePass();
const later = Math.min(...Array.from({ length: LATER_PASSES }, timePass));
console.log(JSON.stringify({ load, first, later } satisfies UseTimes));
