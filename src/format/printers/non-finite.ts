// inf and nan, which every numeric conversion prints alike.

import type { Settings, Step } from "../settings.js";
import { padNumber, signOf } from "./layout.js";

export function isNonFinite(value: unknown): value is number {
  return typeof value === "number" && !Number.isFinite(value);
}

export function printNonFinite(
  value: number,
  isUpperCase: boolean,
  step: Step,
  settings: Settings,
): string {
  const notation = settings.notations.otherBases;
  const word = Number.isNaN(value) ? "nan" : "inf";
  const prefix = signOf(value < 0, step.has, notation);
  const body = isUpperCase ? word.toUpperCase() : word;
  return padNumber({ prefix, body, notation, takesZeros: false }, step, settings.measure);
}
