// %n, which writes only to an object that was made for it.

import { reject } from "../arguments.js";
import type { Step } from "../settings.js";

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

/** Only checks the argument: the engine sets it, once the whole result stands. */
export function printCount(value: unknown, step: Step): string {
  return counters.has(value as object) ? "" : reject(value, "from counter()", step);
}
