// A trial for merging, with known answers: a real catalog whose msgids are edited at random, and
// the score of a merged catalog against what each edited message came from.

import { execFileSync } from "node:child_process";
import { keyOf } from "../src/catalog/catalog.js";
import { readPoDocument } from "../src/catalog/po/document.js";
import { createDocument, createEntry, type PoEntry } from "../src/catalog/po/entry.js";
import { createHeader } from "../src/catalog/po/header.js";
import { writePo } from "../src/catalog/po/writer.js";
import { messagesOf } from "../src/merge/entries.js";
import { createRandom } from "../test/support/random.js";

export interface Trial {
  readonly catalog: Uint8Array;
  readonly template: Uint8Array;
  /** The right translation of each changed message, by its key; undefined for an added one. */
  readonly answers: ReadonlyMap<string, string | undefined>;
}

/** What share of the messages meets each fate. */
export interface Shares {
  readonly changed: number;
  readonly deleted: number;
  readonly added: number;
}

export const USUAL_EDITS: Shares = { changed: 0.1, deleted: 0.03, added: 0.03 };
const WORD = /(?<![%\w])[A-Za-z]{2,}/g;

export function germanGit(): PoEntry[] {
  const path = "/usr/share/locale/de/LC_MESSAGES/git.mo";
  const bytes = execFileSync("msgunfmt", [path], { maxBuffer: 2 ** 28, stdio: "pipe" });
  return messagesOf(readPoDocument(bytes));
}

export function wordsOf(entries: readonly PoEntry[]): string[] {
  return entries.flatMap(({ id }) => id.match(WORD) ?? []);
}

function poFile(entries: readonly PoEntry[]): Uint8Array {
  const header = createHeader({ language: "de", pluralForms: "nplurals=2; plural=(n != 1);" });
  return writePo(createDocument([header, ...entries]));
}

/** The added messages are real ones too: they are held back from the catalog. */
export function createTrial(entries: readonly PoEntry[], shares: Shares, seed: number): Trial {
  const { next, pick } = createRandom(seed);
  const words = wordsOf(entries);
  const changeWord = (text: string): string => {
    const old = pick([...text.matchAll(WORD)]);
    if (!old) return text;
    return text.slice(0, old.index) + pick(words) + text.slice(old.index + old[0].length);
  };
  const taken = new Set(entries.map(keyOf));
  const catalog: PoEntry[] = [];
  const template: PoEntry[] = [];
  const answers = new Map<string, string | undefined>();
  for (const entry of entries) {
    const { context, plural, translations } = entry;
    const fate = next();
    const isAdded = fate < shares.added;
    const isChanged = fate >= 1 - shares.changed;
    const isDeleted = !isAdded && fate < shares.added + shares.deleted;
    const edited = isChanged ? changeWord(entry.id) : entry.id;
    const id = taken.has(keyOf({ ...entry, id: edited })) ? entry.id : edited;
    const message = createEntry({ context, id, plural, translations: translations.map(() => "") });
    taken.add(keyOf(message));
    if (!isAdded) catalog.push(createEntry({ context, id: entry.id, plural, translations }));
    if (!isDeleted) template.push(message);
    if (isAdded || id !== entry.id)
      answers.set(keyOf(message), isAdded ? undefined : translations[0]);
  }
  return { catalog: poFile(catalog), template: poFile(template), answers };
}

export interface Score {
  readonly changed: number;
  readonly right: number;
  /** Changed messages that were given the translation of another. */
  readonly wrong: number;
  /** Added messages that were given any. */
  readonly spurious: number;
}

export function scoreOf(merged: Uint8Array, { answers }: Trial): Score {
  const score = { changed: 0, right: 0, wrong: 0, spurious: 0 };
  for (const entry of messagesOf(readPoDocument(merged))) {
    if (!answers.has(keyOf(entry))) continue;
    const answer = answers.get(keyOf(entry));
    const [given] = entry.translations;
    if (answer !== undefined) score.changed++;
    if (given === answer) score.right++;
    else if (given) score[answer === undefined ? "spurious" : "wrong"]++;
  }
  return score;
}
