// %n, which writes only to an object that was made for it.

import { fetchArgument, reject } from "./arguments.js";
import type { Plan, Settings, Step } from "./settings.js";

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

export function printCount(value: unknown, step: Step): string {
  return counters.has(value as object) ? "" : reject(value, "from counter()", step);
}

/** Runs once all `fields` are printed, so that a failed call sets nothing. */
export function setCounters(
  plan: Plan,
  fields: readonly string[],
  args: readonly unknown[],
  { measure, isolate }: Settings,
): void {
  let length = 0;
  let pending = plan.head;
  plan.directives.forEach((step, index) => {
    if (step.entry.takes[0] === "count") {
      length += measure(isolate ? pending.replace(/[\u2068\u2069]/g, "") : pending);
      pending = "";
      const target = fetchArgument(args, step.argument, step) as Counter;
      if (counters.has(target)) target.value = length;
    }
    pending += fields[index] + step.tail;
  });
}
