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
  /** The messages with no context, by msgid. */
  readonly plain: ReadonlyMap<string, Message>;
  /** The others, by context and then by msgid. */
  readonly contexts: ReadonlyMap<string, ReadonlyMap<string, Message>>;
  readonly heard: Heard;
}

/** Of two entries with one key, the first counts. */
export function createStore(
  entries: readonly Entry[],
  language: string | undefined,
  pluralForms: PluralForms,
): Store {
  const plain = new Map<string, Message>();
  const contexts = new Map<string, Map<string, Message>>();
  for (const entry of entries) {
    const { context, id } = entry;
    const messages = context === undefined ? plain : (contexts.get(context) ?? new Map());
    if (context !== undefined) contexts.set(context, messages);
    if (!messages.has(id)) messages.set(id, { entry, verdict: undefined });
  }
  return { language, pluralForms, plain, contexts, heard: new WeakMap() };
}

export function findMessage(store: Store, { context, id }: MessageKey): Message | undefined {
  return context === undefined ? store.plain.get(id) : store.contexts.get(context)?.get(id);
}
