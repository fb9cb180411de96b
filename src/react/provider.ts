// Carries a translator down a React tree. Asking for one where there is none throws.

import { createContext, createElement, type ReactElement, type ReactNode, useContext } from "react";
import { resolverOf } from "../translate/printing/message-functions.js";
import type { Translator } from "../translate/translator-types.js";

const TranslatorContext = /* @__PURE__ */ createContext<Translator | undefined>(undefined);

/**
 * Gives its children a translator. They render anew when it gets another.
 * @example <TranslatorProvider translator={await localizer.translator("de")}><App /></TranslatorProvider>
 */
export function TranslatorProvider(props: {
  readonly translator: Translator;
  readonly children?: ReactNode;
}): ReactElement {
  // This refuses a promise of a translator here, and not in some component far below.
  resolverOf(props.translator);
  return createElement(TranslatorContext.Provider, { value: props.translator }, props.children);
}

/**
 * The translator of the nearest `TranslatorProvider`.
 * @example const { t } = useTranslator();
 */
export function useTranslator(): Translator {
  const translator = useContext(TranslatorContext);
  if (!translator) throw new Error("useTranslator() needs a <TranslatorProvider> above it");
  return translator;
}
