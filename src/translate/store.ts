// Indexes a catalog for lookup, once, for all the translators that use it.

import { type Catalog, type CatalogEntry, isServed } from "../catalog/catalog.js";
import { ENGLISH, type PluralRule, parsePluralForms } from "../catalog/plural-rule.js";
import type { Planner } from "../format/planner.js";
import type { Plan } from "../format/settings.js";

/** The outcome of comparing an entry with its source; it holds for one planner and plural. */
export interface Verdict {
  readonly planner: Planner;
  readonly plural: string | undefined;
  /** By form: its plan, or what is wrong with it. */
  readonly forms: readonly (Plan | string)[];
}

export interface Message {
  readonly entry: CatalogEntry;
  verdict: Verdict | undefined;
  /** By form: the error handlers that have heard of it. */
  reported: WeakSet<object>[] | undefined;
}

export interface Store {
  readonly rule: PluralRule;
  /** By context, then by msgid. */
  readonly messages: ReadonlyMap<string | undefined, ReadonlyMap<string, Message>>;
}

const stores = /* @__PURE__ */ new WeakMap<Catalog, Store>();

function createStore(catalog: Catalog): Store {
  const messages = new Map<string | undefined, Map<string, Message>>();
  for (const entry of catalog.entries) {
    const byId = messages.get(entry.context) ?? new Map<string, Message>();
    messages.set(entry.context, byId);
    if (isServed(entry) && !byId.has(entry.id)) {
      byId.set(entry.id, { entry, verdict: undefined, reported: undefined });
    }
  }
  return { rule: parsePluralForms(catalog) ?? ENGLISH, messages };
}

export function storeOf(catalog: Catalog): Store {
  if (!Array.isArray(catalog?.entries)) throw new TypeError("catalogs must be from parseCatalog()");
  const store = stores.get(catalog) ?? createStore(catalog);
  stores.set(catalog, store);
  return store;
}
