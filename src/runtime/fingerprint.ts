// The number by which a language's module knows a message. It is part of the stored format.

import { keyOf } from "../catalog/catalog.js";
import type { MessageKey } from "../translate/printing/reports.js";
import type { BuiltMessages, Keying } from "./module-format.js";

export const KEY_RADIX = 36;

/** The multiplier spreads each bit upwards, and the shift brings the high bits down again. */
function mix(state: number, value: number, multiplier: number): number {
  const product = Math.imul(state ^ value, multiplier);
  return product ^ (product >>> 15);
}

/** Two hashes of 32 bits make one of 52, which a double holds exactly. */
export function fingerprintOf(message: MessageKey, { seed, range }: Keying): number {
  // From JavaScript comes what is no text too, which is refused when it is shown.
  const key = String(keyOf(message));
  let high = seed;
  let low = key.length;
  for (let index = 0; index < key.length; index++) {
    high = mix(high, key.charCodeAt(index), 0x9e3779b1);
    low = mix(low, high, 0x85ebca6b);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)) % range;
}

/** The fingerprint of each text. */
export function fingerprintsIn({ keys, texts }: BuiltMessages): number[] {
  const gaps = keys.split(",");
  let fingerprint = 0;
  return texts.map((_, index) => {
    fingerprint += Number.parseInt(gaps[index] as string, KEY_RADIX);
    return fingerprint;
  });
}
