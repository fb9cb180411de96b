// Chooses how a template's messages are keyed, and writes a list of them with their fingerprints.

import { fingerprintOf, KEY_RADIX } from "../runtime/fingerprint.js";
import type { Keying } from "../runtime/module-format.js";
import type { MessageKey } from "../translate/printing/reports.js";

/** A message that the template lacks has the fingerprint of one that it has at most once in so many. */
const ODDS = 500_000;

/**
 * `messages` are distinct. The range grows by doubling, so that a chunk seldom changes with it.
 * Even for the largest template, more than half of all seeds give no collision.
 */
export function keyingFor(messages: readonly MessageKey[]): Keying {
  let range = 1;
  while (range < messages.length * ODDS) range *= 2;
  for (let seed = 0; ; seed++) {
    const fingerprints = new Set(
      messages.map((message) => fingerprintOf(message, { seed, range })),
    );
    if (fingerprints.size === messages.length) return { seed, range };
  }
}

/** As `BuiltMessages` has them. The gaps between rising fingerprints are a fifth smaller than they are. */
export function writeKeys(messages: readonly { readonly fingerprint: number }[]): string {
  const gaps = messages.map(
    ({ fingerprint }, index) => fingerprint - (messages[index - 1]?.fingerprint ?? 0),
  );
  return gaps.map((gap) => gap.toString(KEY_RADIX)).join();
}
