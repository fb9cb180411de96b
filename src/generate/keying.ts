// Chooses how a template's messages are keyed, and writes a list of them with their fingerprints.

import { fingerprintOf, KEY_RADIX } from "../runtime/fingerprint.js";
import type { Keying } from "../runtime/module-format.js";
import type { MessageKey } from "../translate/printing/reports.js";

/** A message that the template lacks has the fingerprint of one that it has at most once in so many. */
const ODDS = 500_000;

/**
 * `messages` are distinct. The range grows a digit at a time, so that a chunk seldom changes with it.
 * Even for the largest template, more than half of all seeds give no collision.
 */
export function keyingFor(messages: readonly MessageKey[]): Keying {
  let range = KEY_RADIX;
  while (range < messages.length * ODDS) range *= KEY_RADIX;
  for (let seed = 0; ; seed++) {
    const fingerprints = new Set(
      messages.map((message) => fingerprintOf(message, { seed, range })),
    );
    if (fingerprints.size === messages.length) return { seed, range };
  }
}

/** As `BuiltMessages` has it in `keys`. */
export function writeKey(message: MessageKey, keying: Keying): string {
  const { length } = (keying.range - 1).toString(KEY_RADIX);
  return fingerprintOf(message, keying).toString(KEY_RADIX).padStart(length, "0");
}
