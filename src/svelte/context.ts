// Carries a translator down a Svelte tree. Asking for one where there is none throws.

import { getContext, setContext } from "svelte";
import { fromStore, type Readable } from "svelte/store";
import { followerOf } from "../translate/switching/follower.js";
import type { Translator } from "../translate/translator-types.js";

/** A switch is a store. */
type Source = Translator<boolean> | Readable<Translator<boolean>> | (() => Translator<boolean>);

/** Registered, so that a library with a copy of this package finds the app's translator. */
const TRANSLATOR = /* @__PURE__ */ Symbol.for("intl-printf.translator");

function isStore(source: Source): source is Readable<Translator<boolean>> {
  return typeof (source as Partial<Readable<unknown>> | undefined)?.subscribe === "function";
}

function readerOf(source: Source): () => Translator<boolean> {
  if (typeof source === "function") return source;
  if (!isStore(source)) return () => source;
  const store = fromStore(source);
  return () => store.current;
}

/**
 * Gives a component and all within it a translator, from a translator, a switch, or a store or getter
 * of a translator. Returns what `getTranslator` gives them.
 * @example setTranslator(() => data.translator);
 */
export function setTranslator(source: Source): Translator {
  return setContext(TRANSLATOR, followerOf(readerOf(source)));
}

/**
 * The translator of the nearest `setTranslator`. It follows the language, and so do functions that
 * are taken out of it.
 * @example const { t } = getTranslator();
 */
export function getTranslator(): Translator {
  const translator = getContext<Translator | undefined>(TRANSLATOR);
  if (!translator) throw new Error("there is no translator: call setTranslator() in a layout");
  return translator;
}
