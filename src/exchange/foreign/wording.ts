// A message of another library, in terms that ICU and i18next share: whole sentences with holes.

import { CONTEXT_END } from "../../catalog/catalog.js";
import type { Origin } from "../offers.js";

/** It stands for a placeholder. No catalog can hold it, so no text has it. */
export const HOLE = "\0";

/** In UTF-16 units. A whole page is shorter, and a message is read once for each of its variants. */
export const LONGEST_MESSAGE = 100_000;

/** A placeholder. */
export interface Hole {
  readonly name: string;
  /** How the library formats it, as "number" or "date, short"; empty if it does not. */
  readonly style: string;
}

/** One sentence. */
export interface Phrase {
  readonly text: string;
  /** One for each `HOLE` of the text. */
  readonly holes: readonly Hole[];
}

/** What a message says in one language, and for one key of its `select`. */
export interface Wording {
  readonly type: "plain" | Intl.PluralRuleType;
  /** The name of the number that picks a phrase. */
  readonly counter: string;
  /** The numbers that have a phrase of their own, as by `=0`. */
  readonly exact: readonly number[];
  /** For a category of CLDR, or for one number in it. Undefined if the library would find none. */
  readonly phraseFor: (category: string, n?: number) => Phrase | undefined;
}

/** A message, or one variant of it, with its translation. */
export interface ForeignMessage {
  readonly origin: Origin;
  /** Its `msgctxt`. */
  readonly context?: string | undefined;
  /** What else an entry's context may call it: its key, and the key of its variant. */
  readonly aliases: readonly string[];
  /** Whether it is the `other` of a `select`, which stands for every key that has no text. */
  readonly isDefault?: boolean;
  /** Whether only the translation has this variant, so that its source is that of `other`. */
  readonly isBorrowed?: boolean;
  readonly source: Wording;
  readonly translation: Wording | undefined;
  readonly doubt?: string | undefined;
  /** Other ways to read a plural, best first, for where the template has no plural for it. */
  readonly otherwise?: readonly (readonly ForeignMessage[])[];
}

/** Why a message can be none of ours. The others of its file are still read. */
export class Obstacle extends Error {}

/** A message that is yet to be parsed. */
export interface UnreadMessage {
  readonly origin: Origin;
  readonly isTranslated: boolean;
  /** Gives its variants, or throws Obstacle. */
  readonly read: () => ForeignMessage[];
}

/**
 * Throws Obstacle for a text that no entry could hold.
 * @example vetText("a\0b"); // throws
 */
export function vetText(text: string): void {
  if (text.length > LONGEST_MESSAGE) {
    throw new Obstacle(`it is over the limit of ${LONGEST_MESSAGE} characters`);
  }
  if (text.includes(HOLE) || text.includes(CONTEXT_END) || /\p{Surrogate}/u.test(text)) {
    throw new Obstacle("it has a character that no catalog can hold");
  }
}

/**
 * Texts and holes, in order, as one sentence.
 * @example joinPhrase(["Hi ", { name: "user", style: "" }]).text; // "Hi \0"
 */
export function joinPhrase(pieces: readonly (string | Hole)[]): Phrase {
  return {
    text: pieces.map((piece) => (typeof piece === "string" ? piece : HOLE)).join(""),
    holes: pieces.filter((piece) => typeof piece !== "string"),
  };
}

/**
 * The wording of a message that says the same for every number.
 * @example plainWording(joinPhrase(["Save"])).type; // "plain"
 */
export function plainWording(phrase: Phrase): Wording {
  return { type: "plain", counter: "", exact: [], phraseFor: () => phrase };
}

/** The reason for a translation whose message has left the other library's source. */
export const NO_SUCH_KEY = "no such key is in --source";
