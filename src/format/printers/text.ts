// s S c C.

import { reject } from "../arguments.js";
import { truncate } from "../measure.js";
import type { Settings, Step } from "../settings.js";
import { justify, padText } from "./layout.js";

export function printString(value: unknown, step: Step, settings: Settings): string {
  let text: string;
  try {
    text = typeof value === "string" ? value : String(value);
  } catch {
    reject(value, "convertible to a string", step);
  }
  if (step.precision >= 0) text = truncate(text, step.precision, settings.measure);
  const gap = step.width && step.width - settings.measure(text);
  // The spaces stay outside the marks, or right-to-left text would move them to its other side.
  return justify(settings.isolate ? `\u2068${text}\u2069` : text, gap, step.mask);
}

export function printCharacter(value: unknown, step: Step, settings: Settings): string {
  const code = typeof value === "number" || typeof value === "bigint" ? Number(value) : -1;
  const text = code >>> 0 === code && code < 0x110000 ? String.fromCodePoint(code) : value;
  if (typeof text !== "string" || !/^\P{Cs}$/u.test(text)) {
    reject(value, "a code point or one character", step);
  }
  return padText(text, step, settings);
}
