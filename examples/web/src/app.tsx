import type { LanguageSwitch } from "intl-printf/gettext";
import { TranslatorProvider } from "intl-printf/react";
import { type ReactNode, useLayoutEffect, useSyncExternalStore } from "react";
import { Booking } from "./booking.js";
import { LanguageSwitcher } from "./language-switcher.js";

export function App({ languages }: { languages: LanguageSwitch }): ReactNode {
  const translator = useSyncExternalStore(languages.subscribe, () => languages.current);

  useLayoutEffect(() => {
    document.documentElement.lang = translator.language;
    document.documentElement.dir = translator.direction;
  }, [translator]);

  async function choose(tag: string): Promise<void> {
    // The page stays as it is until the catalog has come, and for good if it does not.
    if (await languages.choose(tag)) history.replaceState(null, "", `?lang=${tag}`);
  }

  return (
    <TranslatorProvider translator={translator}>
      <title>{translator.t("Book a rehearsal room")}</title>
      <LanguageSwitcher onChoose={choose} />
      <Booking customer="Ada" />
    </TranslatorProvider>
  );
}
