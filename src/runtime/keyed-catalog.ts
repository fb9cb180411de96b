// A language's module → a store that finds each message by its fingerprint, at its first use.

import { detach } from "../locale/memo.js";
import type { MessageKey } from "../translate/printing/reports.js";
import { createStore, type Message, recordMessage } from "../translate/printing/store.js";
import { builtForms } from "./built-entries.js";
import { fingerprintOf, fingerprintsIn } from "./fingerprint.js";
import type { Loaded } from "./localizer.js";
import type { BuiltCatalog, BuiltMessages, Keying, ModuleLoader } from "./module-format.js";

export interface KeyedCatalog extends Loaded, Keying {
  /** Takes in the messages of a part. */
  readonly add: (messages: BuiltMessages) => void;
  /** By fingerprint: all that was taken in. With parts, that has the untranslated messages too. */
  readonly translations: ReadonlyMap<number, Translation>;
}

interface Translation {
  readonly text: string | readonly string[];
  readonly isText: boolean;
}

/** A program may pass any text as a message. After this many characters of unknown ones, all start again. */
const MOST_UNKNOWN = 1_000_000;

export async function keyedCatalog(load: ModuleLoader<BuiltCatalog>): Promise<KeyedCatalog> {
  const catalog = (await load()).default;
  const translations = new Map<number, Translation>();
  let unknown = 0;

  const forget = (): void => {
    store.plain.clear();
    store.contexts.clear();
    unknown = 0;
  };

  const discover = (message: MessageKey): Message | null => {
    const { context } = message;
    // It is kept, and may be a slice of a huge string.
    const id = detach(message.id);
    const found = translations.get(fingerprintOf(message, catalog));
    if (!found?.text) unknown += id.length;
    if (unknown > MOST_UNKNOWN) forget();
    const entry = found?.text
      ? { context, id, translations: [found.text].flat(), isText: found.isText }
      : undefined;
    return recordMessage(store, { context, id }, entry);
  };

  const store = { ...createStore([], catalog.language, builtForms(catalog)), discover };

  const add = (messages: BuiltMessages): void => {
    const plain = new Set(messages.plain);
    fingerprintsIn(messages).forEach((fingerprint, index) => {
      translations.set(fingerprint, {
        text: messages.texts[index] ?? "",
        isText: plain.has(index),
      });
    });
    forget();
  };

  add(catalog);
  return { ...catalog, store, add, translations };
}
