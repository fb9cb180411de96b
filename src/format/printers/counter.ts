// %n, which writes only to an object that was made for it.

import { fetchArgument, reject } from "../arguments.js";
import { withoutMarks } from "../direction-marks.js";
import type { FieldOffset, Settings, Step } from "../settings.js";

declare const brand: unique symbol;

/**
 * The target of a `%n`.
 * @example const column: Counter = counter();
 */
export interface Counter {
  value: number;
  readonly [brand]: true;
}

const counters = /* @__PURE__ */ new WeakSet<object>();

/**
 * Makes a target for `%n`, which sets its `value` to the length printed so far.
 * @example
 * const column = counter();
 * sprintf("name: %n%s", column, "Ada");
 * column.value; // 6
 */
export function counter(): Counter {
  const target = { value: 0 };
  counters.add(target);
  return target as Counter;
}

/** Only checks the argument: `setCounters` sets it, once the whole result stands. */
export function printCount(value: unknown, step: Step): string {
  return counters.has(value as object) ? "" : reject(value, "from counter()", step);
}

/** Sets each counter to the measure of the text before it, in one pass over the text. */
export function setCounters(
  fields: readonly FieldOffset[],
  text: string,
  args: readonly unknown[],
  settings: Settings,
): void {
  const { minus } = settings.notations.decimal.signs;
  const addsMarks = settings.isolate || withoutMarks(minus) !== minus;
  let size = 0;
  let start = 0;
  for (const { step, offset } of fields) {
    const stretch = text.slice(start, offset);
    size += settings.measure(addsMarks ? withoutMarks(stretch) : stretch);
    (fetchArgument(args, step.argument, step) as Counter).value = size;
    start = offset;
  }
}
