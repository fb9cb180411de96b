// s S c C.

import { NO_PRECISION } from "../../syntax/directive.js";
import { reject } from "../arguments.js";
import { isolated } from "../direction-marks.js";
import type { Settings, Step } from "../settings.js";
import { truncate } from "../width/measure.js";
import { gapBeside, justify, padText } from "./layout.js";
import { isPlainNumber, printPlainNumber } from "./plain-number.js";

const LAST_CODE_POINT = 0x10ffff;
/** One code point that is not half of a surrogate pair. */
const ONE_CHARACTER = /^[^\ud800-\udfff]$/u;

function toText(value: unknown, step: Step): string {
  try {
    return String(value);
  } catch {
    reject(value, "convertible to a string", step);
  }
}

export function printString(value: unknown, step: Step, settings: Settings): string {
  if (isPlainNumber(value, step)) return printPlainNumber(value, step, settings);
  const { measure, isolate } = settings;
  const whole = typeof value === "string" ? value : toText(value, step);
  const text = step.precision === NO_PRECISION ? whole : truncate(whole, step.precision, measure);
  // The spaces stay outside the marks, or right-to-left text would move them to its other side.
  const marked = isolate ? isolated(text) : text;
  return justify(marked, gapBeside(text, step, measure), step.has);
}

function toCharacter(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  const code = Number(value);
  const isCodePoint = Number.isInteger(code) && code >= 0 && code <= LAST_CODE_POINT;
  return isCodePoint ? String.fromCodePoint(code) : undefined;
}

export function printCharacter(value: unknown, step: Step, settings: Settings): string {
  const character = toCharacter(value);
  if (character === undefined || !ONE_CHARACTER.test(character)) {
    reject(value, "a code point or one character", step);
  }
  return padText(character, step, settings.measure);
}
