import type { Translator } from "intl-printf/gettext";
import { TranslatorProvider } from "intl-printf/react";
import { type ReactNode, startTransition, use, useLayoutEffect, useState } from "react";
import { Booking } from "./booking.js";
import { LanguageSwitcher } from "./language-switcher.js";
import { localizer } from "./localizer.js";

export function App({ first }: { first: Promise<Translator> }): ReactNode {
  const [latest, setLatest] = useState(first);
  const translator = use(latest);

  useLayoutEffect(() => {
    document.documentElement.lang = translator.language;
    document.documentElement.dir = translator.direction;
  }, [translator]);

  function choose(language: string): void {
    history.replaceState(null, "", `?lang=${language}`);
    // In a transition, the page stays as it is until the catalog has come.
    startTransition(() => setLatest(localizer.translator(language)));
  }

  return (
    <TranslatorProvider translator={translator}>
      <title>{translator.t("Book a rehearsal room")}</title>
      <LanguageSwitcher onChoose={choose} />
      <Booking customer="Ada" />
    </TranslatorProvider>
  );
}
