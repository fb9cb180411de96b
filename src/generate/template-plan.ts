// What the modules of every language need of their template. It is worked out once for them all.

import { type Catalog, type CatalogEntry, keyOf } from "../catalog/catalog.js";
import { partsOfEntry, partsOfTemplate } from "../catalog/parts.js";
import { fingerprintOf } from "../runtime/fingerprint.js";
import type { Keying } from "../runtime/module-format.js";
import { DATE_CONTEXT } from "../translate/date-messages.js";
import { keyingFor } from "./keying.js";
import { type Feature, featuresOfFormats } from "./optional-features.js";

export interface PlannedMessage {
  readonly source: CatalogEntry;
  readonly fingerprint: number;
  /** None, if it is in the base. */
  readonly parts: readonly string[];
}

export interface TemplatePlan {
  /** By `keyOf`, in the order of their fingerprints. */
  readonly messages: ReadonlyMap<string, PlannedMessage>;
  readonly keying: Keying;
  /** By name, with their messages. */
  readonly parts: ReadonlyMap<string, readonly PlannedMessage[]>;
  readonly hasDates: boolean;
  readonly features: readonly Feature[];
}

export function planTemplate(template: Catalog): TemplatePlan {
  const sources = [...new Map(template.entries.map((source) => [keyOf(source), source])).values()];
  const keying = keyingFor(sources);
  const parts = new Map(
    partsOfTemplate(template).map((name): [string, PlannedMessage[]] => [name, []]),
  );
  const messages = new Map<string, PlannedMessage>();
  const keyed = sources.map((source) => ({ source, fingerprint: fingerprintOf(source, keying) }));
  for (const { source, fingerprint } of keyed.sort((a, b) => a.fingerprint - b.fingerprint)) {
    // Nobody could load a part that the header lacks, so its messages are in the base.
    const named = partsOfEntry(source);
    const own = named.every((name) => parts.has(name)) ? named : [];
    const message = { source, fingerprint, parts: own };
    messages.set(keyOf(source), message);
    for (const name of own) parts.get(name)?.push(message);
  }
  return {
    messages,
    keying,
    parts,
    hasDates: sources.some(({ context }) => context === DATE_CONTEXT),
    features: featuresOfFormats(sources.flatMap(({ id, plural = "" }) => [id, plural])),
  };
}
