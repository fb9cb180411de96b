// `intl-printf/react` under the `react-server` condition, where React has no context. It has the
// same exports, so that shared modules load, but those that need a context throw.

export { rich } from "./rich.js";

export function TranslatorProvider(): never {
  throw new Error(
    'a translator cannot cross to the client: render <TranslatorProvider> in a "use client" module',
  );
}

export function useTranslator(): never {
  throw new Error(
    "a Server Component has no context for useTranslator(): await localizer.translator() there",
  );
}
