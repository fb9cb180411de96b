// All that a translator knows, and the parts that it is given. A page and a server differ in these
// alone.

import type { Count } from "../../catalog/plural-rules/rule.js";
import { render } from "../../format/engine.js";
import type { Planner } from "../../format/planner.js";
import type { Notations, Plan, Settings } from "../../format/settings.js";
import type { PluralNumber } from "../plurals/quantity.js";
import type { Source } from "../vetting/objection.js";
import type { Entry, FaultHandler, MessageKey } from "./reports.js";
import type { Store } from "./store.js";

/** Says what is wrong with a translation. A page has one that knows what the build found. */
export interface Guard {
  /** The plan of a translation, or why it must be passed over. */
  readonly vetFormat: (
    translation: string,
    source: Source,
    planner: Planner,
    entry: Entry,
  ) => Plan | string;
  /** For the `gettext` four, which do not take it for a format. */
  readonly objectToText?: (translation: string, id: string) => string | undefined;
}

export type MissingHandler = (message: {
  readonly context: string | undefined;
  readonly id: string;
  /** BCP 47: the translator's. */
  readonly language: string;
}) => void;

export interface Resolver {
  readonly settings: Settings;
  /** In these, the number that picks a plural form is read. */
  readonly cNotations: Notations;
  /** For translations, which may skip a position. */
  readonly planner: Planner;
  /** For the source text, under `strict`. */
  readonly strictPlanner: Planner | undefined;
  readonly guard: Guard;
  readonly stores: readonly Store[];
  /** BCP 47, of the first catalog or else of the source. It also serves a catalog that names none. */
  readonly language: string;
  /** BCP 47. */
  readonly sourceLanguage: string;
  /** Whether an integer is in the source's category "one". Undefined if no number but 1 is. */
  readonly countsAsOne: ((count: Count, message: MessageKey) => boolean) | undefined;
  /** BCP 47: the reader's locale within the catalog of an index, and past the last one in the source. */
  readonly localeAt: (index: number) => string;
  readonly onError: FaultHandler;
  readonly onMissing: MissingHandler | undefined;
  /** Hears of each message that is shown from its source, and tells if there is more to that than no translation. */
  readonly onSource?: ((message: MessageKey) => boolean) | undefined;
}

export interface Call extends Source {
  /** It counts only if there is a plural. */
  readonly n: PluralNumber;
  /** As they were given. With none, a plural has `n` for its one argument. */
  readonly args: readonly unknown[];
}

/** What is made of a message: text, parts or rich text. */
export interface View<Result> {
  readonly show: (plan: Plan, args: readonly unknown[], settings: Settings) => Result;
  /** Looks at the source of each message, whatever is shown for it. It throws for a bad one. */
  readonly examine?: (source: Source, onError: FaultHandler) => void;
  /** What it has against a translation that is usable as text. */
  readonly objectTo?: (translation: string, source: Source) => string | undefined;
}

export const TEXT: View<string> = { show: render };

export function plainCall(context: string | undefined, id: string, args: readonly unknown[]): Call {
  return { context, id, plural: undefined, n: 1, args };
}
