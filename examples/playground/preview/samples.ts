// Which arguments a source takes, with a sample value for each. A source that is no format takes
// none.

import { isLocalNumber } from "../../../src/check/expectations/c-types.js";
import { planStandard } from "../../../src/format/standard-grammar.js";
import { FormatError } from "../../../src/index.js";
import { type ArgumentUse, argumentUses } from "../../../src/syntax/argument-uses.js";

export interface Slot {
  /** A position or a name. */
  readonly argument: number | string;
  readonly kind: "text" | "number" | "whole number" | "decimal number" | "character" | "size";
  readonly sample: string;
}

const NAMES = ["Ada", "Linus", "Grace"];
const FIRST_WHOLE_NUMBER = 12;

function usesOf(source: string): ArgumentUse[] {
  try {
    return argumentUses(planStandard(source));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return [];
  }
}

/** An argument with no `use` is printed nowhere: it is a `*` width or precision, or is skipped. */
function slotOf(argument: Slot["argument"], use: ArgumentUse | undefined, index: number): Slot {
  if (use && isLocalNumber(use.directive)) return { argument, kind: "number", sample: "1234567.5" };
  switch (use?.kind) {
    case undefined:
      return { argument, kind: "size", sample: "2" };
    case "string":
      return { argument, kind: "text", sample: NAMES[index % NAMES.length] as string };
    case "character":
      return { argument, kind: "character", sample: "A" };
    case "float":
      return { argument, kind: "decimal number", sample: "1234.5" };
    default:
      return { argument, kind: "whole number", sample: `${FIRST_WHOLE_NUMBER + index}` };
  }
}

export function slotsOf(sources: readonly string[]): Slot[] {
  const uses = sources.flatMap(usesOf);
  const printed = uses.filter(({ role }) => role === "value");
  const printers = new Map(printed.map((use) => [use.argument, use]));
  const used = [...new Set(uses.map(({ argument }) => argument))];
  const all = used.every((argument) => typeof argument === "number")
    ? Array.from({ length: Math.max(0, ...used) }, (_, index) => index + 1)
    : used;
  return all.map((argument, index) => slotOf(argument, printers.get(argument), index));
}

/** The slot that most likely prints the number of a plural. */
export function countedSlot(slots: readonly Slot[]): Slot | undefined {
  const firstOf = (wanted: Slot["kind"]) => slots.find(({ kind }) => kind === wanted);
  return firstOf("whole number") ?? firstOf("number") ?? firstOf("decimal number");
}

/** `%'s` prints a string as it is, so what is typed for it must become a number. */
export function typedValue({ kind }: Slot, typed: string): unknown {
  const isNumber = kind === "number" && typed.trim() !== "" && Number.isFinite(Number(typed));
  return isNumber ? Number(typed) : typed;
}

/** The arguments for a call, from the value of each slot. */
export function argumentsOf(slots: readonly Slot[], valueFor: (slot: Slot) => unknown): unknown[] {
  if (typeof slots[0]?.argument !== "string") return slots.map(valueFor);
  return [Object.fromEntries(slots.map((slot) => [slot.argument, valueFor(slot)]))];
}
