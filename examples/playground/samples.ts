// Which arguments a source takes, with a sample value for each.

import { type Conversion, createFormatter, FormatError } from "intl-printf";

export interface Slot {
  /** A position or a name. */
  readonly argument: number | string;
  readonly kind: "text" | "whole number" | "decimal number" | "character" | "size";
  readonly sample: string;
}

const NAMES = ["Ada", "Linus", "Grace"];

/** A dialect that prints each conversion's letter, and so reveals what a format takes. */
const letter: Conversion = { takes: ["string"], print: ({ conversion }) => conversion };
const probe = createFormatter({
  dialect: {
    conversions: Object.fromEntries([..."diuoxXbBDOUfFeEgGaAsScCpn"].map((key) => [key, letter])),
  },
});
const EVERY_POSITION = Array(50).fill(1);
const EVERY_NAME = new Proxy(
  {},
  { get: () => 1, getOwnPropertyDescriptor: () => ({ configurable: true }) },
);

function conversionsOf(source: string): Map<number | string, string> {
  for (const args of [EVERY_POSITION, [EVERY_NAME]]) {
    try {
      const parts = probe.formatToParts(source, ...args);
      return new Map(
        parts.flatMap((part) => (part.type === "argument" ? [[part.argument, part.value]] : [])),
      );
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  }
  return new Map();
}

function slotOf(argument: number | string, conversion: string | undefined, index: number): Slot {
  if (!conversion) return { argument, kind: "size", sample: "2" };
  if (/s/i.test(conversion))
    return { argument, kind: "text", sample: NAMES[index % NAMES.length] as string };
  if (/c/i.test(conversion)) return { argument, kind: "character", sample: "A" };
  if (/[aefg]/i.test(conversion)) return { argument, kind: "decimal number", sample: "1234.5" };
  return { argument, kind: "whole number", sample: `${12 + index}` };
}

/** A position that is printed nowhere is a `*` width or precision, or is skipped. */
export function slotsOf(sources: readonly string[]): Slot[] {
  const found = new Map(sources.flatMap((source) => [...conversionsOf(source)]));
  const used = [...found.keys()];
  const all = used.every((argument) => typeof argument === "number")
    ? Array.from({ length: Math.max(0, ...used) }, (_, index) => index + 1)
    : used;
  return all.map((argument, index) => slotOf(argument, found.get(argument), index));
}

/** The arguments for a call, from the value of each slot. */
export function argumentsOf(slots: readonly Slot[], values: readonly unknown[]): unknown[] {
  if (typeof slots[0]?.argument !== "string") return [...values];
  return [Object.fromEntries(slots.map(({ argument }, index) => [argument, values[index]]))];
}
