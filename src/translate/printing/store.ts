// A catalog as the resolver takes it: its messages indexed, and the forms that numbers take.

import type { Count } from "../../catalog/plural-rules/rule.js";
import type { Planner } from "../../format/planner.js";
import type { Plan } from "../../format/settings.js";
import type { SourcePlans } from "../plurals/source-forms.js";
import type { Entry, FaultHandler, Heard, MessageKey } from "./reports.js";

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
  readonly entry: Entry;
  /** From its latest use. */
  verdict: Verdict | undefined;
}

/** The forms to try for the fractions of one CLDR category. */
export interface FractionForms {
  /** One that no integer takes. It goes first in an entry that has filled it in. */
  readonly spare?: number | undefined;
  readonly forms: readonly number[];
}

/** `entry` is the one that needs the form, for a report on the rule. */
export interface PluralForms {
  readonly ofCount: (count: Count, entry: Entry, onError: FaultHandler) => number;
  readonly ofFractions: (
    category: string,
    language: string,
    entry: Entry,
    onError: FaultHandler,
  ) => FractionForms;
}

export interface Store {
  /** BCP 47. Undefined if the catalog does not name it. */
  readonly language: string | undefined;
  readonly pluralForms: PluralForms;
  /** The messages with no context, by msgid. Null for one that `discover` did not find. */
  readonly plain: Map<string, Message | null>;
  /** The others, by context and then by msgid. */
  readonly contexts: Map<string, Map<string, Message | null>>;
  /** For a store that is not indexed beforehand: finds a message at its first use, and records it. */
  readonly discover?: (key: MessageKey) => Message | null;
  readonly heard: Heard;
}

/** Of two entries with one key, the first counts. */
export function recordMessage(
  { plain, contexts }: Store,
  { context, id }: MessageKey,
  entry: Entry | undefined,
): Message | null {
  const messages = context === undefined ? plain : (contexts.get(context) ?? new Map());
  if (context !== undefined) contexts.set(context, messages);
  if (!messages.has(id)) messages.set(id, entry ? { entry, verdict: undefined } : null);
  return messages.get(id);
}

export function createStore(
  entries: readonly Entry[],
  language: string | undefined,
  pluralForms: PluralForms,
): Store {
  const store = {
    language,
    pluralForms,
    plain: new Map(),
    contexts: new Map(),
    heard: new WeakMap(),
  };
  for (const entry of entries) recordMessage(store, entry, entry);
  return store;
}

export function findMessage(store: Store, key: MessageKey): Message | null | undefined {
  const { context, id } = key;
  const known = context === undefined ? store.plain.get(id) : store.contexts.get(context)?.get(id);
  return known === undefined ? store.discover?.(key) : known;
}
