// Indexes a catalog for lookup, once, for all the translators that use it.

import { type Catalog, type CatalogEntry, isServed } from "../../catalog/catalog.js";
import { type PluralRule, parsePluralForms } from "../../catalog/plural-rules/rule.js";
import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import type { SourcePlans } from "../plurals/source-forms.js";

/** What is known of an entry. It holds for one planner, and one plural source. */
export interface Verdict {
  readonly planner: Planner;
  readonly plural: string | undefined;
  readonly plans: SourcePlans;
  /** A call with this many arguments has enough for either source text. */
  readonly arity: number;
  /** By form, once it has been asked for: its plan, or what is wrong with it. */
  readonly forms: (Plan | string | undefined)[];
}

export interface Message {
  readonly entry: CatalogEntry;
  /** From its latest use. */
  verdict: Verdict | undefined;
  /** By form: the error handlers that have heard of it. */
  reported: WeakSet<object>[] | undefined;
}

export interface Store {
  readonly catalog: Catalog;
  /** Undefined if the header has none that can be read. */
  readonly rule: PluralRule | undefined;
  /** The messages with no context, by msgid. */
  readonly plain: ReadonlyMap<string, Message>;
  /** The others, by context and then by msgid. */
  readonly contexts: ReadonlyMap<string, ReadonlyMap<string, Message>>;
  /** The error handlers that have heard of a fault in the rule. */
  readonly ruleReported: WeakSet<object>;
}

function createStore(catalog: Catalog): Store {
  const plain = new Map<string, Message>();
  const contexts = new Map<string, Map<string, Message>>();
  const messagesOf = (context: string | undefined): Map<string, Message> => {
    if (context === undefined) return plain;
    if (!contexts.has(context)) contexts.set(context, new Map());
    return contexts.get(context) as Map<string, Message>;
  };
  for (const entry of catalog.entries.filter(isServed)) {
    const messages = messagesOf(entry.context);
    if (messages.has(entry.id)) continue;
    messages.set(entry.id, { entry, verdict: undefined, reported: undefined });
  }
  return { catalog, rule: parsePluralForms(catalog), plain, contexts, ruleReported: new WeakSet() };
}

const stores = /* @__PURE__ */ new WeakMap<Catalog, Store>();

export function storeOf(catalog: Catalog): Store {
  let store = stores.get(catalog);
  if (store) return store;
  if (!Array.isArray(catalog?.entries)) throw new TypeError("catalogs must be from parseCatalog()");
  store = createStore(catalog);
  stores.set(catalog, store);
  return store;
}

export function findMessage(
  store: Store,
  context: string | undefined,
  id: string,
): Message | undefined {
  return context === undefined ? store.plain.get(id) : store.contexts.get(context)?.get(id);
}
